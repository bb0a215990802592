package org.thermohedge.bench;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.thermohedge.simulation.Runs;

/** Whole commands on the released examples, here and on the released commit, taking turns. */
final class Commands {
  private Commands() {}

  static void shortOnes(Sheet sheet) throws Exception {
    Launcher released = Launcher.released(Launcher.FIRST_RELEASE);
    String office = released.checkout().resolve(Runs.OFFICE).toString();
    compare(sheet, released, "run of a week", 5, 2, "run", office);
    compare(
        sheet,
        released,
        "plan of a robust step",
        9,
        2,
        "plan",
        office,
        "--controller",
        "robust",
        "--at",
        "2025-01-13T06:00",
        "--state",
        "17,18,10,10");
  }

  static void year(Sheet sheet) throws Exception {
    Launcher released = Launcher.released(Launcher.FIRST_RELEASE);
    compare(
        sheet,
        released,
        "run of a year",
        1,
        3,
        "run",
        released.checkout().resolve(Runs.OFFICE).toString(),
        "--set",
        "period={start: 2025-01-01, days: 365}");
  }

  private static void compare(
      Sheet sheet, Launcher released, String name, int repeats, int least, String... args)
      throws Exception {
    Launcher.OURS.run("--version");
    double[] ours = new double[repeats];
    double[] theirs = new double[repeats];
    for (int i = 0; i < repeats; i++) {
      ours[i] = Launcher.OURS.seconds(into(sheet.file("ours"), args));
      theirs[i] = released.seconds(into(sheet.file("released"), args));
    }
    double ratio = Timing.median(theirs) / Timing.median(ours);
    sheet.target(
        ratio >= least,
        "%s: released %.2f s, now %.2f s (medians of %d): %.1f times as fast, at least %d",
        name,
        Timing.median(theirs),
        Timing.median(ours),
        repeats,
        ratio,
        least);
  }

  private static String[] into(Path folder, String... args) {
    return args[0].equals("run")
        ? Stream.concat(Stream.of(args), Stream.of("--out", folder.toString()))
            .toArray(String[]::new)
        : args;
  }
}
