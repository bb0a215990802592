package org.thermohedge.cli.plan;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.thermohedge.input.AtomicFile;
import org.thermohedge.input.BadInputException;
import org.thermohedge.memory.Memory;

/**
 * The file that carries a memory from call to call. One call at a time has it open. It is replaced
 * whole or not at all, and one that cannot be used is copied aside first.
 */
final class MemoryFile implements AutoCloseable {
  private static final String FIX = "Give --memory a file in a folder that you may write to.";
  private static final Duration POLL = Duration.ofMillis(50);
  private static final long LARGEST_BYTES = 256L << 20;

  private final Path file;
  private final FileChannel lock;
  private byte[] stored = new byte[0];
  private boolean damaged;

  private MemoryFile(Path file, FileChannel lock) {
    this.file = file;
    this.lock = lock;
  }

  /** Waits for any other call to finish. The system frees the lock of one that was killed. */
  static MemoryFile open(Path given, Duration patience) {
    if (Files.exists(given) && !Files.isRegularFile(given)) {
      throw new BadInputException("--memory " + given + " is not a plain file. " + FIX);
    }
    try {
      Path file = Files.isSymbolicLink(given) && Files.exists(given) ? given.toRealPath() : given;
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      // The memory itself is replaced at each call, so a lock on it would not last.
      FileChannel lock = FileChannel.open(Path.of(file + ".lock"), CREATE, WRITE);
      for (long polls = patience.dividedBy(POLL); !tryLock(lock); polls--) {
        if (polls <= 0) {
          lock.close();
          throw new BadInputException(
              "Another call has held "
                  + given
                  + " for over "
                  + patience.toSeconds()
                  + " s, so this one changed nothing. Let that one finish, or give the controller a time_limit.");
        }
        LockSupport.parkNanos(POLL.toNanos());
      }
      return new MemoryFile(file, lock);
    } catch (IOException e) {
      throw AtomicFile.unwritable(given, e, FIX);
    }
  }

  /** Reads a memory and leaves no trace. It needs no lock, since a call replaces the file whole. */
  static Memory peek(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          "--memory " + file + " does not exist. Name the file that plan keeps.");
    }
    return MemoryJson.parse(bytesOf(file), file)
        .orElseThrow(
            () ->
                new BadInputException(
                    file + " is empty or damaged. The next call of plan starts it afresh."));
  }

  private static byte[] bytesOf(Path file) {
    try {
      if (Files.exists(file) && Files.size(file) > LARGEST_BYTES) {
        throw MemoryJson.foreign(file);
      }
      return Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
    } catch (IOException e) {
      throw new BadInputException(file + " cannot be read. Check its permissions.", e);
    }
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldByAnotherThread) {
      return false;
    }
  }

  /** Empty where the file is absent, empty or damaged. */
  Memory read(Consumer<String> notices) {
    stored = bytesOf(file);
    if (stored.length == 0) {
      return Memory.empty();
    }
    return MemoryJson.parse(stored, file)
        .orElseGet(
            () -> {
              damaged = true;
              notices.accept(
                  "warning: " + file + " is damaged, so this is planned as a first call.");
              return Memory.empty();
            });
  }

  /**
   * Replaces the file. {@code keepOld} asks for a copy of it first, which a damaged one always
   * gets.
   */
  void write(Memory memory, boolean keepOld, Consumer<String> notices) {
    try {
      if (damaged || keepOld) {
        int number = 1;
        while (Files.exists(Path.of(file + ".old-" + number))) {
          number++;
        }
        AtomicFile.write(Path.of(file + ".old-" + number), stored);
        notices.accept("The old memory is kept as " + file + ".old-" + number + ".");
      }
      AtomicFile.write(file, MemoryJson.bytes(memory));
    } catch (IOException e) {
      throw AtomicFile.unwritable(file, e, "It is as the last call left it. " + FIX);
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
