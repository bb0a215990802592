package org.thermohedge.plant.fmu;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The shared libraries that a Linux library needs and this machine lacks. They are read from its
 * ELF sections, since loading it, as ldd does, could run its code.
 */
final class SharedLibraries {
  private static final int ELF_MAGIC = 0x464c457f;
  private static final int SHT_DYNAMIC = 6;
  private static final int DT_NEEDED = 1;
  private static final int DT_RPATH = 15;
  private static final int DT_RUNPATH = 29;
  private static final List<String> SYSTEM_FOLDERS =
      List.of("/lib", "/usr/lib", "/lib64", "/usr/lib64");

  private final List<String> needed = new ArrayList<>();
  private final List<String> folders = new ArrayList<>(SYSTEM_FOLDERS);

  private SharedLibraries() {}

  /** Their names; none for a file that is no 64-bit ELF library. */
  static List<String> missingFor(byte[] library) {
    SharedLibraries found = new SharedLibraries();
    try {
      found.readSections(ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN));
    } catch (IndexOutOfBoundsException damaged) {
      return List.of();
    }
    found.addFolders(Objects.requireNonNullElse(System.getenv("LD_LIBRARY_PATH"), ""));
    String cache = loaderCache();
    return found.needed.stream()
        .filter(name -> !cache.contains("/" + name + "\0") && !found.inFolders(name))
        .toList();
  }

  /** The offsets are those of Elf64_Ehdr, Elf64_Shdr and Elf64_Dyn. */
  private void readSections(ByteBuffer elf) {
    if (elf.getInt(0) != ELF_MAGIC || elf.get(4) != 2) {
      return;
    }
    int headers = elf.getInt(0x28);
    int headerBytes = elf.getChar(0x3a);
    for (int section = 0; section < elf.getChar(0x3c); section++) {
      int header = headers + section * headerBytes;
      if (elf.getInt(header + 4) == SHT_DYNAMIC) {
        int strings = elf.getInt(headers + elf.getInt(header + 0x28) * headerBytes + 0x18);
        for (int entry = elf.getInt(header + 0x18); elf.getLong(entry) != 0; entry += 16) {
          long tag = elf.getLong(entry);
          if (tag == DT_NEEDED) {
            needed.add(text(elf, strings + elf.getInt(entry + 8)));
          } else if (tag == DT_RPATH || tag == DT_RUNPATH) {
            addFolders(text(elf, strings + elf.getInt(entry + 8)));
          }
        }
        return;
      }
    }
  }

  private static String text(ByteBuffer elf, int start) {
    int end = start;
    while (elf.get(end) != 0) {
      end++;
    }
    return StandardCharsets.UTF_8.decode(elf.slice(start, end - start)).toString();
  }

  private void addFolders(String searchPath) {
    Stream.of(searchPath.split(":", -1)).filter(each -> !each.isEmpty()).forEach(folders::add);
  }

  private boolean inFolders(String name) {
    return folders.stream().anyMatch(folder -> new File(folder, name).exists());
  }

  /** It holds the path of each library that ldconfig has found. */
  private static String loaderCache() {
    try {
      return Files.readString(Path.of("/etc/ld.so.cache"), StandardCharsets.ISO_8859_1);
    } catch (IOException noCache) {
      return "";
    }
  }
}
