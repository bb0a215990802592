package org.thermohedge.tariff;

import org.thermohedge.building.Datasheet;
import org.thermohedge.building.Input;

/**
 * What the equipment uses in one step. Each piece adds its own, and the {@link Meter} bills the
 * sum.
 */
public final class Load {
  private final Rates rates;
  private final double measuredKw;
  private double modelledKw;
  private double fuelKw;
  private double fuelCostPerHour;
  private double fuelCo2KgPerHour;
  private double startCost;
  private int starts;
  private boolean hasStore;
  private double storeKw;
  private double wearCost;
  private double storedValue;
  private double floorKw = Double.NEGATIVE_INFINITY;

  /** {@code measuredKw} is the inputs' electric power, or NaN to take the model's figure. */
  public Load(Rates rates, double measuredKw) {
    this.rates = rates;
    this.measuredKw = measuredKw;
  }

  /** An input buys this power, as electricity or as its own fuel. */
  public void buy(Input input, double kw) {
    Datasheet.Fuel fuel = input.datasheet().fuel();
    if (fuel == null) {
      modelledKw += kw;
    } else {
      fuelKw += kw;
      fuelCostPerHour += kw * rates.fuelPrice(input, fuel);
      fuelCo2KgPerHour += kw * fuel.co2KgPerKwh();
    }
  }

  /** Something that was off in the step before starts, at this cost. */
  public void start(double cost) {
    starts++;
    startCost += cost;
  }

  /**
   * A store of electricity takes this power, or gives it if that is below 0.
   *
   * @param wear what the step costs of its life
   * @param value how much more its content is worth afterwards
   */
  public void store(double kw, double wear, double value) {
    hasStore = true;
    storeKw += kw;
    wearCost += wear;
    storedValue += value;
  }

  /** PV is turned down as far as it takes to keep the load on the grid from falling below this. */
  public void curtailBelow(double kw) {
    floorKw = kw;
  }

  public double curtailedKw() {
    return Math.max(0, Math.min(rates.pvKw(), floorKw - unboundedKw()));
  }

  /** The load on the grid so far; negative for export. */
  public double gridKw() {
    return unboundedKw() + curtailedKw();
  }

  private double unboundedKw() {
    return inputsKw() + rates.idleKw() + storeKw;
  }

  /** The same with no store. */
  Load withoutStore() {
    Load bare = new Load(rates, inputsKw());
    bare.fuelCostPerHour = fuelCostPerHour;
    bare.fuelCo2KgPerHour = fuelCo2KgPerHour;
    bare.startCost = startCost;
    bare.floorKw = floorKw;
    return bare;
  }

  Rates rates() {
    return rates;
  }

  boolean hasStore() {
    return hasStore;
  }

  double wearCost() {
    return wearCost;
  }

  double storedValue() {
    return storedValue;
  }

  public int starts() {
    return starts;
  }

  /** The electric power of the inputs. */
  double inputsKw() {
    return Double.isNaN(measuredKw) ? modelledKw : measuredKw;
  }

  double fuelKw() {
    return fuelKw;
  }

  double fuelCostPerHour() {
    return fuelCostPerHour;
  }

  double fuelCo2KgPerHour() {
    return fuelCo2KgPerHour;
  }

  double startCost() {
    return startCost;
  }
}
