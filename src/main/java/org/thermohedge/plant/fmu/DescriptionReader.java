package org.thermohedge.plant.fmu;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Limit;
import org.thermohedge.plant.wiring.Port;
import org.thermohedge.plant.wiring.PortUnit;

/** Reads the model description of FMI 2 and 3 in one pass, and refuses any DTD. */
final class DescriptionReader {
  private static final List<String> DIMENSIONS =
      List.of("kg", "m", "s", "A", "K", "mol", "cd", "rad");
  private static final Map<String, String> SI_UNITS =
      Map.of("K1", "K", "kg1m2s-3", "W", "kg1s-3", "W/m2");

  /** An element with its attributes and all below it. */
  private record Element(String tag, Map<String, String> attributes, List<Element> children) {
    String get(String attribute) {
      return attributes.getOrDefault(attribute, "");
    }

    Stream<Element> all(String childTag) {
      return children.stream().filter(child -> child.tag.equals(childTag));
    }

    /** With the attributes that it lacks taken from another. */
    Element over(Element defaults) {
      Map<String, String> merged = new HashMap<>(defaults.attributes);
      merged.putAll(attributes);
      return new Element(tag, merged, children);
    }
  }

  private static final Element NOTHING = new Element("", Map.of(), List.of());

  private final String where;
  private final XMLStreamReader xml;
  private final Map<String, PortUnit> units = new HashMap<>();
  private final Map<String, Element> types = new HashMap<>();
  private final Map<String, FmuVariable> variables = new LinkedHashMap<>();

  private DescriptionReader(String where, XMLStreamReader xml) {
    this.where = where;
    this.xml = xml;
  }

  static ModelDescription read(InputStream in, Path fmu) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    String where = fmu + ": modelDescription.xml";
    try {
      return new DescriptionReader(where, factory.createXMLStreamReader(in)).description();
    } catch (XMLStreamException | NumberFormatException e) {
      throw new BadInputException(
          where
              + " is damaged ("
              + String.valueOf(e.getMessage()).replaceAll("\\s+", " ")
              + "). Export the FMU again.",
          e);
    }
  }

  private ModelDescription description() throws XMLStreamException {
    nextChild();
    Element root = opening();
    String version = root.get("fmiVersion");
    if (!version.matches("[23]\\..*")) {
      throw new BadInputException(
          where
              + (version.isEmpty() ? " names no FMI version" : " is of FMI " + version)
              + ". Export the model for co-simulation with FMI 2 or 3.");
    }
    Element coSimulation = NOTHING;
    Element experiment = NOTHING;
    while (nextChild()) {
      switch (xml.getLocalName()) {
        case "CoSimulation" -> coSimulation = element(1);
        case "DefaultExperiment" -> experiment = element(1);
        case "UnitDefinitions" -> eachChild(this::addUnit);
        case "TypeDefinitions" -> eachChild(type -> types.put(type.get("name"), flat(type)));
        case "ModelVariables" -> eachChild(this::addVariable);
        default -> eachChild(ignored -> {});
      }
    }
    return new ModelDescription(
        version,
        root.get("modelName"),
        root.get("generationTool"),
        root.get(version.startsWith("2") ? "guid" : "instantiationToken"),
        coSimulation.get("modelIdentifier"),
        coSimulation.get("canHandleVariableCommunicationStepSize").matches("true|1"),
        number(experiment.get("stepSize"), Double.NaN),
        number(coSimulation.get("fixedInternalStepSize"), Double.NaN),
        Collections.unmodifiableMap(variables));
  }

  private void addUnit(Element unit) {
    String name = unit.get("name");
    Element base = unit.all("BaseUnit").findFirst().orElse(NOTHING);
    String si =
        SI_UNITS.get(
            DIMENSIONS.stream()
                .filter(dimension -> number(base.get(dimension), 0) != 0)
                .map(dimension -> dimension + base.get(dimension))
                .collect(Collectors.joining()));
    // A known name comes first, since exporters often leave out the offset of degC.
    if (si != null && PortUnit.named(name).measure() == PortUnit.Measure.OTHER) {
      units.put(
          name,
          PortUnit.derived(name, si, number(base.get("factor"), 1), number(base.get("offset"), 0)));
    }
  }

  /** FMI 2 puts the type in an element below, where FMI 3 has one element for both. */
  private static Element flat(Element element) {
    boolean nested = element.tag.matches("ScalarVariable|SimpleType");
    return nested && !element.children.isEmpty() ? element.children.get(0).over(element) : element;
  }

  private void addVariable(Element declared) {
    Element own = flat(declared);
    Element variable = own.over(types.getOrDefault(own.get("declaredType"), NOTHING));
    addVariable(variable, variable.get("name"), own.get("description"));
    variable
        .all("Alias")
        .forEach(alias -> addVariable(variable, alias.get("name"), alias.get("description")));
  }

  private void addVariable(Element variable, String name, String description) {
    String type = variable.tag + (variable.all("Dimension").findAny().isPresent() ? "[]" : "");
    String causality = variable.attributes.getOrDefault("causality", "local");
    boolean hasStart =
        causality.equals("parameter")
            || (variable.get("initial").matches("exact|approx")
                && !causality.equals("structuralParameter")
                && !variable.get("variability").equals("constant"));
    Port.Access access = hasStart ? Port.Access.AT_START : Port.Access.NEVER;
    boolean flag = type.equals("Boolean");
    Port port =
        new Port(
            name,
            causality.equals("input") ? Port.Access.EVERY_STEP : access,
            type.matches("Real|Integer|Boolean|Enumeration|Float\\d+|U?Int\\d+"),
            !type.matches("Real|Float\\d+"),
            units.computeIfAbsent(variable.get("unit"), PortUnit::named),
            number(variable.get("min"), flag ? 0 : Double.NEGATIVE_INFINITY),
            number(variable.get("max"), flag ? 1 : Double.POSITIVE_INFINITY));
    variables.put(
        name,
        new FmuVariable(
            port,
            Integer.parseUnsignedInt(variable.get("valueReference").strip()),
            type,
            causality,
            variable
                .all("Start")
                .findFirst()
                .map(s -> s.get("value"))
                .orElse(variable.get("start")),
            description));
  }

  private static double number(String text, double absent) {
    return text.isEmpty() ? absent : Double.parseDouble(text.replaceFirst("(?i)inf$", "Infinity"));
  }

  private void eachChild(Consumer<Element> use) throws XMLStreamException {
    while (nextChild()) {
      use.accept(element(2));
    }
  }

  private Element element(int depth) throws XMLStreamException {
    Limit.NESTING.check(depth, where, "Export the FMU again.");
    Element element = opening();
    while (nextChild()) {
      element.children.add(element(depth + 1));
    }
    return element;
  }

  private Element opening() {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    return new Element(xml.getLocalName(), attributes, new ArrayList<>());
  }

  /** Moves to the next element inside the open one, or else to the open one's end. */
  private boolean nextChild() throws XMLStreamException {
    while (true) {
      int event = xml.next();
      if (event == XMLStreamConstants.DTD) {
        throw new BadInputException(
            where + " has a DOCTYPE, which could load other files. FMI needs none: remove it.");
      }
      if (xml.isStartElement() || xml.isEndElement()) {
        return xml.isStartElement();
      }
    }
  }
}
