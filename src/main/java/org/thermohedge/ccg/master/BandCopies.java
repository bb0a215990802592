package org.thermohedge.ccg.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thermohedge.ccg.BandRecourse;
import org.thermohedge.ccg.FirstStage;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.Vectors;

/**
 * Copies of a band's penalty. Most hinges of most scenarios never bind, so a hinge gets its slack
 * and its row only once a solution of the master has broken it. Scenarios that agree up to a step
 * share that step's slack.
 */
final class BandCopies implements Copies {
  private static final double BROKEN = 1e-11;

  /** A scenario's {@code free + G v}, and which of its limits have a row: lower, upper, lower... */
  private record Copy(double[] level, LinearRow cost, boolean[] written) {}

  /** A limit, and the value of H x from which it is broken. */
  private record Hinge(int limit, double room) {}

  private final BandRecourse band;
  private final Map<Hinge, Integer> slacks = new HashMap<>();
  private final LinearProgram master;
  private final List<Copy> copies = new ArrayList<>();
  private final boolean lazy;
  private final int[] responseVariables;

  /** H x at the master's last solution; before the first, a guess. */
  private final double[] response;

  BandCopies(BandRecourse band, FirstStage first, LinearProgram master, boolean many) {
    this.band = band;
    this.master = master;
    double[] cheapest = new double[first.c().length];
    Arrays.setAll(cheapest, j -> first.c()[j] < 0 ? first.upper()[j] : first.lower()[j]);
    // If c . x has no floor, only the hinges keep the master bounded, and none may be held back.
    lazy = Double.isFinite(Vectors.largest(cheapest));
    response = new double[band.free().length];
    for (int i = 0; i < response.length; i++) {
      response[i] = Vectors.dot(band.h()[i], cheapest);
      if (many) {
        // Half of many scenarios' hinges are broken at the band's edge, and they are enough.
        double free = band.free()[i];
        response[i] = Vectors.clamp(response[i], band.min()[i] - free, band.max()[i] - free);
      }
    }
    responseVariables = new int[many ? response.length : 0];
  }

  @Override
  public void add(double[] v, LinearRow cost) {
    double[] level = new double[response.length];
    Arrays.setAll(level, i -> band.free()[i] + Vectors.dot(band.g()[i], v));
    Copy copy = new Copy(level, cost, new boolean[2 * level.length]);
    copies.add(copy);
    writeBrokenHinges(copy);
  }

  @Override
  public boolean complete(double[] values) {
    Arrays.setAll(response, i -> Vectors.dot(band.h()[i], values));
    boolean grown = false;
    for (Copy copy : copies) {
      grown |= writeBrokenHinges(copy);
    }
    return grown;
  }

  private boolean writeBrokenHinges(Copy copy) {
    boolean grown = false;
    for (int hinge = 0; hinge < copy.written().length; hinge++) {
      int i = hinge / 2;
      double sign = hinge % 2 == 0 ? -1 : 1;
      double room = sign * ((sign < 0 ? band.min()[i] : band.max()[i]) - copy.level()[i]);
      boolean broken = lazy ? sign * response[i] > room + BROKEN : Double.isFinite(room);
      if (broken && !copy.written()[hinge]) {
        copy.cost()
            .add(slacks.computeIfAbsent(new Hinge(hinge, room), this::write), -band.penalty()[i]);
        copy.written()[hinge] = true;
        grown = true;
      }
    }
    return grown;
  }

  private int write(Hinge hinge) {
    int slack = master.addVariable(0, Double.POSITIVE_INFINITY, 0);
    addResponse(
        hinge.limit() / 2,
        hinge.limit() % 2 == 0 ? -1 : 1,
        master.atMost(hinge.room()).add(slack, -1));
    return slack;
  }

  /** Among many scenarios, a variable for each entry of H x keeps the hinges' rows short. */
  private void addResponse(int i, double sign, LinearRow row) {
    if (responseVariables.length == 0) {
      row.add(0, band.h()[i], sign);
      return;
    }
    if (responseVariables[i] == 0) {
      responseVariables[i] =
          master.addVariable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
      master.addRow(0, 0).add(0, band.h()[i], 1).add(responseVariables[i], -1);
    }
    row.add(responseVariables[i], sign);
  }
}
