package org.thermohedge.cli.identify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.FitRecord.Doubt;
import org.thermohedge.building.identification.supply.FittedInput;
import org.thermohedge.building.identification.supply.HotWater;
import org.thermohedge.building.identification.supply.LoggedInput;
import org.thermohedge.building.identification.supply.MeteredHeat;
import org.thermohedge.building.identification.supply.PowerFit;
import org.thermohedge.building.identification.supply.PowerLaw;
import org.thermohedge.building.identification.supply.PvSunshine;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Caveat.Weight;
import org.thermohedge.input.Digits;
import org.thermohedge.scenario.model.PriorModel;
import org.thermohedge.scenario.model.PriorModel.PriorInput;
import org.thermohedge.series.log.LogColumns.LogExtra;
import org.thermohedge.series.log.LoggedValues;
import org.thermohedge.table.HeaderText;

/**
 * A building's own sensors as a log: what they tell of its heat, its equipment and the sunshine.
 */
final class SensorLog {
  /** A fit of the power that misses by more than this share of its mean has left out a load. */
  private static final double MOST_MISSED_SHARE = 0.35;

  private static final double LEAST_COP = 0.5;
  private static final double MOST_COP = 10;

  private static final Pattern ELECTRIC = Pattern.compile("electr|strom|pump.*(energy|power)");

  private final Path file;
  private final LoggedValues values;
  private final Premises premises;
  private final Consumer<String> notices;
  private final List<String> zones;

  /** With a prior, its input for each column of heat, or for the meter. */
  private final List<PriorInput> named;

  private final double stepHours;
  private final List<Doubt> doubts = new ArrayList<>();
  private final double @Nullable [] electricKw;
  private final Optional<HotWater> hotWater;
  private double @Nullable [] flow;

  SensorLog(Path file, LoggedValues values, Premises premises, Consumer<String> notices) {
    this.file = file;
    this.values = values;
    this.premises = premises;
    this.notices = notices;
    zones = premises.zoneNames(premises.indoorColumns(), notices);
    PriorModel prior = premises.prior();
    named = prior == null ? List.of() : premises.inputsOf(prior, zones, notices);
    stepHours = values.clock().stepHours();
    electricKw = values.extras().get(LogExtra.ELECTRICITY);
    double[] kw = electricKw == null ? values.heatKw() : electricKw;
    Optional<double[]> logged = values.extra(LogExtra.FLOW);
    hotWater =
        logged
            .map(celsius -> HotWater.byFlow(kw, celsius, values.outdoor(), stepHours))
            .or(
                () ->
                    values
                        .extra(LogExtra.ELECTRICITY)
                        .filter(unused -> values.heatsKw().isEmpty())
                        .map(meter -> HotWater.byBursts(meter, stepHours)));
    flow =
        logged.flatMap(celsius -> hotWater.map(water -> water.heatingFlow(celsius))).orElse(null);
  }

  /** Takes the values of {@code --cop} and {@code --pv-kw}. */
  Survey survey(@Nullable Double cop, @Nullable Double pvKw) {
    PowerLaw sheet =
        named.stream().flatMap(own -> own.pump().stream()).findFirst().orElse(PowerLaw.TYPICAL);
    PowerLaw pump = cop == null ? sheet : sheet.times(cop / sheet.ratedCop());
    List<FittedInput> inputs;
    String note;
    if (electricKw != null && !values.heatsKw().isEmpty()) {
      inputs = withFittedPower(logged(heatsKw()), electricKw);
      note = "kW of heat; max is the most in the log. The COP is fitted to the meter.";
    } else if (electricKw != null || flow != null) {
      inputs =
          with(logged(electricKw == null ? heatsKw() : List.of(metered(electricKw, pump))), pump);
      note =
          "kW of heat; max is the most in the log. The COP is "
              + (sheet.equals(PowerLaw.TYPICAL) ? "a typical heat pump's." : "your own.");
    } else {
      inputs = with(logged(heatsKw()), cop == null ? null : PowerLaw.constant(cop));
      noticeElectricity();
      note = "kW; max is the most in the log. Set max and cop to your plant's.";
    }
    if (electricKw != null && values.heatsKw().isEmpty()) {
      note += " The fit rests on it: to change it, fit again with --cop.";
    }
    return new Survey(
        withSunshine(pvKw),
        zones,
        inputs,
        premises,
        new Survey.FromLog(Premises.ROOM, OptionalInt.empty(), note, electricKw != null, doubts),
        null);
  }

