package org.thermohedge.tuning.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SlurmCommandsTest {
  @Test
  void theClustersAreThoseThatSbatchWouldTake() {
    Map<String, String> standing = Map.of("SBATCH_CLUSTERS", "usual");
    for (List<String> options :
        List.of(
            List.of("--time=5", "--clusters=a,b"),
            List.of("--cluster=a,b"),
            List.of("--clusters", "a,b", "--hold"),
            List.of("-Ma,b"),
            List.of("--clusters=earlier", "-M", "a,b"))) {
      assertThat(SlurmCommands.of(options, standing).clusters()).as("%s", options).isEqualTo("a,b");
    }
    List<String> others = List.of("--cluster-constraint=fast", "--comment=-Mine");
    assertThat(SlurmCommands.of(others, standing).clusters()).isEqualTo("usual");
    assertThat(SlurmCommands.of(others, Map.of()).cancelCommand("j")).isEqualTo("scancel --name=j");
  }
}
