package org.thermohedge.scenario.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.Fixtures;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Disturbance;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.input.BadInputException;

class ModelFileTest {
  private static final String NETWORK =
      """
      floor_area: 100
      nodes:
        - {name: room, capacity: 2}
        - {name: wall, capacity: 10}
      links:
        - {between: [room, wall], conductance: 1}
        - {between: [wall, outdoor], conductance: 0.25}
      zones: [room]
      inputs:
        - {name: heating, heats: room, max: 9, cop: {-7: 2, 7: 4}}
        - {name: cooling, cools: {room: 0.5, wall: 0.5}, max: 50, kw_per_unit: 0.1}
      solar: {wall: 5}
      gains: room
      """;
  private static final String MATRICES =
      """
      step_minutes: 30
      floor_area: 100
      states: [east, west]
      zones: [east, west]
      inputs:
        - {name: heating, min: 0, max: 9, kw_per_unit: 1, cop: 3}
        - {name: cooling, max: 5, kw_per_unit: 2}
      disturbances: [ground, outdoor]
      phi: [[0.7, 0.1], [0.1, 0.7]]
      gamma_u: [[0.5, -0.1], [0.1, -0.5]]
      gamma_w: [[0.05, 0.15], [0, 0.2]]
      """;

  @TempDir Path folder;

  private ThermalModel read(String text) throws IOException {
    return ModelFile.read(Files.writeString(folder.resolve("m.yaml"), text), OptionalInt.empty());
  }

  @Test
  void theHeavyHouseNetworkGivesTheReferenceMatricesToTheirSixDecimals() {
    ThermalModel network =
        ModelFile.read(Path.of("scenarios/plain-cop-house.yaml"), OptionalInt.empty());
    ThermalModel matrices =
        ModelFile.read(Fixtures.reference("closed-loop/heavy-house.yaml"), OptionalInt.of(60));
    for (int column = 0; column < 6; column++) {
      double[] unit = new double[6];
      unit[column] = 1;
      double[] state = {unit[0], unit[1], unit[2]};
      double[] move = {unit[3]};
      Conditions conditions = new Conditions(unit[4], unit[5], 0, 0);
      assertThat(network.advance(state, move, conditions))
          .containsExactly(matrices.advance(state, move, conditions), within(5e-7));
    }
    assertThat(network.errorResponse(1)[0])
        .containsExactly(matrices.errorResponse(1)[0], within(5e-7));
    assertThat(matrices.warnings()).isEmpty();
  }

  @Test
  void aNetworkPutsEachSourceOfHeatWhereTheFileSays() throws IOException {
    ThermalModel model = read(NETWORK);
    assertThat(model.steadyGain()[0]).containsExactly(new double[] {5, -0.45}, within(1e-9));
    assertThat(model.steadyState(new double[] {Double.NaN}, new Conditions(0, 99, 200, 10)))
        .containsExactly(new double[] {9, 8}, within(1e-9));
    assertThat(model.inputs().get(0).electricKw(6, 0)).isEqualTo(2);
    assertThat(model.uses(Disturbance.GROUND)).isFalse();
    assertThat(model.uses(Disturbance.SOLAR)).isTrue();
  }

  @Test
  void aNetworkRunsAtTheScenariosStepElseItsOwnElseAnHour() throws IOException {
    Path file = folder.resolve("m.yaml");
    assertThat(read(NETWORK).stepMinutes()).isEqualTo(60);
    assertThat(read(NETWORK + "step_minutes: 20").stepMinutes()).isEqualTo(20);
    assertThat(ModelFile.read(file, OptionalInt.of(5)).stepMinutes()).isEqualTo(5);
    assertThatThrownBy(() -> ModelFile.read(file, OptionalInt.of(120)))
        .hasMessageContaining("5 to 60 minutes");
  }