  private void noticeElectricity() {
    premises.heatColumns().stream()
        .filter(name -> ELECTRIC.matcher(HeaderText.fold(name)).find())
        .forEach(
            name ->
                notices.accept(
                    "--heat %s is read as heat. If it is a heat pump's electricity, give it as --electricity."
                        .formatted(name)));
  }

  private static List<FittedInput> with(List<LoggedInput> inputs, @Nullable PowerLaw law) {
    return inputs.stream()
        .map(input -> new FittedInput(input, 1, input.cools() ? null : law, false))
        .toList();
  }

  private List<double[]> heatsKw() {
    boolean summed = zones.size() == 1 && premises.prior() == null;
    return (summed ? List.of(values.heatKw()) : values.heatsKw())
        .stream().map(this::withoutHotWater).toList();
  }

  private double[] withoutHotWater(double[] kw) {
    double[] left = hotWater.map(water -> water.removedFrom(kw)).orElse(kw);
    double share = 1 - HotWater.sum(left) / HotWater.sum(kw);
    if (share > 0) {
      notices.accept(
          "%s has %s, which are taken for hot water and left out: %s %% of the energy."
              .formatted(
                  file,
                  flow == null
                      ? "bursts far above the steady power"
                      : "spells with a flow far above the heating curve",
                  Digits.fixed(100 * share, 0)));
    }
    return left;
  }

  private double[] metered(double[] meter, PowerLaw pump) {
    double[] kw = withoutHotWater(meter);
    if (flow == null) {
      flow = MeteredHeat.guessedFlow(kw, stepHours);
      doubts.add(
          new Doubt(
              Weight.NO_VERDICT,
              "The log has no flow temperature, so the heat, the hot water and the COP that storing"
                  + " heat costs are guesses. A flow sensor (--flow) would settle them."));
    }
    return MeteredHeat.of(kw, pump, values.outdoor(), flow);
  }

  /** A heater for the positive part of each heat, and a cooler for the negative. */
  private List<LoggedInput> logged(List<double[]> heatsKw) {
    PriorModel prior = premises.prior();
    if (prior != null) {
      return loggedIn(prior, heatsKw);
    }
    List<List<String>> served = premises.zonesInTurn(zones, heatsKw.size(), true);
    if (heatsKw.size() < zones.size()) {
      notices.accept(
          heatsKw.size() == 1
              ? "There is one source of heat for several zones, so their shares of it are fitted."
              : "There is no --heat for "
                  + HeaderText.list(zones.subList(heatsKw.size(), zones.size()))
                  + ", taken to be unheated.");
    }
    List<LoggedInput> inputs = new ArrayList<>();
    for (int i = 0; i < heatsKw.size(); i++) {
      String place = heatsKw.size() == 1 ? "" : "_" + zones.get(i);
      inputs.add(input("heating" + place, served.get(i), false, heatsKw.get(i)));
      inputs.add(input("cooling" + place, served.get(i), true, heatsKw.get(i)));
    }
    inputs.removeIf(input -> input.max() == 0);
    return inputs;
  }

