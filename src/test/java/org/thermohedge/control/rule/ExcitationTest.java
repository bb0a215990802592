package org.thermohedge.control.rule;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.hipparchus.stat.descriptive.moment.StandardDeviation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Step;

class ExcitationTest {
  private static final Path MISMATCH = Path.of("scenarios/mismatch.yaml");

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 200})
  void itVariesTheHeatNearTheBandHoweverWrongTheModelIs(double capacity, @TempDir Path folder)
      throws IOException {
    Path guess =
        Files.writeString(
            folder.resolve("guess.yaml"),
            "{floor_area: 120, nodes: [{name: room, capacity: "
                + capacity
                + "}], zones: [room], inputs: [{name: heating, heats: room, max: 9}],"
                + " links: [{between: [room, outdoor], conductance: 1}]}");

    ControllerRun run = run("building=" + guess, "estimator=null", "period.days=21");

    double[] heat = Runs.moves(run);
    double[] outdoor = run.steps().stream().mapToDouble(Step::outdoor).toArray();
    assertThat(run.indicators().maxViolationK()).isLessThan(1);
    assertThat(new StandardDeviation().evaluate(heat)).isGreaterThan(0.2 * 9);
    // A fit can tell the heat from the weather only if the one does not follow the other.
    assertThat(new PearsonsCorrelation().correlation(heat, outdoor)).isBetween(-0.6, 0.6);
  }

  @Test
  void theSeedDecidesTheMoves() {
    double[] first = Runs.moves(run("period.days=1"));

    assertThat(Runs.moves(run("period.days=1"))).isEqualTo(first);
    assertThat(Runs.moves(run("period.days=1", "controllers.excite.seed=2"))).isNotEqualTo(first);
  }

  private static ControllerRun run(String... assignments) {
    var file = Runs.open(MISMATCH, "controllers=[{type: excite}]");
    for (String assignment : assignments) {
      file = file.set(assignment);
    }
    return Runs.all(file, 1).get(0);
  }
}
