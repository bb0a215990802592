package org.thermohedge.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.thermohedge.ccg.FirstStage;
import org.thermohedge.ccg.LinearRecourse;
import org.thermohedge.ccg.Objective;
import org.thermohedge.ccg.TwoStageProblem;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.input.Limit;
import org.thermohedge.lp.Vectors;
import org.thermohedge.uncertainty.Polytope;
import org.thermohedge.uncertainty.Samples;
import org.thermohedge.uncertainty.Union;

/**
 * A two-stage problem as read from a JSON or YAML file.
 *
 * @param names a name for each entry of x
 */
@API(status = STABLE)
public record ProblemFile(TwoStageProblem problem, List<String> names) {
  /** Only ThermoHedge makes these, so they may gain components. */
  @API(status = INTERNAL)
  public ProblemFile {}

  /** Other tools write a bound this large to mean that there is none. */
  private static final double NO_BOUND = 1e20;

  private static final String PER_X = "one for each entry of first_stage.c";
  private static final String PER_Y = "one for each entry of second_stage.b";
  private static final String PER_V = "the stages times the columns of a subset's D";
  private static final String PER_ROW = "one for each entry of second_stage.h";

  /** Reads a file, or refuses it with the line and the key. */
  public static ProblemFile read(Path file) {
    DocumentNode root =
        DocumentKind.PROBLEM
            .read(file)
            .allow("first_stage", "second_stage", "uncertainty", "objective");
    FirstStage first = firstStage(root.get("first_stage").required());
    int n = first.c().length;
    Union union = union(root.get("uncertainty").required());
    return new ProblemFile(
        new TwoStageProblem(
            first,
            recourse(root.get("second_stage").required(), n, union.dimension()),
            union,
            objective(root.get("objective").required(), union)),
        names(root.get("first_stage").get("names"), n));
  }

  private static FirstStage firstStage(DocumentNode node) {
    node.allow("c", "A", "q", "lower", "upper", "integer", "names");
    double[] c = node.get("c").notEmpty().vector();
    boolean rows = node.get("A").isPresent() || node.get("q").isPresent();
    double[] q = rows ? node.get("q").vector() : new double[0];
    double[][] a =
        rows
            ? node.get("A").matrix(q.length, "one for each entry of first_stage.q", c.length, PER_X)
            : new double[0][];
    int[] integer =
        node.get("integer").optional(DocumentNode::items).orElse(List.of()).stream()
            .mapToInt(index -> index.integer(0, c.length - 1))
            .toArray();
    double[][] bounds = bounds(node, c.length, PER_X);
    return new FirstStage(c, a, q, bounds[0], bounds[1], integer);
  }

  private static List<String> names(DocumentNode node, int n) {
    return node.isPresent()
        ? entries(node, n, PER_X).stream().map(DocumentNode::text).toList()
        : IntStream.range(0, n).mapToObj(j -> "x[" + j + "]").toList();
  }

  private static LinearRecourse recourse(DocumentNode node, int n, int dimension) {
    node.allow("b", "T", "W", "M", "h", "lower", "upper");
    double[] b = node.get("b").vector();
    double[] h = node.get("h").vector();
    double[][] bounds = bounds(node, b.length, PER_Y);
    return new LinearRecourse(
        b,
        node.get("T").matrix(h.length, PER_ROW, n, PER_X),
        node.get("W").matrix(h.length, PER_ROW, b.length, PER_Y),
        node.get("M").matrix(h.length, PER_ROW, dimension, PER_V),
        h,
        bounds[0],
        bounds[1]);
  }

  /** A stage's lower and upper bounds. */
  private static double[][] bounds(DocumentNode stage, int length, String why) {
    double[] lower = side(stage.get("lower"), length, why, -1);
    double[] upper = side(stage.get("upper"), length, why, 1);
    for (int j = 0; j < length; j++) {
      if (lower[j] > upper[j]) {
        throw stage
            .get("lower")
            .items()
            .get(j)
            .expected("at most its upper bound of " + DocumentNode.plain(upper[j]));
      }
    }
    return new double[][] {lower, upper};
  }

