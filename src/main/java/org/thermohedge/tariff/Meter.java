package org.thermohedge.tariff;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thermohedge.building.Equipment;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Remembering;
import org.thermohedge.memory.Slot;

/** Bills a run step by step. A month's peak is charged as it rises. */
public final class Meter implements Remembering {
  private record Peak(int month, double peakKw) {}

  private static final Slot<Peak> PEAK = new Slot<>("meter", Peak.class, Lifetime.BUILDING);

  private final List<Input> inputs;
  private final double stepHours;
  private final Set<String> shown = new HashSet<>();
  private int month;
  private double peakKw;

  public Meter(Tariff tariff, ThermalModel model) {
    inputs = model.inputs();
    stepHours = model.stepMinutes() / 60.0;
    show(tariff.hasFees(), "bill:fees");
    show(tariff.vat() != 0, "bill:vat");
    show(tariff.hasPv(), "bill:export", "power:pv", "power:grid");
    show(tariff.hasBaseLoad(), "power:base_load", "power:grid");
    show(tariff.peakPrice() > 0, "bill:peak", "power:grid");
    show(tariff.co2Price() > 0, "bill:co2");
    show(
        inputs.stream().anyMatch(input -> input.equipment().fuel() != null),
        "bill:fuel",
        "power:grid");
    show(inputs.stream().anyMatch(input -> input.equipment().startCost() > 0), "bill:starts");
    show(!shown.isEmpty(), "bill:energy");
  }

  private void show(boolean applies, String... columns) {
    if (applies) {
      shown.addAll(List.of(columns));
    }
  }

  /** The largest load so far in the month of these rates. */
  public double peakKwIn(Rates rates) {
    return rates.month() == month ? peakKw : 0;
  }

  /**
   * Bills the next step.
   *
   * @param measuredKw the inputs' electric power, or NaN to take the model's figure
   * @param started the inputs that were off in the step before
   */
  public Charge charge(
      Rates rates, double[] move, double outdoorCelsius, double measuredKw, List<Input> started) {
    double electricKw = 0;
    double fuelKw = 0;
    double fuelCost = 0;
    double fuelCo2Kg = 0;
    for (int i = 0; i < move.length; i++) {
      double kw = inputs.get(i).electricKw(move[i], outdoorCelsius);
      Equipment.Fuel fuel = inputs.get(i).equipment().fuel();
      if (fuel == null) {
        electricKw += kw;
      } else {
        fuelKw += kw;
        fuelCost += kw * stepHours * fuel.pricePerKwh();
        fuelCo2Kg += kw * stepHours * fuel.co2KgPerKwh();
      }
    }
    electricKw = Double.isNaN(measuredKw) ? electricKw : measuredKw;
    double gridKw = electricKw + rates.idleKw();
    double importKwh = Math.max(0, gridKw) * stepHours;
    double co2Kg = importKwh * rates.co2KgPerKwh() + fuelCo2Kg;
    double peakBefore = peakKwIn(rates);
    peakKw = Math.max(peakBefore, gridKw);
    month = rates.month();

    double beforeVat = rates.price() / (1 + rates.vat());
    Map<String, Double> columns = new LinkedHashMap<>();
    columns.put("bill:energy", importKwh * (beforeVat - rates.fee()));
    columns.put("bill:fees", importKwh * rates.fee());
    columns.put("bill:vat", importKwh * beforeVat * rates.vat());
    columns.put("bill:export", gridKw < 0 ? gridKw * stepHours * rates.exportPrice() : 0);
    columns.put("bill:peak", rates.peakPrice() * (peakKw - peakBefore));
    columns.put("bill:fuel", fuelCost);
    columns.put(
        "bill:starts", started.stream().mapToDouble(input -> input.equipment().startCost()).sum());
    columns.put("bill:co2", rates.co2Price() == 0 ? 0 : rates.co2Price() * co2Kg);
    double cost = columns.values().stream().mapToDouble(part -> part).sum();
    columns.put("power:pv", rates.pvKw());
    columns.put("power:base_load", rates.baseLoadKw());
    columns.put("power:grid", gridKw);
    columns.keySet().retainAll(shown);
    return new Charge(cost, electricKw + fuelKw, gridKw, co2Kg, columns);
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
