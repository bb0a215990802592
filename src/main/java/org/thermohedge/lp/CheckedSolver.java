package org.thermohedge.lp;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thermohedge.lp.LpMethod.Claim;
import org.thermohedge.lp.LpResult.State;

/**
 * Solves a program's linear relaxation, and checks the answer with a {@link Certificate}. If that
 * fails, the next solver is asked, on the program and on a rescaled copy.
 */
final class CheckedSolver implements AutoCloseable {
  /** What an auxiliary program's optimum must exceed to be more than its tolerances. */
  private static final double CLEAR = 1e-10;

  private enum SolverKind {
    SIMPLEX("The dual simplex method"),
    INTERIOR("The interior-point method"),
    OJALGO("ojAlgo"),
    OJALGO_REVISED("ojAlgo's revised simplex method"),
    GLOP_WARM("GLOP"),
    GLOP_CAREFUL("GLOP's primal method"),
    GLOP_LARGE("GLOP with presolve");

    final String label;

    SolverKind(String label) {
      this.label = label;
    }
  }

  private final LinearProgram program;

  /** The first solver, which keeps its basis. */
  private @Nullable LpMethod warm;

  /** Of the last optimum that a solver claimed. */
  private @Nullable Certificate certificate;

  CheckedSolver(LinearProgram program) {
    this.program = program;
  }

  LpResult solve(Deadline deadline) {
    return solve(deadline, true);
  }

  /** As {@link LinearProgram#boundWith}. */
  double boundWith(double[] costChange) {
    return Objects.requireNonNull(certificate).boundWith(costChange);
  }

  private LpResult solve(Deadline deadline, boolean mayLackOptimum) {
    if (deadline.passed()) {
      return LpResult.without(State.TIME_LIMIT);
    }
    List<SolverKind> kinds = kinds();
    LpMethod first = warm == null ? open(kinds.get(0), program) : warm;
    warm = first;
    LpResult result = ask(kinds.get(0), () -> first.solve(deadline), mayLackOptimum, deadline);
    if (result.state() != State.FAILED) {
      return result;
    }
    close();
    Rescaled rescaled = new Rescaled(program);
    for (int k = 0; k < 2 * kinds.size() && result.state() == State.FAILED; k++) {
      boolean asGiven = k % 2 == 0;
      try (LpMethod method = open(kinds.get(k / 2), asGiven ? program : rescaled.copy)) {
        Supplier<Claim> solve =
            () -> asGiven ? method.solve(deadline) : rescaled.original(method.solve(deadline));
        result = ask(kinds.get(k / 2), solve, mayLackOptimum, deadline);
      }
    }
    return result;
  }

  /** One solver's checked answer. A failure is recorded, with what the solver threw. */
  private LpResult ask(
      SolverKind kind, Supplier<Claim> solve, boolean mayLackOptimum, Deadline deadline) {
    Claim claim;
    try {
      claim = solve.get();
    } catch (RuntimeException thrown) {
      program.solvers.record(new SolverFailure(kind.label, "threw an exception", thrown));
      return LpResult.without(State.FAILED);
    }
    LpResult result = checked(claim, mayLackOptimum, deadline);
    if (result.state() == State.FAILED) {
      String reason =
          claim.state() == State.FAILED
              ? "did not finish"
              : "gave an answer (" + claim.state() + ") that failed the check";
      program.solvers.record(new SolverFailure(kind.label, reason, null));
    }
    return result;
  }

  private List<SolverKind> kinds() {
    if (program.isLarge()) {
      return switch (program.solvers.first) {
        case OJALGO -> List.of(SolverKind.INTERIOR, SolverKind.SIMPLEX);
        case ORTOOLS ->
            List.of(SolverKind.GLOP_LARGE, SolverKind.INTERIOR, SolverKind.GLOP_CAREFUL);
        case AUTO -> List.of(SolverKind.INTERIOR, SolverKind.GLOP_LARGE, SolverKind.GLOP_CAREFUL);
      };
    }
    if (program.solvers.first == Solver.OJALGO
        || (program.solvers.first == Solver.ORTOOLS && !NativeLibrary.load(program.solvers))) {
      return List.of(SolverKind.OJALGO, SolverKind.OJALGO_REVISED, SolverKind.SIMPLEX);
    }
    return program.solvers.first == Solver.ORTOOLS
        ? List.of(
            SolverKind.GLOP_WARM, SolverKind.GLOP_CAREFUL, SolverKind.SIMPLEX, SolverKind.OJALGO)
        : List.of(SolverKind.SIMPLEX, SolverKind.GLOP_CAREFUL, SolverKind.OJALGO);
  }

  /** Where OR-Tools cannot load, the dual simplex method stands in. */
  private static LpMethod open(SolverKind kind, LinearProgram program) {
    if (kind == SolverKind.OJALGO || kind == SolverKind.OJALGO_REVISED) {
      return new OjAlgo(program, kind == SolverKind.OJALGO_REVISED);
    }
    if (kind == SolverKind.INTERIOR) {
      return new InteriorPoint(program);
    }
    if (kind == SolverKind.SIMPLEX || !NativeLibrary.load(program.solvers)) {
      return new DualSimplex(program);
    }
    return new OrTools(
        program,
        switch (kind) {
          case GLOP_WARM -> OrTools.WARM;
          case GLOP_LARGE -> OrTools.LARGE;
          default -> OrTools.CAREFUL;
        });
  }

  private LpResult checked(Claim claim, boolean mayLackOptimum, Deadline deadline) {
    State state = claim.state();
    if (state == State.OPTIMAL) {
      certificate = new Certificate(program, claim.values(), claim.prices());
      return certificate.optimum();
    }
    if (state != State.INFEASIBLE && state != State.UNBOUNDED) {
      return LpResult.without(state);
    }
    if (!mayLackOptimum) {
      return LpResult.without(State.FAILED);
    }
    if (Certificate.provesInfeasible(program, claim.prices())) {
      return LpResult.without(State.INFEASIBLE);
    }
    // To each library one of these two states also means "infeasible or unbounded".
    LpResult violation = optimumOf(Certificate.violation(program), deadline);
    if (!violation.isOptimal() || violation.bound() > CLEAR) {
      return violation.isOptimal() ? LpResult.without(State.INFEASIBLE) : violation;
    }
    LpResult direction = optimumOf(Certificate.directions(program), deadline);
    return direction.isOptimal()
        ? LpResult.without(direction.bound() < -CLEAR ? State.UNBOUNDED : State.FAILED)
        : direction;
  }

  private static LpResult optimumOf(LinearProgram auxiliary, Deadline deadline) {
    try (CheckedSolver solver = new CheckedSolver(auxiliary)) {
      return solver.solve(deadline, false);
    }
  }

  @Override
  public void close() {
    if (warm != null) {
      warm.close();
      warm = null;
    }
  }
}
