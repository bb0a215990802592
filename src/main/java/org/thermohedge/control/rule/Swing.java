package org.thermohedge.control.rule;

import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Remembering;
import org.thermohedge.memory.Slot;

/**
 * Around what, and how widely, an input may be varied, as shares of its range. Both are learned
 * from the plant, since one heater moves its room by 0.1 K in a step and another by 50.
 */
final class Swing implements Remembering {
  private record Learned(
      double centre,
      double width,
      double lastShare,
      double lastCelsius,
      double lastRiseKelvin,
      double products,
      double squares) {}

  private static final Slot<Learned> LEARNED =
      new Slot<>("excitation", Learned.class, Lifetime.MODEL);

  /** A full swing moves the zone by at most this share of its span in one step. */
  private static final double LOOP_GAIN = 0.8;

  private static final double FIRST_WIDTH = 0.1;
  private static final double FASTEST_GROWTH = 2;
  private static final double MEMORY_HOURS = 72;

  /** While the input has hardly changed, a jump of the zone is more likely the weather's doing. */
  private static final double DOUBT = 0.005;

  /**
   * How slowly the centre follows at a full swing. A narrow one needs it to keep up with the sun.
   */
  private static final double CENTRE_HOURS = 12;

  private static final double FEWEST_CENTRE_STEPS = 2;

  private final Slot<Learned> slot;
  private final double stepHours;
  private double centre = 0.15;
  private double width = FIRST_WIDTH;
  private double lastShare = Double.NaN;
  private double lastCelsius = Double.NaN;
  private double lastRiseKelvin = Double.NaN;

  /** The sums of a regression of the change in the zone's rise on the change in the input. */
  private double products;

  private double squares;

  Swing(int input, double stepHours) {
    slot = LEARNED.of(input);
    this.stepHours = stepHours;
  }

  /** The share for a signal that is mostly from −2 to 2, and a zone that may use this span. */
  double share(double signal, double spanKelvin) {
    double fitting =
        products == 0 ? width : LOOP_GAIN * spanKelvin * (squares + DOUBT) / Math.abs(products);
    width = Math.min(1, Math.min(fitting, FASTEST_GROWTH * width));
    return Math.max(0, Math.min(1, centre + width * signal / 2));
  }

  /** Takes in the share that was applied in a step, and the zone at its end. */
  void observe(double share, double celsius) {
    double riseKelvin = celsius - lastCelsius;
    double product = (share - lastShare) * (riseKelvin - lastRiseKelvin);
    if (!Double.isNaN(product) && share != lastShare) {
      double kept = Math.exp(-stepHours / MEMORY_HOURS);
      products = kept * products + product;
      squares = kept * squares + (share - lastShare) * (share - lastShare);
    }
    double steps = Math.max(FEWEST_CENTRE_STEPS, CENTRE_HOURS * width / stepHours);
    centre -= Math.expm1(-1 / steps) * (share - centre);
    lastShare = share;
    lastCelsius = celsius;
    lastRiseKelvin = riseKelvin;
  }

  @Override
  public void save(Memory memory) {
    memory.put(
        slot,
        new Learned(centre, width, lastShare, lastCelsius, lastRiseKelvin, products, squares));
  }

  @Override
  public void restore(Memory memory) {
    memory
        .get(slot)
        .ifPresent(
            saved -> {
              centre = saved.centre();
              width = saved.width();
              lastShare = saved.lastShare();
              lastCelsius = saved.lastCelsius();
              lastRiseKelvin = saved.lastRiseKelvin();
              products = saved.products();
              squares = saved.squares();
            });
  }
}
