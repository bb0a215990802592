package org.thermohedge.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.thermohedge.cli.identify.IdentifyCommand;
import org.thermohedge.cli.plan.PlanCommand;
import org.thermohedge.cli.terminal.ExitCode;
import org.thermohedge.cli.terminal.Streams;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Version;
import org.thermohedge.lp.NativeLibrary;
import org.thermohedge.plant.wiring.OpenPlants;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code thermohedge} command. */
@Command(
    name = "thermohedge",
    description = "Simulates model-predictive building climate control under forecast error.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.VersionLine.class,
    scope = ScopeType.INHERIT)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          InitCommand.class,
          RunCommand.class,
          ReportCommand.class,
          ExplainCommand.class,
          PlanCommand.class,
          EnvCommand.class,
          TuneCommand.class,
          TuneTaskCommand.class,
          LearnCommand.class,
          StudyCommand.class,
          InspectCommand.class,
          IdentifyCommand.class,
          SolveCommand.class,
          CompletionCommand.class,
          CommandLine.HelpCommand.class);

  static final class VersionLine implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"ThermoHedge " + Version.number()};
    }
  }

  private Main() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] args) {
    configure();
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    int code = OpenPlants.holdingExit(() -> execute(out, err, args));
    if (System.out.checkError() && Streams.outputIsFile()) {
      err.println(
          "Standard output could not be written, so it is cut short. Make room, or send it elsewhere.");
      code = ExitCode.BAD_INPUT;
    }
    System.exit(code);
  }

  static void configure() {
    System.setProperty("java.awt.headless", "true");
    // picocli would search every jar for Groovy, and load converters that no option uses.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*");
  }

  /** Building a command takes time, so only the one that is named is built, unless it lists all. */
  private static CommandLine commandLine(String... args) {
    CommandLine line = new CommandLine(new Main());
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                command ->
                    command != CompletionCommand.class && command != CommandLine.HelpCommand.class)
            .filter(
                command ->
                    args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    Examples.addTo(line);
    return line;
  }

  static int execute(PrintWriter out, PrintWriter err, String... args) {
    try {
      return commandLine(args)
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler((misuse, words) -> explainUsage(misuse, words, err))
          .setExecutionExceptionHandler((fault, command, parsed) -> explain(fault, err))
          .execute(args);
    } catch (OutOfMemoryError e) {
      err.println("Java ran out of memory. Give it more, as in JAVA_OPTS=-Xmx4g, or ask for less.");
      return ExitCode.BAD_INPUT;
    } finally {
      NativeLibrary.failure()
          .ifPresent(
              why ->
                  err.println(
                      "OR-Tools could not load here ("
                          + why
                          + "), so ojAlgo and the built-in simplex method did all the solving."));
      out.flush();
      err.flush();
    }
  }

  private static int explainUsage(ParameterException misuse, String[] words, PrintWriter err) {
    if (words.length == 0) {
      misuse.getCommandLine().usage(err);
    } else {
      err.println(misuse.getMessage());
      UnmatchedArgumentException.printSuggestions(misuse, err);
      err.println("See: " + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    }
    return ExitCode.BAD_INPUT;
  }

  private static int explain(Exception fault, PrintWriter err) {
    if (fault instanceof BadInputException) {
      err.println(fault.getMessage());
      return ExitCode.BAD_INPUT;
    }
    err.println("This is a fault in ThermoHedge, not in your input. Please report it with this:");
    fault.printStackTrace(err);
    return ExitCode.OUR_FAULT;
  }
}
