package org.thermohedge.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Opens the gzip and zip files in which weather services hand out their tables. */
final class Unpacking {
  private static final Pattern DATA_MEMBER =
      Pattern.compile("(?i)(.*/)?produkt_[^/]*|.*\\.epw|resources/.*\\.mos");
  private static final int MOST_MEMBERS = 1000;

  private record Member(String name, long length) {}

  private Unpacking() {}

  /** The bytes themselves, or those of the one data file that they pack. */
  static byte[] unpacked(Path file, byte[] bytes, Limit size) {
    try {
      if (startsWith(bytes, 0x1F, 0x8B)) {
        long length =
            checkSize(new GZIPInputStream(new ByteArrayInputStream(bytes)), 0, file, size);
        return TextFile.take(new GZIPInputStream(new ByteArrayInputStream(bytes)), length);
      }
      if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
        throw workbook(file);
      }
      if (startsWith(bytes, 'P', 'K', 3, 4)) {
        return bytesOf(bytes, dataMember(file, members(file, bytes, size)));
      }
      return bytes;
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(
          file + " is a damaged archive. Download it again, or unpack it yourself.", e);
    }
  }

  private static boolean startsWith(byte[] bytes, int... magic) {
    return bytes.length >= magic.length
        && IntStream.range(0, magic.length).allMatch(i -> (bytes[i] & 0xFF) == magic[i]);
  }

  /** Counts without keeping, so that a small file cannot fill the memory. Returns the new total. */
  private static long checkSize(InputStream in, long before, Path file, Limit size)
      throws IOException {
    byte[] buffer = new byte[1 << 16];
    long total = before;
    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
      total += read;
      size.check((double) total, file + ", unpacked", TextFile.SHRINK);
    }
    return total;
  }

  private static ZipInputStream zip(byte[] bytes) {
    return new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1);
  }

  private static List<Member> members(Path file, byte[] bytes, Limit size) throws IOException {
    List<Member> members = new ArrayList<>();
    try (ZipInputStream zip = zip(bytes)) {
      long total = 0;
      for (ZipEntry entry = zip.getNextEntry();
          entry != null && members.size() < MOST_MEMBERS;
          entry = zip.getNextEntry()) {
        long before = total;
        total = checkSize(zip, total, file, size);
        if (!entry.isDirectory() && !entry.getName().startsWith("__MACOSX/")) {
          members.add(new Member(entry.getName(), total - before));
        }
      }
    }
    return members;
  }

  private static Member dataMember(Path file, List<Member> members) {
    List<String> names = members.stream().map(Member::name).toList();
    if (names.contains("[Content_Types].xml") || names.contains("mimetype")) {
      throw workbook(file);
    }
    List<Member> data =
        members.size() == 1
            ? members
            : members.stream()
                .filter(member -> DATA_MEMBER.matcher(member.name()).matches())
                .toList();
    if (data.size() != 1) {
      throw new BadInputException(
          file
              + " is an archive of "
              + names.size()
              + " files. Unpack it, and give the one that you want.");
    }
    return data.get(0);
  }

  private static byte[] bytesOf(byte[] bytes, Member member) throws IOException {
    try (ZipInputStream zip = zip(bytes)) {
      ZipEntry entry = zip.getNextEntry();
      while (entry != null && !entry.getName().equals(member.name())) {
        entry = zip.getNextEntry();
      }
      return TextFile.take(zip, member.length());
    }
  }

  private static BadInputException workbook(Path file) {
    return new BadInputException(
        file + " is a spreadsheet's workbook. Save the sheet as CSV, and give that.");
  }
}
