package org.thermohedge.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.thermohedge.cli.terminal.ExitCode;

/**
 * Goes through the usual commands once, in the folder that it is given. The launcher has Java keep
 * the classes that this loads, ready to use, which halves the start of every later command.
 */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) {
    Main.configure();
    String folder = args[0];
    String office = folder + "/scenarios/office.yaml";
    String house = folder + "/scenarios/house.yaml";
    PrintWriter silent = new PrintWriter(Writer.nullWriter());
    for (List<String> command :
        List.of(
            List.of("init", folder),
            List.of("--help"),
            List.of("run", office, "--set", "period.days=1", "--out", folder + "/office"),
            List.of(
                "run",
                folder + "/scenarios/sunny-office.yaml",
                "--set",
                "period.days=1",
                "--out",
                folder + "/sunny"),
            List.of(
                "plan",
                office,
                "--controller=robust",
                "--at=2025-01-13T06:00",
                "--state=17,18,10,10"),
            List.of(
                "plan",
                house,
                "--controller=robust",
                "--at=2025-01-13T06:00",
                "--measured=room=20.5",
                "--memory=" + folder + "/memory.json",
                "--json"))) {
      Main.execute(silent, silent, command.toArray(String[]::new));
    }
    System.exit(ExitCode.DONE);
  }
}
