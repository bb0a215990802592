package org.thermohedge.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.thermohedge.input.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code thermohedge} command. */
@Command(
    name = "thermohedge",
    description = "Simulates model-predictive building climate control under forecast error.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      RunCommand.class,
      IdentifyCommand.class,
      CommandLine.HelpCommand.class,
    })
public final class Main {
  static final int DONE = 0;
  static final int OUR_FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int NO_SOLUTION = 3;

  private Main() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.exit(
        execute(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            args));
  }

  static int execute(PrintWriter out, PrintWriter err, String... args) {
    int code =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler((fault, command, parsed) -> explain(fault, err))
            .execute(args);
    out.flush();
    err.flush();
    return code;
  }

  private static int explain(Exception fault, PrintWriter err) {
    if (fault instanceof BadInputException) {
      err.println(fault.getMessage());
      return BAD_INPUT;
    }
    err.println("This is a fault in ThermoHedge, not in your input. Please report it with this:");
    fault.printStackTrace(err);
    return OUR_FAULT;
  }
}
