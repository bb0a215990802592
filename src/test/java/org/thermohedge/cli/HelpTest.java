package org.thermohedge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HelpTest {
  static List<String> commands() {
    return Cli.run("--help")
        .out()
        .lines()
        .dropWhile(line -> !line.startsWith("Commands:"))
        .filter(line -> line.matches("  [a-z].*"))
        .map(line -> line.strip().split(" ", -1)[0])
        .filter(name -> !name.equals("help"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachCommandsHelpEndsInAnExampleWithOptionsThatItHas(String command) {
    String[] help = Cli.run(command, "--help").succeeded().out().split("Example:", -1);

    assertThat(help).hasSize(2);
    assertThat(help[1].strip()).startsWith("thermohedge " + command);
    for (String word : help[1].split("\\s+", -1)) {
      assertThat(help[0]).contains(word.startsWith("--") ? word : command);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "tune", "study"})
  void theOptionsForClustersStandApart(String command) {
    String[] help = Cli.run(command, "--help").out().split("On a Slurm cluster:", -1);

    assertThat(help[1]).contains("--slurm", "--sbatch").doesNotContain("--threads");
    assertThat(help[0].lines()).noneMatch(line -> line.matches(" +--(slurm|sbatch).*"));
  }
}