  private List<LoggedInput> loggedIn(PriorModel prior, List<double[]> heatsKw) {
    List<PriorInput> others = new ArrayList<>(prior.inputs());
    others.removeAll(named);
    List<LoggedInput> inputs = new ArrayList<>();
    for (int i = 0; i < named.size(); i++) {
      PriorInput own = named.get(i);
      double[] kw = heatsKw.get(i);
      if (own.cools()) {
        inputs.add(
            input(
                own.name(),
                own.zones(),
                true,
                Arrays.stream(kw).map(one -> -Math.abs(one)).toArray()));
        continue;
      }
      inputs.add(input(own.name(), own.zones(), false, kw));
      Optional<PriorInput> cooler =
          others.stream()
              .filter(other -> other.cools() && other.zones().equals(own.zones()))
              .findFirst();
      if (cooler.isPresent() && Arrays.stream(kw).anyMatch(one -> one < 0)) {
        others.remove(cooler.get());
        inputs.add(input(cooler.get().name(), own.zones(), true, kw));
      }
    }
    if (!others.isEmpty()) {
      doubts.add(
          new Doubt(
              Weight.NOTE,
              "The log has no column for %s, taken to have been off. Give a --heat for each input that ran."
                  .formatted(HeaderText.list(others.stream().map(PriorInput::name).toList()))));
    }
    return inputs;
  }

  private LoggedInput input(String name, List<String> served, boolean cools, double[] signedKw) {
    double[] kw = Arrays.stream(signedKw).map(one -> Math.max(0, cools ? -one : one)).toArray();
    double most = MeteredHeat.peak(kw, values.heatsKw().isEmpty() ? stepHours : 1);
    return new LoggedInput(name, served, cools, 0, most, kw, flow, this::hasHotWater);
  }

  private boolean hasHotWater(int row) {
    return hotWater.filter(water -> water.touches(row)).isPresent();
  }

  private List<FittedInput> withFittedPower(List<LoggedInput> inputs, double[] meter) {
    double[] kw =
        IntStream.range(0, meter.length)
            .mapToDouble(k -> hasHotWater(k) ? Double.NaN : meter[k])
            .toArray();
    PowerFit power = new PowerFit(inputs, values.outdoor(), kw, stepHours);
    if (power.idleKw() > 0) {
      notices.accept(
          "%s has a draw of %s kW whatever the heat, which is left out of the model."
              .formatted(file, Digits.significant(power.idleKw(), 2)));
    }
    boolean likely =
        IntStream.range(0, inputs.size())
            .mapToDouble(power::meanCop)
            .allMatch(cop -> cop >= LEAST_COP && cop <= MOST_COP);
    if (!likely || power.missedShare() > MOST_MISSED_SHARE) {
      doubts.add(
          new Doubt(
              Weight.NO_VERDICT,
              "The heat explains the electricity poorly: with a mean COP of %s, the RMSE is %s %% of the mean power. Check the units, and that --electricity counts no other load. --flow tells hot water apart."
                  .formatted(
                      Digits.significant(power.meanCop(0), 2),
                      Digits.fixed(100 * power.missedShare(), 0))));
    }
    return IntStream.range(0, inputs.size())
        .mapToObj(i -> new FittedInput(inputs.get(i), 1, power.law(i), true))
        .toList();
  }

  private LoggedValues withSunshine(@Nullable Double givenKw) {
    double[] written = values.extras().get(LogExtra.PV);
    if (written == null) {
      return values;
    }
    // Some inverters count what they feed in as negative.
    double sign = Math.signum(HotWater.sum(written));
    double[] kw = Arrays.stream(written).map(one -> Math.max(0, sign * one)).toArray();
    if (sign == 0) {
      throw new BadInputException(
          file + " has no power in --pv. Set it to another column, or leave it out.");
    }
    double peakKw =
        givenKw != null
            ? givenKw
            : PvSunshine.guessedPeakKw(
                kw, values.clock().dated() ? values.clock().seconds() : new long[0], stepHours);
    if (givenKw == null) {
      notices.accept(
          "The PV's brightest hour is taken for a clear noon at 50° of latitude, which makes %s kW at 1000 W/m². If you know better, set --pv-kw."
              .formatted(Digits.significant(peakKw, 2)));
    }
    Map<LogExtra, double[]> extras = new EnumMap<>(values.extras());
    extras.put(LogExtra.SOLAR, Arrays.stream(kw).map(one -> 1000 * one / peakKw).toArray());
    return new LoggedValues(
        values.clock(), values.zones(), values.outdoor(), values.heatsKw(), extras);
  }
}
