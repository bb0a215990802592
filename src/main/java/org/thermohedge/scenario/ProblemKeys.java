package org.thermohedge.scenario;

import static org.thermohedge.document.ValueType.choice;
import static org.thermohedge.document.ValueType.count;
import static org.thermohedge.document.ValueType.listOf;
import static org.thermohedge.document.ValueType.nonNegative;
import static org.thermohedge.document.ValueType.number;
import static org.thermohedge.document.ValueType.section;
import static org.thermohedge.document.ValueType.text;
import static org.thermohedge.document.ValueType.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.thermohedge.ccg.FirstStage;
import org.thermohedge.ccg.LinearRecourse;
import org.thermohedge.ccg.Objective;
import org.thermohedge.ccg.TwoStageProblem;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.input.Limit;
import org.thermohedge.lp.Vectors;
import org.thermohedge.uncertainty.Polytope;
import org.thermohedge.uncertainty.Samples;
import org.thermohedge.uncertainty.Union;

/** The keys of a problem file. */
final class ProblemKeys {
  /** Other tools write a bound this large to mean that there is none. */
  private static final double NO_BOUND = 1e20;

  private static final String PER_X = "one for each entry of first_stage.c";
  private static final String PER_Y = "one for each entry of second_stage.b";
  private static final String PER_V = "the stages times the columns of a subset's D";
  private static final String PER_ROW = "one for each entry of second_stage.h";

  private enum Hedge {
    ROBUST,
    KL,
    WASSERSTEIN,
    WASSERSTEIN_ENVELOPE
  }

  private static final List<Hedge> ONLY_KL = List.of(Hedge.KL);
  private static final List<Hedge> SAMPLED = List.of(Hedge.WASSERSTEIN, Hedge.WASSERSTEIN_ENVELOPE);
  private static final ValueType<DocumentNode> VECTOR =
      listOf(number()).as("a list of numbers", list -> list).shared("vector");
  private static final ValueType<DocumentNode> MATRIX =
      listOf(VECTOR).as("a list of rows", list -> list).shared("matrix");
  private static final ValueType<DocumentNode> SIDE =
      listOf(number().with("type", List.of("number", "null")))
          .with("type", List.of("array", "null"))
          .unread()
          .shared("bounds");

  private static final Section BOUNDS = new Section();
  private static final Key<DocumentNode> LOWER =
      BOUNDS.add("lower", SIDE, "the lower bounds, with null for none");
  private static final Key<DocumentNode> UPPER =
      BOUNDS.add("upper", SIDE, "the upper bounds, with null for none");

  private static final Section FIRST = new Section(BOUNDS);
  private static final Key<DocumentNode> C = FIRST.add("c", VECTOR, "the costs of x").required();
  private static final Key<DocumentNode> A = FIRST.add("A", MATRIX, "the left side of A x ≤ q");
  private static final Key<DocumentNode> Q = FIRST.add("q", VECTOR, "the right side of A x ≤ q");
  private static final Key<List<DocumentNode>> INTEGER =
      FIRST
          .add("integer", listOf(whole(0).unread()), "the integer entries of x, by index from 0")
          .orElse(List.of());
  private static final Key<DocumentNode> NAMES =
      FIRST.add("names", listOf(text()).unread(), "a name for each entry of x");

  private static final Section SECOND = new Section(BOUNDS);
  private static final Key<DocumentNode> B = SECOND.add("b", VECTOR, "the costs of y").required();
  private static final Key<DocumentNode> T =
      SECOND.add("T", MATRIX, "the coefficients of x").required();
  private static final Key<DocumentNode> W =
      SECOND.add("W", MATRIX, "the coefficients of y").required();
  private static final Key<DocumentNode> M =
      SECOND.add("M", MATRIX, "the coefficients of v").required();
  private static final Key<DocumentNode> H = SECOND.add("h", VECTOR, "the right side").required();

  private static final Section POLYTOPE = new Section();
  private static final Key<DocumentNode> ROWS =
      POLYTOPE.add("D", MATRIX, "the left side of D v ≤ d").required();
  private static final Key<DocumentNode> LIMITS =
      POLYTOPE.add("d", VECTOR, "the right side of D v ≤ d").required();

  private static final Section UNION = new Section();
  private static final Key<List<DocumentNode>> SUBSETS =
      UNION
          .add(
              "subsets",
              listOf(section(POLYTOPE), Limit.SUBSETS, "Merge some of them."),
              "bounded polytopes")
          .required();
  private static final Key<Integer> STAGES =
      UNION
          .add(
              "stages",
              count(Limit.HORIZON, "Use fewer stages."),
              "the blocks of v, each in any one subset")
          .orElse(1);

  private static final Section HEDGE = new Section();
  private static final Key<Hedge> TYPE =
      HEDGE.add("type", choice(Hedge.class), "how the second stage's cost is weighed").required();
  private static final Key<DocumentNode> PROBABILITIES =
      HEDGE
          .add("probabilities", VECTOR, "a probability for each subset")
          .onlyFor(ONLY_KL)
          .required();
  private static final Key<Double> RHO =
      HEDGE.add("rho", nonNegative(), "the radius of the KL ball").onlyFor(ONLY_KL).required();
  private static final Key<Integer> BRANCHING =
      HEDGE.add("branching", whole(1), "the stages that it branches on").onlyFor(ONLY_KL).orElse(1);
  private static final Key<Double> EPSILON =
      HEDGE
          .add("epsilon", nonNegative(), "the whole Wasserstein radius")
          .onlyFor(SAMPLED)
          .required();
  private static final Key<DocumentNode> SAMPLES =
      HEDGE.add("samples", MATRIX, "a row for each sample").onlyFor(SAMPLED).required();

