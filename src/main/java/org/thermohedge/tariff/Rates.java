package org.thermohedge.tariff;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.thermohedge.building.Datasheet;
import org.thermohedge.building.Input;

/**
 * The terms on which energy is bought during a step. Plans and bills both go by these.
 *
 * <pre>
 * load = the inputs' electric kW + base load − PV
 * bill = Δ · (price · max(load, 0) − export price · max(−load, 0)) + the rise in the month's peak charge
 * </pre>
 *
 * @param price per kWh, with fees and VAT
 * @param fee the fees in the price, before VAT
 * @param vat as a share, such as 0.25
 * @param peakPrice per kW, for a peak in this step
 * @param month counts calendar months, on the scenario's clock
 * @param co2KgPerKwh NaN where the scenario has no CO₂ factor
 * @param co2Price per kg
 * @param importLimitKw infinite where there is none; so is that of export
 * @param scheduled by their keys, the equipment's prices and limits that follow a schedule
 * @param peakShares how its load counts towards the peak charge
 */
public record Rates(
    double price,
    double fee,
    double vat,
    double exportPrice,
    double baseLoadKw,
    double pvKw,
    double peakPrice,
    int month,
    double co2KgPerKwh,
    double co2Price,
    double importLimitKw,
    double exportLimitKw,
    Map<String, Double> scheduled,
    List<PeakShare> peakShares) {
  public static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  /** A price for each kWh, and nothing else. */
  public static Rates of(double price) {
    return new Rates(
        price, 0, 0, 0, 0, 0, 0, 0, Double.NaN, 0, NO_LIMIT, NO_LIMIT, Map.of(), List.of());
  }

  /** The mean of at least one step, in the month of the first. */
  public static Rates mean(List<Rates> steps) {
    Rates first = steps.get(0);
    Map<String, Double> scheduled = new TreeMap<>();
    first
        .scheduled
        .keySet()
        .forEach(key -> scheduled.put(key, mean(steps, step -> step.valueOf(key, 0))));
    return new Rates(
        mean(steps, Rates::price),
        mean(steps, Rates::fee),
        mean(steps, Rates::vat),
        mean(steps, Rates::exportPrice),
        mean(steps, Rates::baseLoadKw),
        mean(steps, Rates::pvKw),
        first.peakPrice,
        first.month,
        mean(steps, Rates::co2KgPerKwh),
        mean(steps, Rates::co2Price),
        mean(steps, Rates::importLimitKw),
        mean(steps, Rates::exportLimitKw),
        scheduled,
        PeakShare.ofBlock(steps));
  }

  private static double mean(List<Rates> steps, ToDoubleFunction<Rates> part) {
    double sum = 0;
    for (Rates step : steps) {
      sum += part.applyAsDouble(step);
    }
    return sum / steps.size();
  }

  /** The same with more PV. */
  public Rates plusPv(double kw) {
    return new Rates(
        price,
        fee,
        vat,
        exportPrice,
        baseLoadKw,
        pvKw + kw,
        peakPrice,
        month,
        co2KgPerKwh,
        co2Price,
        importLimitKw,
        exportLimitKw,
        scheduled,
        peakShares);
  }

  /** The load with every input off. */
  public double idleKw() {
    return baseLoadKw - pvKw;
  }

  /** What a kWh from the grid costs, its CO₂ included. */
  public double importCost() {
    return co2Price == 0 ? price : price + co2Price * co2KgPerKwh;
  }

  /** The present value of a key that follows a schedule, or else its constant. */
  public double valueOf(String key, double constant) {
    return scheduled.getOrDefault(key, constant);
  }

  /** The name under which one of an input's keys is scheduled. */
  public static String keyOf(Input input, String key) {
    return input.name() + ":" + key;
  }

  private double valueOf(Input input, String key, double constant) {
    return scheduled.isEmpty() ? constant : valueOf(keyOf(input, key), constant);
  }

  /** The share of an input's capacity that may be used. */
  public double availableShare(Input input) {
    return valueOf(input, "available", 1);
  }

  public double startCost(Input input) {
    return valueOf(input, "start_cost", input.datasheet().startCost());
  }

  double fuelPrice(Input input, Datasheet.Fuel fuel) {
    return valueOf(input, "price", fuel.pricePerKwh());
  }

  /**
   * Whether a schedule or the grid's limit, and not its own capacity, kept an input from doing
   * more.
   */
  public boolean heldBack(Input input, double value, double outdoorCelsius, double gridKw) {
    double nearly = 0.95;
    double least = input.minWhenOnAt(outdoorCelsius);
    double allowed = availableShare(input) * input.maxAt(outdoorCelsius);
    double startKw = input.electricKw(Math.max(0, least - value), outdoorCelsius);
    return (availableShare(input) < 1 && Math.max(value, least) >= nearly * allowed)
        || (input.datasheet().fuel() == null && gridKw + startKw >= nearly * importLimitKw);
  }

  /** What a kWh bought for an input costs, its CO₂ included. */
  public double costFor(Input input) {
    Datasheet.Fuel fuel = input.datasheet().fuel();
    return fuel == null ? importCost() : fuelPrice(input, fuel) + co2Price * fuel.co2KgPerKwh();
  }

  /** What one unit of an input costs for an hour, in this weather. */
  public double hourlyCostPerUnit(Input input, double outdoorCelsius) {
    return costFor(input) * input.boughtKwPerUnit(outdoorCelsius);
  }
}
