package org.thermohedge.tariff;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.columns.Detail;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Remembering;
import org.thermohedge.memory.Slot;

/** Bills a run step by step. A month's peak is charged as it rises. */
public final class Meter implements Remembering {
  private static final Slot<Peaks> PEAKS = new Slot<>("meter", Peaks.class, Lifetime.BUILDING);

  private final double stepHours;
  private final PeakTariff peakTariff;
  private final Set<Detail> shown = new HashSet<>();
  private Peaks peaks = Peaks.NONE;

  /**
   * Bills the same steps as if there were no store. It is not remembered, since only runs report
   * it.
   */
  private @Nullable Meter withoutStore;

  private Meter(Meter like) {
    stepHours = like.stepHours;
    peakTariff = like.peakTariff;
  }

  public Meter(Tariff tariff, ThermalModel model) {
    List<Input> inputs = model.inputs();
    stepHours = model.stepMinutes() / 60.0;
    peakTariff = tariff.peak();
    show(!tariff.fee().isZero(), Detail.BILL.of("fees"));
    show(!tariff.vat().isZero(), Detail.BILL.of("vat"));
    show(tariff.hasPv(), Detail.BILL.of("export"), Detail.PV_KW, Detail.GRID_KW);
    show(!tariff.baseLoadKw().isZero(), Detail.BASE_LOAD_KW, Detail.GRID_KW);
    show(tariff.importLimitKw() != null, Detail.GRID_KW);
    show(peakTariff.isCharged(), Detail.BILL.of("peak"), Detail.GRID_KW);
    show(!tariff.co2Price().isZero(), Detail.BILL.of("co2"));
    show(
        inputs.stream().anyMatch(input -> input.datasheet().fuel() != null),
        Detail.BILL.of("fuel"),
        Detail.GRID_KW);
    show(
        inputs.stream().anyMatch(input -> input.datasheet().startCost() > 0),
        Detail.BILL.of("starts"));
    show(!shown.isEmpty(), Detail.BILL.of("energy"));
  }

  private void show(boolean applies, Detail... columns) {
    if (applies) {
      shown.addAll(List.of(columns));
    }
  }

  public Peaks peaks() {
    return peaks;
  }

  /**
   * Takes the month's peaks from the real meter, at the start of the period.
   *
   * @param todayKw null to keep its own figure, up to the highest of the others
   */
  public void correct(List<Double> earlierKw, @Nullable Double todayKw) {
    PeakShare now = peakTariff.sharesAt(0).get(0);
    Peaks own = peaks.before(now);
    double highestKw = earlierKw.stream().reduce(0.0, Math::max);
    Peaks told =
        new Peaks(
            own.month(),
            own.day(),
            todayKw == null ? Math.min(own.peakKw(), highestKw) : todayKw,
            earlierKw,
            own.window(),
            0);
    // Taking the unmetered start of a window as idle would invite a burst in the rest of it.
    double windowKw =
        peaks.window() == now.window()
            ? own.windowKw()
            : peakTariff.shareGoneAtStart() * told.harmlessKw(peakTariff.count());
    peaks = told.plus(windowKw);
  }

  /** Bills the next step. */
  public Charge charge(Load load) {
    Rates rates = load.rates();
    double gridKw = load.gridKw();
    show(
        load.hasStore(),
        Detail.BILL.of("energy"),
        Detail.BILL.of("export"),
        Detail.BILL.of("wear"),
        Detail.GRID_KW);
    double importKwh = Math.max(0, gridKw) * stepHours;
    double co2Kg = importKwh * rates.co2KgPerKwh() + load.fuelCo2KgPerHour() * stepHours;
    double beforeVat = rates.price() / (1 + rates.vat());
    Map<Detail, Double> columns = new LinkedHashMap<>();
    columns.put(Detail.BILL.of("energy"), importKwh * (beforeVat - rates.fee()));
    columns.put(Detail.BILL.of("fees"), importKwh * rates.fee());
    columns.put(Detail.BILL.of("vat"), importKwh * beforeVat * rates.vat());
    columns.put(
        Detail.BILL.of("export"), gridKw < 0 ? gridKw * stepHours * rates.exportPrice() : 0);
    columns.put(Detail.BILL.of("peak"), peakRise(rates, Math.max(0, gridKw)));
    columns.put(Detail.BILL.of("fuel"), load.fuelCostPerHour() * stepHours);
    columns.put(Detail.BILL.of("starts"), load.startCost());
    columns.put(Detail.BILL.of("wear"), load.wearCost());
    columns.put(Detail.BILL.of("co2"), rates.co2Price() == 0 ? 0 : rates.co2Price() * co2Kg);
    double cost = columns.values().stream().mapToDouble(part -> part).sum();
    columns.put(Detail.PV_KW, rates.pvKw() - load.curtailedKw());
    columns.put(Detail.BASE_LOAD_KW, rates.baseLoadKw());
    columns.put(Detail.GRID_KW, gridKw);
    columns.keySet().retainAll(shown);
    if (load.hasStore()) {
      withoutStore = withoutStore == null ? new Meter(this) : withoutStore;
      columns.put(
          Detail.BATTERY_SAVING,
          withoutStore.charge(load.withoutStore()).cost() - cost + load.storedValue());
    }
    return new Charge(
        cost, load.inputsKw() + load.fuelKw(), gridKw, co2Kg, load.storedValue(), columns);
  }

  private double peakRise(Rates rates, double importKw) {
    double rise = 0;
    for (PeakShare share : rates.peakShares()) {
      Peaks before = peaks.before(share);
      peaks = before.plus(share.part() * share.weight() * importKw);
      if (share.price() > 0 && peaks.peakKw() > before.peakKw()) {
        int days = peakTariff.daysBilled(share.month());
        rise += share.price() * (peaks.meanKw(days) - before.meanKw(days));
      }
    }
    return rise;
  }

  @Override
  public void save(Memory memory) {
    memory.put(PEAKS, peaks);
  }

  @Override
  public void restore(Memory memory) {
    peaks = memory.get(PEAKS).orElse(peaks);
  }
}
