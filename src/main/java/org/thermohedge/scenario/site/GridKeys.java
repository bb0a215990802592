package org.thermohedge.scenario.site;

import static org.thermohedge.document.ValueType.nonNegative;
import static org.thermohedge.document.ValueType.section;

import org.jspecify.annotations.Nullable;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.scenario.ScenarioScope;
import org.thermohedge.scenario.SignalKeys;
import org.thermohedge.scenario.UnitSlips;
import org.thermohedge.time.Schedule;
import org.thermohedge.time.Signal;

/**
 * The scenario's {@code grid}. A limit that is left out is null.
 *
 * @hidden
 */
public record GridKeys(@Nullable Signal importKw, @Nullable Signal exportKw) {
  private static final Section KEYS = new Section();
  private static final Key<Schedule<Double>> IMPORT =
      KEYS.add("import_kw", SignalKeys.byTime(nonNegative()), "the most that may be drawn")
          .unit("kW");
  private static final Key<Schedule<Double>> EXPORT =
      KEYS.add("export_kw", SignalKeys.byTime(nonNegative()), "the most that may be fed in")
          .unit("kW");

  static final Section TOP = new Section();
  private static final Key<DocumentNode> GRID =
      TOP.add("grid", section(KEYS), "the limits of the grid connection");

  static GridKeys read(DocumentNode root, ScenarioScope scope) {
    DocumentNode grid = GRID.at(root);
    if (grid.isPresent() && !grid.isMapping()) {
      throw grid.expected("its limits in kW, such as {import_kw: 11, export_kw: 4.2}");
    }
    return new GridKeys(limit(IMPORT, KEYS.check(grid), scope), limit(EXPORT, grid, scope));
  }

  private static @Nullable Signal limit(
      Key<Schedule<Double>> key, DocumentNode grid, ScenarioScope scope) {
    // A schedule may stand for no limit by a large number, so only its least can be in watts.
    key.ifIn(grid)
        .flatMap(limit -> limit.values().min(Double::compare))
        .ifPresent(kw -> UnitSlips.checkPower(kw, key.at(grid).where() + " is ", scope.notices()));
    return key.ifIn(grid).map(scope::means).orElse(null);
  }
}
