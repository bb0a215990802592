package org.thermohedge.columns;

/** A further column of the results. In a file its name is {@code group:subject}. */
public record Detail(Group group, String subject) {
  /** Columns of one meaning. A part may declare a group of its own. */
  public record Group(String prefix) {
    public Detail of(String subject) {
      return new Detail(this, subject);
    }
  }

  /** Each of the plant's states at the step's end, in °C. */
  public static final Group STATE = new Group("state");

  /** The heat drawn from each tank, in kW. */
  public static final Group DRAW = new Group("draw");

  /** The flow temperature of each input that has an emitter, in °C. */
  public static final Group FLOW = new Group("flow");

  /** 1 or 0, for whether the limit of its flow kept each such input from giving more. */
  public static final Group AT_FLOW_LIMIT = new Group("at_flow_limit");

  /** What each of those inputs bought by the model, in kW. */
  public static final Group BOUGHT = new Group("bought");

  /** The parts of the bill, which add up to it. */
  public static final Group BILL = new Group("bill");

  /** The margin on each comfort limit, in K. */
  public static final Group MARGIN = new Group("margin");

  /** The share that each input used of what it could deliver, once that has been below its max. */
  public static final Group LOAD = new Group("load");

  /** The share of each shared machine's capacity that was in use. */
  public static final Group MACHINE_LOAD = new Group("machine_load");

  /** The kelvin by which each source of error moved the tightest zone. */
  public static final Group EFFECT = new Group("effect");

  /** 1 or 0, for whether each source's error lay in its subsets. */
  public static final Group IN_SUBSETS = new Group("in_subsets");

  public static final Detail SOLAR = new Group("weather").of("solar");
  public static final Detail GAINS = new Group("weather").of("gains");
  public static final Detail SOLAR_ERROR = new Group("error").of("solar");
  public static final Detail PV_KW = new Group("power").of("pv");
  public static final Detail BASE_LOAD_KW = new Group("power").of("base_load");
  public static final Detail GRID_KW = new Group("power").of("grid");

  /**
   * How much higher the bill would be for the same moves with no battery, with the worth of its
   * charge counted.
   */
  public static final Detail BATTERY_SAVING = new Group("battery").of("saving");

  /** The column that has this name in a file. */
  public static Detail named(String name) {
    int colon = name.indexOf(':');
    if (colon < 0) {
      throw new IllegalArgumentException(name + " has no group");
    }
    return new Group(name.substring(0, colon)).of(name.substring(colon + 1));
  }

  public String name() {
    return group.prefix() + ":" + subject;
  }
}
