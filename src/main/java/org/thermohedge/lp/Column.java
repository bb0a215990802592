package org.thermohedge.lp;

/** A variable of a program. */
record Column(double lower, double upper, double cost, boolean integer) {
  Column within(double least, double most) {
    return new Column(least, most, cost, integer);
  }

  boolean isLike(Column other) {
    return lower == other.lower
        && upper == other.upper
        && cost == other.cost
        && integer == other.integer;
  }

  Column costing(double price) {
    return new Column(lower, upper, price, integer);
  }
}
