package org.thermohedge.tariff;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.columns.Detail;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Remembering;
import org.thermohedge.memory.Slot;

/** Bills a run step by step. A month's peak is charged as it rises. */
public final class Meter implements Remembering {
  private record Peak(int month, double peakKw) {}

  private static final Slot<Peak> PEAK = new Slot<>("meter", Peak.class, Lifetime.BUILDING);

  private final double stepHours;
  private final Set<Detail> shown = new HashSet<>();
  private int month;
  private double peakKw;

  public Meter(Tariff tariff, ThermalModel model) {
    List<Input> inputs = model.inputs();
    stepHours = model.stepMinutes() / 60.0;
    show(tariff.hasFees(), Detail.BILL.of("fees"));
    show(tariff.vat() != 0, Detail.BILL.of("vat"));
    show(tariff.hasPv(), Detail.BILL.of("export"), Detail.PV_KW, Detail.GRID_KW);
    show(tariff.hasBaseLoad(), Detail.BASE_LOAD_KW, Detail.GRID_KW);
    show(tariff.peakPrice() > 0, Detail.BILL.of("peak"), Detail.GRID_KW);
    show(tariff.co2Price() > 0, Detail.BILL.of("co2"));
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

  /** The largest load so far in the month of these rates. */
  public double peakKwIn(Rates rates) {
    return rates.month() == month ? peakKw : 0;
  }

  /** Bills the next step. */
  public Charge charge(Rates rates, Load load) {
    double gridKw = load.inputsKw() + rates.idleKw();
    double importKwh = Math.max(0, gridKw) * stepHours;
    double co2Kg = importKwh * rates.co2KgPerKwh() + load.fuelCo2KgPerHour() * stepHours;
    double peakBefore = peakKwIn(rates);
    peakKw = Math.max(peakBefore, gridKw);
    month = rates.month();

    double beforeVat = rates.price() / (1 + rates.vat());
    Map<Detail, Double> columns = new LinkedHashMap<>();
    columns.put(Detail.BILL.of("energy"), importKwh * (beforeVat - rates.fee()));
    columns.put(Detail.BILL.of("fees"), importKwh * rates.fee());
    columns.put(Detail.BILL.of("vat"), importKwh * beforeVat * rates.vat());
    columns.put(
        Detail.BILL.of("export"), gridKw < 0 ? gridKw * stepHours * rates.exportPrice() : 0);
    columns.put(Detail.BILL.of("peak"), rates.peakPrice() * (peakKw - peakBefore));
    columns.put(Detail.BILL.of("fuel"), load.fuelCostPerHour() * stepHours);
    columns.put(Detail.BILL.of("starts"), load.startCost());
    columns.put(Detail.BILL.of("co2"), rates.co2Price() == 0 ? 0 : rates.co2Price() * co2Kg);
    double cost = columns.values().stream().mapToDouble(part -> part).sum();
    columns.put(Detail.PV_KW, rates.pvKw());
    columns.put(Detail.BASE_LOAD_KW, rates.baseLoadKw());
    columns.put(Detail.GRID_KW, gridKw);
    columns.keySet().retainAll(shown);
    return new Charge(cost, load.inputsKw() + load.fuelKw(), gridKw, co2Kg, columns);
  }

  @Override
  public void save(Memory memory) {
    memory.put(PEAK, new Peak(month, peakKw));
  }

  @Override
  public void restore(Memory memory) {
    memory
        .get(PEAK)
        .ifPresent(
            saved -> {
              month = saved.month();
              peakKw = saved.peakKw();
            });
  }
}