  private static double[] side(DocumentNode node, int length, String why, int sign) {
    double none = sign * Double.POSITIVE_INFINITY;
    if (!node.isPresent()) {
      return Vectors.filled(length, none);
    }
    return entries(node, length, why).stream()
        .mapToDouble(
            entry ->
                entry
                    .optional(DocumentNode::number)
                    .filter(bound -> sign * bound < NO_BOUND)
                    .orElse(none))
        .toArray();
  }

  private static Union union(DocumentNode node) {
    node.allow("subsets", "stages");
    List<DocumentNode> entries = node.get("subsets").notEmpty().items();
    Limit.SUBSETS.check(entries.size(), node.get("subsets").where(), "Merge some of them.");
    int stages =
        node.get("stages").optional(n -> n.count(Limit.HORIZON, "Use fewer stages.")).orElse(1);
    int size =
        entries.get(0).allow("D", "d").get("D").notEmpty().items().get(0).notEmpty().items().size();
    Limit.UNCERTAIN_VALUES.check(
        (double) size * stages, node.where(), "Use fewer stages or columns.");
    List<Polytope> subsets = new ArrayList<>();
    for (DocumentNode entry : entries) {
      double[] limits = entry.allow("D", "d").get("d").notEmpty().vector();
      double[][] rows =
          entry
              .get("D")
              .matrix(
                  limits.length,
                  "one for each entry of d",
                  size,
                  "like the first row of the first subset");
      Polytope subset = new Polytope(rows, limits);
      if (subset.fault().isPresent()) {
        throw entry.refuse(subset.fault().get());
      }
      subsets.add(subset);
    }
    return new Union(subsets, stages);
  }

  private static Objective objective(DocumentNode node, Union union) {
    node.allow("type", "probabilities", "rho", "branching", "epsilon", "samples");
    String type =
        node.get("type").choice(List.of("robust", "kl", "wasserstein", "wasserstein-envelope"));
    List<String> used =
        switch (type) {
          case "robust" -> List.of("type");
          case "kl" -> List.of("type", "probabilities", "rho", "branching");
          default -> List.of("type", "epsilon", "samples");
        };
    for (String key : node.keys()) {
      if (!used.contains(key)) {
        throw node.get(key)
            .refuse("has no meaning for type " + type + ". Remove it, or change the type.");
      }
    }
    return switch (type) {
      case "robust" -> new Objective.Robust();
      case "kl" -> kl(node, union);
      case "wasserstein" ->
          new Objective.Wasserstein(
              samples(node.get("samples"), union), node.get("epsilon").nonNegative());
      default ->
          new Objective.WassersteinEnvelope(
              samples(node.get("samples"), union), node.get("epsilon").nonNegative());
    };
  }

  private static Objective kl(DocumentNode node, Union union) {
    return new Objective.Kl(
        entries(node.get("probabilities"), union.subsets().size(), "one for each subset").stream()
            .mapToDouble(p -> p.number(0, 1))
            .toArray(),
        node.get("rho").nonNegative(),
        node.get("branching").optional(n -> n.integer(1, union.stages())).orElse(1));
  }

  private static Samples samples(DocumentNode node, Union union) {
    List<DocumentNode> rows = node.notEmpty().items();
    Limit.SAMPLES.check(rows.size(), node.where(), "Use fewer.");
    return Samples.equallyLikely(
        rows.stream().map(row -> row.vector(union.dimension(), PER_V)).toArray(double[][]::new));
  }

  private static List<DocumentNode> entries(DocumentNode list, int length, String why) {
    List<DocumentNode> items = list.items();
    if (items.size() != length) {
      throw list.refuse("has " + items.size() + " entries but needs " + length + ", " + why + ".");
    }
    return items;
  }
}
