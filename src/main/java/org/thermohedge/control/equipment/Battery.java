package org.thermohedge.control.equipment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.program.LinearSum;
import org.thermohedge.control.program.Program;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Slot;
import org.thermohedge.tariff.Rates;

/**
 * A battery behind the meter. With c and d the power that it takes and gives on the house's side,
 * and η its efficiency each way:
 *
 * <pre>
 * charge[t+1] = charge[t] + Δ · (η · c − d / η)
 * </pre>
 *
 * Left to itself, it takes the surplus and covers the load.
 *
 * @param worthPerKwh what a kWh of charge will save after the run
 * @param kwh its charge
 */
public record Battery(Ratings ratings, double stepHours, double worthPerKwh, double kwh)
    implements Equipment {
  /** Its name, and that of its set point: kW, above 0 for charging. */
  public static final String NAME = "battery";

  public static final Detail KW = new Detail.Group(NAME).of("kw");
  public static final Detail KWH = KW.group().of("kwh");

  /**
   * Its figures. One that follows a schedule is the highest here, and each step's rates have its
   * value.
   */
  public record Ratings(
      double capacityKwh,
      double chargeKw,
      double dischargeKw,
      double efficiency,
      double minKwh,
      double wearPrice) {
    Ratings in(Rates rates) {
      return new Ratings(
          capacityKwh,
          rates.valueOf("battery.charge_kw", chargeKw),
          rates.valueOf("battery.discharge_kw", dischargeKw),
          efficiency,
          rates.valueOf("battery.min_kwh", minKwh),
          rates.valueOf("battery.wear_price", wearPrice));
    }

    /** What a kWh of charge saves, if it replaces electricity at these rates. */
    public double worthPerKwh(Rates mean) {
      return efficiency * Math.max(0, mean.importCost() - in(mean).wearPrice);
    }

    /** The power on the house's side that changes the charge at this rate. */
    double kwFor(double kwhPerHour) {
      return kwhPerHour > 0 ? kwhPerHour / efficiency : kwhPerHour * efficiency;
    }

    double kwhPerHourAt(double kw) {
      return kw > 0 ? kw * efficiency : kw / efficiency;
    }
  }

  private record Stored(double kwh) {}

  private static final Slot<Stored> STORED = new Slot<>(NAME, Stored.class, Lifetime.BUILDING);
  private static final double ROUNDING_KW = 1e-7;

  /** The one among a site's equipment, if it has one. */
  public static Optional<Battery> among(List<Equipment> site) {
    return site.stream().filter(Battery.class::isInstance).map(Battery.class::cast).findFirst();
  }

  @Override
  public Map<String, Record> figures() {
    return Map.of(NAME, ratings);
  }

  @Override
  public Map<String, double[]> setPointRanges() {
    return Map.of(NAME, new double[] {-ratings.dischargeKw(), ratings.chargeKw()});
  }

  @Override
  public double mostSupplyKw(Circumstances circumstances, int stepsAhead) {
    Ratings then = ratings.in(circumstances.rates());
    return stepsAhead > 0
        ? then.dischargeKw()
        : Math.min(then.dischargeKw(), Math.max(0, -then.kwFor((then.minKwh() - kwh) / stepHours)));
  }

  @Override
  public Planner planner(Program program) {
    return new ChargeRows(program);
  }

  private final class ChargeRows implements Planner {
    private final Program program;

    /** The kWh that go into the cells and out of them, since the charge last moved on. */
    private LinearSum inKwh = new LinearSum();

    private LinearSum outKwh = new LinearSum();

    /** The charge is this sum and this constant. */
    private LinearSum charge = new LinearSum();

    private double constantKwh = kwh;

    ChargeRows(Program program) {
      this.program = program;
    }

    @Override
    public void prepare(PlanStage stage) {
      stage.supply(mostSupplyKw(stage.circumstances(), stage.step()));
    }

    @Override
    public void add(PlanStage stage) {
      Rates rates = stage.circumstances().rates();
      Ratings now = ratings.in(rates);
      double eta = now.efficiency();
      int takes = program.add(0, 0, now.chargeKw());
      int gives =
          program.add(
              now.wearPrice() * stage.hours(),
              0,
              mostSupplyKw(stage.circumstances(), stage.step()));
      // Doing both at once wastes energy, which pays only at a price below 0.
      if (-Math.min(rates.importCost(), rates.exportPrice()) * (1 / (eta * eta) - 1)
          > now.wearPrice()) {
        int charges = program.addSwitch(0, stage.decided());
        program.atMost(0).add(takes, 1).add(charges, -now.chargeKw());
        program.atMost(now.dischargeKw()).add(gives, 1).add(charges, now.dischargeKw());
      }
      if (now.dischargeKw() > rates.exportLimitKw() + rates.baseLoadKw()) {
        // What it gives must go somewhere other than back into itself.
        program
            .atMost(rates.exportLimitKw() + Math.max(0, rates.baseLoadKw()))
            .add(gives, 1)
            .add(stage.electricKw(), -1);
      }
      stage.draw(new LinearSum().add(takes, 1).add(gives, -1), now.chargeKw());
      inKwh.add(takes, eta * stage.hours());
      outKwh.add(gives, stage.hours() / eta);
      LinearSum loadKw = new LinearSum().add(stage.electricKw(), 1);
      stage
          .setPoints()
          .put(
              NAME,
              values -> {
                // Where a tie lets a solution do both, one of them alone leaves the same charge at
                // no more cost.
                double kw = now.kwFor(eta * values[takes] - values[gives] / eta);
                double gridKw =
                    loadKw.at(values) + rates.idleKw() + kw - (values[takes] - values[gives]);
                // Where it is meant to balance the house, its own rule does that whatever the
                // forecast's error.
                return Math.abs(gridKw) < ROUNDING_KW ? Double.NaN : kw;
              });
    }

    @Override
    public void advance(List<PlanStage> parts) {
      PlanStage last = parts.get(parts.size() - 1);
      Rates rates = last.circumstances().rates();
      double minKwh = ratings.in(rates).minKwh();
      // A reserve that has risen, or that a measured charge is below, may be out of reach.
      boolean reachable =
          kwh >= ratings.minKwh() && !rates.scheduled().containsKey("battery.min_kwh");
      int after = program.add(0, reachable ? minKwh : 0, ratings.capacityKwh());
      if (!reachable && minKwh > 0) {
        program.atMost(-minKwh).add(after, -1).add(last.breach(program, minKwh), -1);
      }
      LinearSum balance =
          new LinearSum().add(after, 1).add(charge, -1).add(inKwh, -1).add(outKwh, 1);
      program.atMost(constantKwh).add(balance, 1);
      program.atMost(-constantKwh).add(balance, -1);
      if (parts.size() > 1) {
        // The cheap and the dear hours of a block come round once a day.
        double cycles = Math.max(1, parts.stream().mapToDouble(PlanStage::hours).sum() / 24);
        program.atMost(cycles * (ratings.capacityKwh() - minKwh)).add(inKwh, 1);
        program.atMost(cycles * (ratings.capacityKwh() - minKwh)).add(outKwh, 1);
      }
      charge = new LinearSum().add(after, 1);
      constantKwh = 0;
      inKwh = new LinearSum();
      outKwh = new LinearSum();
    }

    /** A variable of its own keeps the worth out of the last step's bill. */
    @Override
    public void valueWhatIsLeft() {
      int left = program.add(-worthPerKwh, 0, ratings.capacityKwh());
      program.atMost(constantKwh).add(left, 1).add(charge, -1);
      program.addConstant(worthPerKwh * kwh);
    }
  }

  @Override
  public Equipment run(Operation step) {
    Rates rates = step.circumstances().rates();
    Ratings now = ratings.in(rates);
    double loadKw = step.load().gridKw();
    double asked =
        Math.max(step.setPoint(NAME).orElse(-loadKw), now.kwFor((now.minKwh() - kwh) / stepHours));
    // The grid's limits come first. PV gives way before the battery does.
    double allowed =
        Math.max(
            Math.min(0, -rates.exportLimitKw() - loadKw - rates.pvKw()),
            Math.min(asked, rates.importLimitKw() - loadKw));
    double mostKw = Math.min(now.chargeKw(), now.kwFor((now.capacityKwh() - kwh) / stepHours));
    double possible = Math.max(-mostSupplyKw(step.circumstances(), 0), Math.min(mostKw, allowed));
    double kw = Math.abs(possible) < ROUNDING_KW ? 0 : possible;
    Battery after = holding(kwh + stepHours * now.kwhPerHourAt(kw));
    step.load()
        .store(kw, Math.max(0, -kw) * stepHours * now.wearPrice(), worthPerKwh * (after.kwh - kwh));
    step.report(KW, kw);
    step.report(KWH, after.kwh);
    return after;
  }

  /** The same with another charge, as far as it can hold that. */
  public Battery holding(double charge) {
    return new Battery(
        ratings, stepHours, worthPerKwh, Math.max(0, Math.min(ratings.capacityKwh(), charge)));
  }

  @Override
  public void save(Memory memory) {
    memory.put(STORED, new Stored(kwh));
  }

  @Override
  public Battery restored(Memory memory) {
    return holding(memory.get(STORED).map(Stored::kwh).orElse(kwh));
  }
}