  @Test
  void matricesAreNeverRunAtAnotherStep() throws IOException {
    assertThat(read(MATRICES).stepMinutes()).isEqualTo(30);
    assertThatThrownBy(() -> ModelFile.read(folder.resolve("m.yaml"), OptionalInt.of(15)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("m.yaml:1: step_minutes is 30", "15 minutes", "RC network");
  }

  @Test
  void gammaVIsTheOutdoorColumnWhereverThatIs() throws IOException {
    assertThat(read(MATRICES).errorResponse(1)).isDeepEqualTo(new double[][] {{0.15}, {0.2}});
    assertThat(read(MATRICES + "gamma_v: [[0.05], [0]]").warnings())
        .singleElement()
        .asString()
        .contains("gamma_v is not");
  }

  @Test
  void anInputServesTheZoneItAffectsMostUnlessTheFileSaysOtherwise() throws IOException {
    assertThat(read(MATRICES).opposedInputs()).isEmpty();
    assertThat(read(MATRICES.replace("max: 5", "max: 5, serves: [east, west]")).opposedInputs())
        .containsExactly(new int[] {0, 1});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          capacity: 2        | capacity: 0             | m.yaml:3: nodes[0].capacity must be a number above 0
          capacity: 2        | capacity: 1e-9          | m.yaml:6: links[0] would empty "room" within milliseconds
          capacity: 2        | capacty: 2              | Did you mean "capacity"?
          name: wall         | name: room              | m.yaml:4: nodes[1].name repeats the name "room"
          name: wall         | name: ground            | cannot be named ground
          [room, wall]       | [room, wal]             | links[0].between[1] names "wal", which is not a node. Did you mean "wall"?
          [room, wall]       | [room, room]            | two different nodes
          [room, wall]       | [ground, outdoor]       | two different nodes
          conductance: 1     | conductance: -1         | must be 0 or more
          zones: [room]      | zones: []               | zones is empty
          zones: [room]      | zones: [hall]           | which is not a node
          name: cooling      | name: heating           | two columns named "heating"
          name: cooling      | name: Price             | two columns named "Price"
          name: cooling      | name: room_max          | two columns named "room_max"
          name: cooling      | name: "a,b"             | must be a name
          heats: room        | min: 1                  | needs either heats or cools
          max: 9             | min: -9, max: 9         | would make cooling earn money
          max: 9             | min: 10, max: 9         | must be at least min
          kw_per_unit: 0.1   | kw_per_unit: -0.1       | cools in place of heats
          wall: 0.5          | wall: 0.7               | sum to 1.2
          {-7: 2, 7: 4}      | 0                       | inputs[0].cop must be a number from
          {-7: 2, 7: 4}      | {cold: 2}               | is not an outdoor temperature
          {-7: 2, 7: 4}      | {7.0: 2, 7: 4}          | repeats an outdoor temperature
          solar: {wall: 5}   | solar: {roof: 5}        | solar.roof is not a known key
          gains: room        | phi: [[1]]              | has both
          """)
  void aBadNetworkIsRefusedWithItsPlace(String good, String bad, String message) {
    assertThatThrownBy(() -> read(NETWORK.replace(good, bad)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          step_minutes: 30   | ''                      | step_minutes is missing
          , [0.1, 0.7]]      | ]                       | m.yaml:9: phi has 1 rows but needs 2, one for each state
          [0.5, -0.1]        | [0.5]                   | gamma_u[0] has 1 entries but needs 2, one for each input
          [0, 0.2]           | [0, .nan]               | gamma_w[1][1] must be a finite number
          [ground, outdoor]  | [ground, solar]         | must include outdoor
          [ground, outdoor]  | [outdoor, outdoor]      | repeats "outdoor"
          [ground, outdoor]  | [wind, outdoor]         | cannot be "wind"
          min: 0             | min: -9                 | a negative column in gamma_u
          max: 5             | max: 5, serves: north   | which is not a zone
          """)
  void badMatricesAreRefusedWithTheirPlace(String good, String bad, String message) {
    assertThatThrownBy(() -> read(MATRICES.replace(good, bad)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
