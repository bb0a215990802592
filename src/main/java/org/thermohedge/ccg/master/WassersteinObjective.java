package org.thermohedge.ccg.master;

import java.util.Arrays;
import java.util.List;
import org.thermohedge.ccg.search.Region;
import org.thermohedge.ccg.search.Toll;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.Vectors;
import org.thermohedge.uncertainty.Samples;
import org.thermohedge.uncertainty.Union;

/**
 * {@code lambda * radius + sum weight * theta}: a branch for each sample, whose toll is lambda for
 * each unit of distance from it.
 */
class WassersteinObjective implements MasterObjective {
  final double[][] samples;
  final int lambda;
  private final double[] weights;
  private final double radius;
  private final Region region;

  WassersteinObjective(Samples samples, double radius, Union union, LinearProgram master) {
    this.samples = samples.points();
    this.weights = Vectors.scaled(samples.weights(), 1 / Arrays.stream(samples.weights()).sum());
    region = Region.of(union);
    // Once all the mass can reach any point, more radius changes nothing but the conditioning.
    this.radius = Math.min(radius, Vectors.distance(region.corner(-1), region.corner(1)));
    lambda = master.addVariable(0, Double.POSITIVE_INFINITY, this.radius);
    for (double weight : weights) {
      master.addVariable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, weight);
    }
  }

  @Override
  public int branches() {
    return samples.length;
  }

  @Override
  public Region region(int branch) {
    return region;
  }

  @Override
  public int theta(int branch) {
    return lambda + 1 + branch;
  }

  @Override
  public double value(double[] worst, double[] values) {
    return radius * rate(values) + Vectors.dot(weights, worst);
  }

  double rate(double[] values) {
    return Math.max(0, values[lambda]);
  }

  @Override
  public List<double[]> seeds(int branch) {
    return List.of(samples[branch]);
  }

  @Override
  public Toll toll(int branch, double[] values) {
    return new Toll(samples[branch], rate(values), new double[samples[branch].length]);
  }

  @Override
  public void addToll(int branch, double[] v, LinearRow row) {
    row.add(lambda, Vectors.distance(v, samples[branch]));
  }
}
