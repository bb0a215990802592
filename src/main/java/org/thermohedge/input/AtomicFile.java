package org.thermohedge.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;

/**
 * Writes a file whole or not at all, so that a crash or a full disk leaves an earlier one as it
 * was.
 *
 * @hidden
 */
public final class AtomicFile {
  private AtomicFile() {}

  /** Makes the file's folder if need be. */
  public static void write(Path file, byte[] content) throws IOException {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft = folder.resolve(".thermohedge-" + UUID.randomUUID() + ".part");
    try {
      Files.write(draft, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.DSYNC);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /**
   * The refusal for a place that could not be written; {@code fix} is a sentence on the way out.
   */
  public static BadInputException unwritable(Path place, IOException cause, String fix) {
    String why =
        cause instanceof AccessDeniedException
            ? "permission denied"
            : cause instanceof FileAlreadyExistsException
                ? cause.getMessage() + " is in the way"
                : cause.getMessage();
    return new BadInputException(place + " cannot be written (" + why + "). " + fix, cause);
  }
}
