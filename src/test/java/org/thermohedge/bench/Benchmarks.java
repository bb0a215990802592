package org.thermohedge.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thermohedge.input.Spelling;

/** What {@code ./benchmark [PART]...} runs. It exits with 1 if a target is missed. */
public final class Benchmarks {
  /** One measurement. */
  interface Part {
    void run(Sheet sheet) throws Exception;
  }

  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    Map<String, Part> parts = new LinkedHashMap<>();
    parts.put("office", sheet -> Baseline.compare(sheet, "speed", true));
    parts.put("house", sheet -> Baseline.compare(sheet, "house", false));
    parts.put("commands", Commands::shortOnes);
    parts.put("command-year", Commands::year);
    parts.put("sources", Sources::run);
    parts.put("tail", Additions::tail);
    parts.put("battery", Additions::battery);
    parts.put("flow", Additions::flow);
    parts.put("integers", Additions::integers);
    parts.put("optimum", Additions::optimum);
    parts.put("rooms", Rooms::warm);
    parts.put("block", AgainstRelease::block);
    parts.put("school", AgainstRelease::school);
    parts.put("zone-errors", AgainstRelease::zoneErrors);
    parts.put("one-room", AgainstRelease::oneRoom);
    parts.put("readme", AgainstRelease::readme);
    parts.put("heap", Rooms::inOneGigabyte);
    parts.put("samples", Scale::samples);
    parts.put("samples-week", AgainstRelease::samples);
    parts.put("fmu", Plants::fmuAgainstLinear);
    parts.put("python", Python::roundTrip);

    parts.put("parts", Parts::run);
    parts.put("horizon", Scale::horizon);
    parts.put("year", Scale::yearOfAllControllers);
    parts.put("decade", Scale::decade);
    parts.put("threads", Scale::threads);
    parts.put("startup", Startup::run);
    parts.put("limits", Startup::limits);
    parts.put("tune", Tuning::grid);
    parts.put("seeds", Tuning::seeds);
    parts.put("coverage", Coverage::run);
    parts.put("coverage-days", Coverage::ofMadeDays);
    parts.put("committed", Scale::partlyCommitted);
    parts.put("searches", Paper::searches);
    parts.put("case3", Paper::caseThree);
    List<String> chosen = args.length == 0 ? List.copyOf(parts.keySet()) : List.of(args);
    for (String name : chosen) {
      if (!parts.containsKey(name)) {
        System.err.println(name + " is not a part. " + Spelling.hint(name, parts.keySet()));
        System.exit(2);
      }
    }
    boolean met = true;
    for (String name : chosen) {
      Sheet sheet = new Sheet(name);
      parts.get(name).run(sheet);
      met &= sheet.save();
    }
    System.exit(met ? 0 : 1);
  }
}
