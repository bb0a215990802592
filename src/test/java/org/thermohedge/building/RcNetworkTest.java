package org.thermohedge.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thermohedge.building.Buildings.cooler;
import static org.thermohedge.building.Buildings.heater;
import static org.thermohedge.building.Buildings.nodes;
import static org.thermohedge.building.RcNetwork.GROUND;
import static org.thermohedge.building.RcNetwork.OUTDOOR;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RcNetworkTest {
  @Property(tries = 100)
  void oneNodeFollowsTheAnalyticExponential(
      @ForAll @IntRange(min = 5, max = 60) int minutes,
      @ForAll @DoubleRange(min = 0.01, max = 500) double capacity,
      @ForAll @DoubleRange(min = 0.01, max = 20) double conductance) {
    ThermalModel model =
        new RcNetwork(nodes("room", capacity), 50)
            .link(OUTDOOR, "room", conductance)
            .sunshine("room", 4)
            .gains("room", 1)
            .input(new Input("heating", 0, 100, 0.1, OutdoorCurve.constant(3)), Map.of("room", 1.0))
            .discretise(minutes, List.of("room"));

    double next =
        model.advance(new double[] {20}, new double[] {30}, new Conditions(-5, 9, 200, 6))[0];

    double settled = -5 + (3 + 4 * 0.2 + 50 * 0.006) / conductance;
    double kept = Math.exp(-conductance / capacity * minutes / 60);
    assertThat(next).isCloseTo(settled + (20 - settled) * kept, within(1e-9));
  }

  @Test
  void twelveStepsOfFiveMinutesAreOneOfAnHour() {
    Conditions weather = new Conditions(-3, 10, 0, 0);
    double[] start = {20, 26, 15};
    double[] move = {7};
    ThermalModel fine = Buildings.heavyHouse(5);
    double[] state = start;
    for (int step = 0; step < 12; step++) {
      state = fine.advance(state, move, weather);
    }
    assertThat(state)
        .containsExactly(Buildings.heavyHouse(60).advance(start, move, weather), within(1e-11));
  }

  @Test
  void heatInEqualsHeatLostPlusHeatStored() {
    ThermalModel model =
        Buildings.heavyHouse()
            .sunshine("floor", 5)
            .gains("room", 1)
            .input(cooler(), Map.of("room", -0.6, "envelope", -0.4))
            .discretise(5, List.of("room"));
    Random random = new Random(1);
    double[] state = {20, 24, 17};
    double storedBeforeKwh = storedKwh(state);
    double inKwh = 0;
    double lostKwh = 0;
    for (int period = 0; period < 500; period++) {
      double[] move = {9 * random.nextDouble(), 2 * random.nextDouble()};
      Conditions now = new Conditions(random.nextGaussian() * 5, 10, 300 * random.nextDouble(), 4);
      double[] middle = model.advance(state, move, now);
      double[] end = model.advance(middle, move, now);
      inKwh += (move[0] - move[1] + 5 * now.solar() / 1000 + 120 * now.gains() / 1000) / 6;
      // Simpson's rule over the ten minutes.
      lostKwh += (lossKw(state, now) + 4 * lossKw(middle, now) + lossKw(end, now)) / 36;
      state = end;
    }
    assertThat(inKwh).isGreaterThan(300);
    assertThat(lostKwh + storedKwh(state) - storedBeforeKwh).isCloseTo(inKwh, within(1e-5));
  }

  private static double storedKwh(double[] state) {
    return 1.5 * state[0] + 12 * state[1] + 15 * state[2];
  }

  private static double lossKw(double[] state, Conditions now) {
    return 0.07 * (state[0] - now.outdoor())
        + 0.03 * (state[1] - now.ground())
        + 0.15 * (state[2] - now.outdoor());
  }

  @Property(tries = 40)
  void anyNetworkRespondsToOutdoorWarmthWithWarmthAndSettlesAtItsSurroundings(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> names = List.of("a", "b", "c", "d", "e", "f");
    Map<String, Double> capacities = nodes();
    names.forEach(name -> capacities.put(name, Math.pow(10, 6 * random.nextDouble() - 3)));
    RcNetwork network = new RcNetwork(capacities, 100).input(heater(), Map.of("a", 1.0));
    for (int i = 0; i < names.size(); i++) {
      String other = i == 0 ? OUTDOOR : i == 3 ? GROUND : names.get(random.nextInt(i));
      network.link(names.get(i), other, Math.pow(10, 3 * random.nextDouble() - 2));
    }
    ThermalModel model = network.discretise(5 + random.nextInt(56), names);

    assertThat(
            Arrays.stream(model.errorResponse(12))
                .flatMapToDouble(Arrays::stream)
                .min()
                .orElseThrow())
        .isNotNegative();
    assertThat(model.warnings()).isEmpty();
  }

  @Test
  void aHeaterIsOpposedOnlyByTheCoolersOfItsOwnZone() {
    ThermalModel model =
        new RcNetwork(nodes("east", 0.05, "west", 0.05, "slab", 10.0), 100)
            .link("east", "west", 2)
            .link("east", OUTDOOR, 0.1)
            .link("slab", "east", 1)
            .link("slab", "west", 0.1)
            .input(heater(), Map.of("slab", 1.0))
            .input(Buildings.input("east_cooling"), Map.of("east", -1.0))
            .input(Buildings.input("west_cooling"), Map.of("west", -1.0))
            .input(Buildings.input("air_handler"), Map.of("east", 0.9, "west", 0.1))
            .discretise(60, List.of("east", "west"));

    assertThat(model.opposedInputs())
        .containsExactly(new int[] {0, 1}, new int[] {3, 1}, new int[] {3, 2});
  }
}
