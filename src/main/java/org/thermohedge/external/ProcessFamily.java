package org.thermohedge.external;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * A process and all that it starts. Where there is {@code setsid}, as on Linux, it leads a session
 * of its own, by which its children are found even after it has crashed. Elsewhere they are found
 * only while it lives.
 */
final class ProcessFamily {
  private static final Path SETSID = Path.of("/usr/bin/setsid");
  private static final long DYING_SECONDS = 5;

  private final Process leader;
  private final Set<ProcessHandle> members = new HashSet<>();

  /** Starts the words as they are, with no shell. */
  ProcessFamily(List<String> command, Path folder, Map<String, String> environment)
      throws IOException {
    List<String> words = new ArrayList<>(command);
    if (words.get(0).contains("/")) {
      words.set(0, folder.resolve(words.get(0)).toString());
    }
    if (Files.isExecutable(SETSID)) {
      words.addAll(0, List.of(SETSID.toString(), "--"));
    }
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().putAll(environment);
    leader = builder.start();
  }

  Process leader() {
    return leader;
  }

  /** Notes the leader's descendants, which lose their link to it when it ends. */
  synchronized void noteDescendants() {
    leader.descendants().forEach(members::add);
  }

  synchronized void kill() {
    noteDescendants();
    // Unlike the process's own method, the handle's leaves its last output to be read.
    leader.toHandle().destroyForcibly();
    // A member may start another while it is being killed.
    do {
      members.forEach(ProcessHandle::destroyForcibly);
    } while (members.addAll(ProcessHandle.allProcesses().filter(this::isInSession).toList()));
    leader.onExit().completeOnTimeout(leader, DYING_SECONDS, TimeUnit.SECONDS).join();
  }

  private boolean isInSession(ProcessHandle process) {
    try {
      // The line is: pid (name) state parent group session ...
      String line =
          new String(
              Files.readAllBytes(Path.of("/proc/" + process.pid() + "/stat")),
              StandardCharsets.ISO_8859_1);
      String[] fields = line.substring(line.lastIndexOf(')') + 1).strip().split(" ", 5);
      return fields.length == 5 && fields[3].equals(Long.toString(leader.pid()));
    } catch (IOException endedOrNotLinux) {
      return false;
    }
  }
}
