package org.thermohedge.scenario.model;

import static org.thermohedge.document.ValueType.anyOf;
import static org.thermohedge.document.ValueType.section;

import org.thermohedge.document.ValueType;

/** The declared keys of a model file, for the tests of schemas and docs. */
public final class ModelForms {
  public static final ValueType<?> TYPE =
      anyOf(section(ModelNetwork.KEYS), section(ModelMatrices.KEYS));

  private ModelForms() {}
}
