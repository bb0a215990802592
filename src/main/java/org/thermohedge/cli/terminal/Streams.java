package org.thermohedge.cli.terminal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What the standard streams are connected to. Java 17 cannot tell, but Linux can. */
public final class Streams {
  private Streams() {}

  /** Away from Linux, whether input and output are both terminals. */
  @SuppressWarnings("SystemConsoleNull") // On JDK 22 to 24, at worst a pipe gets the bar too.
  static boolean errorIsTerminal() {
    return target(2)
        .map(device -> device.startsWith("/dev/pts/") || device.startsWith("/dev/tty"))
        .orElseGet(() -> System.console() != null);
  }

  /** A pipe's reader may stop early, as head does, so only a file's errors are faults. */
  public static boolean outputIsFile() {
    return target(1).filter(name -> name.startsWith("/")).isPresent();
  }

  private static Optional<String> target(int descriptor) {
    try {
      return Optional.of(Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString());
    } catch (IOException | UnsupportedOperationException notLinux) {
      return Optional.empty();
    }
  }
}
