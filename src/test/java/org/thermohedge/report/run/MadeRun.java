package org.thermohedge.report.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.ccg.Status;
import org.thermohedge.input.Caveat;
import org.thermohedge.report.page.DisplayTable;
import org.thermohedge.results.RunRecord;
import org.thermohedge.simulation.Fallbacks;
import org.thermohedge.simulation.MadeStep;
import org.thermohedge.simulation.Step;

/** A run of a step a day, whose sums can be done in the head. The penalty is 2. */
final class MadeRun {
  int days = 28;
  String machine = "";
  List<Caveat> caveats = List.of();
  final List<Made> controllers = new ArrayList<>();

  /** A controller whose figures are per day. */
  final class Made {
    String name = "";
    String type = "";
    IntToDoubleFunction cost = day -> 0;
    double discomfortKh;
    double shortfallKh;
    double storedHeat;
    double margin;
    double target = Double.NaN;
    @Nullable Status status = Status.OPTIMAL;
    List<String> warnings = List.of();
    ObjIntConsumer<MadeStep> change = (step, day) -> {};

    private RunRecord.Entrant entrant() {
      double[] none = {};
      return new RunRecord.Entrant(
          name,
          type,
          name + ".csv",
          0,
          none,
          none,
          margin,
          target,
          warnings,
          "",
          Map.of(),
          Fallbacks.NONE);
    }

    private Step step(int day) {
      MadeStep step = new MadeStep(24L * day, 24);
      step.zones = new double[] {20 - discomfortKh / 24, 45 - shortfallKh / 24};
      step.cost = cost.applyAsDouble(day);
      step.storedHeat = storedHeat;
      step.status = status;
      step.details.putAll(Map.of("bill:energy", 0.8 * step.cost, "bill:vat", 0.2 * step.cost));
      change.accept(step, day);
      return step.step();
    }
  }

  Made add(String name, String type, double cost, double discomfortKh) {
    Made one = new Made();
    one.name = name;
    one.type = type;
    one.cost = day -> cost;
    one.discomfortKh = discomfortKh;
    controllers.add(one);
    return one;
  }

  Comparison compared() {
    RunRecord.Device heater =
        new RunRecord.Device("heater", 0, 100, List.of(0), List.of(), 1, machine, false);
    return new Comparison(
        new RunRecord(
            1,
            "0",
            "UTC",
            100,
            2,
            List.of(heater),
            List.of("room", "tank"),
            controllers.stream().map(Made::entrant).toList(),
            List.of(),
            "1",
            List.of(),
            "",
            "EUR",
            caveats),
        controllers.stream()
            .map(each -> IntStream.range(0, days).mapToObj(each::step).toList())
            .toList(),
        null);
  }

  String findings() {
    return String.join(" ", compared().findings());
  }

  static String cell(DisplayTable table, int row, String heading) {
    return table.rows().get(row).get(table.header().indexOf(heading));
  }
}
