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
  private static volatile @Nullable String failure;

  private NativeLibrary() {}

  /** Why it could not load, if that was tried and Java stood in. Asking does not load it. */
  public static Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  static boolean load() {
    return loaded || tryOnce();
  }

  private static synchronized boolean tryOnce() {
    if (!loaded && failure == null) {
      try {
        Loader.loadNativeLibraries();
        // The loader can return without having loaded anything; a native call shows the truth.
        loaded = MPSolver.infinity() > 0;
      } catch (RuntimeException | LinkageError e) {
        failure =
            e instanceof UnsatisfiedLinkError
                ? "it needs a supported platform, and a java.io.tmpdir that it can unpack into and run from"
                : Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
      }
    }
    return loaded;
  }
}
