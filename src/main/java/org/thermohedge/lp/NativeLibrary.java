package org.thermohedge.lp;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * OR-Tools' native code, which is loaded when a program first needs it and not before.
 *
 * @hidden
 */
public final class NativeLibrary {
  private static volatile boolean loaded;
  private static volatile @Nullable SolverFailure failure;

  private NativeLibrary() {}

  /** Why it could not load, if that was tried and Java stood in. Asking does not load it. */
  public static Optional<String> failure() {
    return Optional.ofNullable(failure).map(SolverFailure::reason);
  }

  /** Whether it is there. If it is not, that is recorded once among these solvers' failures. */
  static boolean load(Solvers solvers) {
    if (loaded || tryOnce()) {
      return true;
    }
    SolverFailure why = failure;
    if (why != null && !solvers.failures().contains(why)) {
      solvers.record(why);
    }
    return false;
  }

  private static synchronized boolean tryOnce() {
    if (!loaded && failure == null) {
      try {
        Loader.loadNativeLibraries();
        // The loader can return without having loaded anything; a native call shows the truth.
        loaded = MPSolver.infinity() > 0;
      } catch (RuntimeException | LinkageError e) {
        String reason =
            e instanceof UnsatisfiedLinkError
                ? "it needs a supported platform, and a java.io.tmpdir that it can unpack into and run from"
                : Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
        failure = new SolverFailure("OR-Tools could not load:", reason, e);
      }
    }
    return loaded;
  }
}