  static final Section KEYS = new Section();
  private static final Key<DocumentNode> FIRST_STAGE =
      KEYS.add("first_stage", section(FIRST), "the program min c·x with A x ≤ q").required();
  private static final Key<DocumentNode> SECOND_STAGE =
      KEYS.add("second_stage", section(SECOND), "the program min b·y with T x + W y + M v ≤ h")
          .required();
  private static final Key<DocumentNode> UNCERTAINTY =
      KEYS.add("uncertainty", section(UNION), "the set of v").required();
  private static final Key<DocumentNode> OBJECTIVE =
      KEYS.add("objective", section(HEDGE), "the hedge").required();

  private ProblemKeys() {}

  static ProblemFile read(DocumentNode root) {
    FirstStage first = firstStage(FIRST_STAGE.in(KEYS.check(root)));
    int n = first.c().length;
    Union union = union(UNCERTAINTY.in(root));
    return new ProblemFile(
        new TwoStageProblem(
            first,
            recourse(SECOND_STAGE.in(root), n, union.dimension()),
            union,
            objective(OBJECTIVE.in(root), union)),
        names(NAMES.at(FIRST_STAGE.at(root)), n));
  }

  private static FirstStage firstStage(DocumentNode node) {

    double[] c = C.in(node).notEmpty().vector();
    boolean rows = A.isIn(node) || Q.isIn(node);
    double[] q = rows ? Q.in(node, "A is given").vector() : new double[0];
    double[][] a =
        rows
            ? A.in(node, "q is given")
                .matrix(q.length, "one for each entry of first_stage.q", c.length, PER_X)
            : new double[0][];
    int[] integer =
        INTEGER.in(node).stream().mapToInt(index -> index.integer(0, c.length - 1)).toArray();
    double[][] bounds = bounds(node, c.length, PER_X);
    return new FirstStage(c, a, q, bounds[0], bounds[1], integer);
  }

  private static List<String> names(DocumentNode node, int n) {
    return node.isPresent()
        ? entries(node, n, PER_X).stream().map(DocumentNode::text).toList()
        : IntStream.range(0, n).mapToObj(j -> "x[" + j + "]").toList();
  }

  private static LinearRecourse recourse(DocumentNode node, int n, int dimension) {

    double[] b = B.in(node).vector();
    double[] h = H.in(node).vector();
    double[][] bounds = bounds(node, b.length, PER_Y);
    return new LinearRecourse(
        b,
        T.in(node).matrix(h.length, PER_ROW, n, PER_X),
        W.in(node).matrix(h.length, PER_ROW, b.length, PER_Y),
        M.in(node).matrix(h.length, PER_ROW, dimension, PER_V),
        h,
        bounds[0],
        bounds[1]);
  }

  /** A stage's lower and upper bounds. */
  private static double[][] bounds(DocumentNode stage, int length, String why) {
    double[] lower = side(LOWER.at(stage), length, why, -1);
    double[] upper = side(UPPER.at(stage), length, why, 1);
    for (int j = 0; j < length; j++) {
      if (lower[j] > upper[j]) {
        throw LOWER
            .at(stage)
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

    List<DocumentNode> entries = SUBSETS.in(node);
    int stages = STAGES.in(node);
    int size = ROWS.in(entries.get(0)).notEmpty().items().get(0).notEmpty().items().size();
    Limit.UNCERTAIN_VALUES.check(
        (double) size * stages, node.where(), "Use fewer stages or columns.");
    List<Polytope> subsets = new ArrayList<>();
    for (DocumentNode entry : entries) {
      double[] limits = LIMITS.in(entry).notEmpty().vector();
      double[][] rows =
          ROWS.in(entry)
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

    Hedge type = TYPE.in(node);
    for (Key<?> key : HEDGE.keys()) {
      if (!key.appliesTo(type) && node.keys().contains(key.name())) {
        throw key.at(node)
            .refuse(
                "has no meaning for type "
                    + TYPE.at(node).text()
                    + ". Remove it, or change the type.");
      }
    }
    return switch (type) {
      case ROBUST -> new Objective.Robust();
      case KL -> kl(node, union);
      case WASSERSTEIN ->
          new Objective.Wasserstein(samples(SAMPLES.in(node), union), EPSILON.in(node));
      case WASSERSTEIN_ENVELOPE ->
          new Objective.WassersteinEnvelope(samples(SAMPLES.in(node), union), EPSILON.in(node));
    };
  }

  private static Objective kl(DocumentNode node, Union union) {
    return new Objective.Kl(
        entries(PROBABILITIES.in(node), union.subsets().size(), "one for each subset").stream()
            .mapToDouble(p -> p.number(0, 1))
            .toArray(),
        RHO.in(node),
        BRANCHING.at(node).optional(n -> n.integer(1, union.stages())).orElse(BRANCHING.in(node)));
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
