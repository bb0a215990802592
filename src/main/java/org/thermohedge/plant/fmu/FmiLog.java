package org.thermohedge.plant.fmu;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The callbacks through which an FMU logs. Holding them here keeps them from being collected. */
final class FmiLog {
  private static final int MOST_ARGUMENTS = 6;
  private static final int LONGEST_BYTES = 2000;

  /**
   * FMI 2 logs as printf does, and JNA has no variadic callbacks. But the C conventions pass
   * variadic arguments where named ones would be, so these catch them, to hand them on to snprintf.
   */
  interface Fmi2Logger extends Callback {
    void log(
        Pointer environment,
        Pointer name,
        int status,
        Pointer category,
        @Nullable String format,
        long i1,
        long i2,
        long i3,
        long i4,
        long i5,
        long i6,
        double d1,
        double d2,
        double d3,
        double d4,
        double d5,
        double d6);
  }

  interface Fmi3Logger extends Callback {
    void log(Pointer environment, int status, Pointer category, @Nullable String message);
  }

  private final NativeLibrary c = NativeLibrary.getInstance(Platform.C_LIBRARY_NAME);
  private final Fmi2Logger fmi2;
  private final Fmi3Logger fmi3;

  FmiLog(Consumer<String> lines) {
    fmi2 =
        (environment,
            name,
            status,
            category,
            format,
            i1,
            i2,
            i3,
            i4,
            i5,
            i6,
            d1,
            d2,
            d3,
            d4,
            d5,
            d6) ->
            lines.accept(
                printed(c, String.valueOf(format), i1, i2, i3, i4, i5, i6, d1, d2, d3, d4, d5, d6));
    fmi3 = (environment, status, category, message) -> lines.accept(String.valueOf(message));
  }

  Callback fmi2() {
    return fmi2;
  }

  Callback fmi3() {
    return fmi3;
  }

  /** Sends on what the FMU has printed into C's buffers. */
  void flush() {
    c.getFunction("fflush").invokeInt(new Object[] {null});
  }

  private static String printed(NativeLibrary c, String format, Object... caught) {
    long arguments = format.replace("%%", "").chars().filter(x -> x == '%' || x == '*').count();
    // Apple's ARM convention is the exception: it puts variadic arguments on the stack.
    if (arguments == 0 || arguments > MOST_ARGUMENTS || (Platform.isMac() && Platform.isARM())) {
      return format.replace("%%", "%");
    }
    byte[] text = new byte[LONGEST_BYTES + 1];
    c.getFunction(Platform.isWindows() ? "_snprintf" : "snprintf")
        .invokeInt(
            Stream.concat(Stream.of(text, (long) LONGEST_BYTES, format), Stream.of(caught))
                .toArray());
    return Native.toString(text, StandardCharsets.UTF_8);
  }
}
