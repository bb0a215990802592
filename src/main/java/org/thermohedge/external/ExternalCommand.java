package org.thermohedge.external;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.thermohedge.input.ShellWords;

/**
 * How an external controller is started.
 *
 * @param words the program and its arguments
 * @param folder its working directory
 * @param timeLimit the longest wait for an answer
 * @hidden
 */
public record ExternalCommand(List<String> words, Path folder, Duration timeLimit) {
  /** As a shell would take it, with nothing that could hide a part of it on a terminal. */
  public String shown() {
    return ShellWords.joined(words).replaceAll("[\\p{Cc}\\p{Cf}]", "?");
  }
}
