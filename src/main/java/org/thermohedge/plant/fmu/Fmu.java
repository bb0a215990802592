package org.thermohedge.plant.fmu;

import com.sun.jna.Platform;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Limit;

/**
 * An FMU's archive, read without running any of its code.
 *
 * @param members the names of its files
 */
public record Fmu(Path file, ModelDescription description, List<String> members) {
  private static final String DESCRIPTION = "modelDescription.xml";
  private static final String TOO_LARGE = "Export it with fewer resources.";
  private static final long LARGEST_READ_BYTES = 128L << 20;
  private static final Pattern IDF_TIMESTEP =
      Pattern.compile("(?i)(?:^|;)\\s*Timestep\\s*,\\s*([1-9]\\d?)\\s*;");

  /** Reads the description, and checks that the archive can be unpacked safely. */
  public static Fmu read(Path file) {
    try (ZipFile zip = open(file)) {
      Limit.FMU_FILES.check(zip.size(), file.toString(), TOO_LARGE);
      Limit.FMU_BYTES.check(
          zip.stream().mapToDouble(entry -> (double) entry.getSize()).sum(),
          file.toString(),
          TOO_LARGE);
      List<String> members =
          zip.stream().map(entry -> name(file, entry)).filter(name -> !name.endsWith("/")).toList();
      ZipEntry entry = zip.getEntry(DESCRIPTION);
      if (entry == null) {
        throw new BadInputException(
            file + " is no FMU: it has no " + DESCRIPTION + " at its top. Export it again.");
      }
      Limit.FMU_DESCRIPTION.check(
          (double) entry.getSize(), file.toString(), "Export it with fewer variables.");
      ByteArrayOutputStream xml = new ByteArrayOutputStream();
      copy(zip, entry, xml);
      return new Fmu(
          file, DescriptionReader.read(new ByteArrayInputStream(xml.toByteArray()), file), members);
    } catch (IOException e) {
      throw damaged(file, e);
    }
  }

  /** The folders under binaries. */
  public List<String> platforms() {
    return members.stream()
        .filter(name -> name.matches("binaries/[^/]+/.+"))
        .map(name -> name.split("/", -1)[1])
        .distinct()
        .sorted()
        .toList();
  }

  /** Why it cannot run on this machine, with the way out. */
  public Optional<String> obstacle() {
    if (description.identifier().isEmpty()) {
      return Optional.of(
          "is for model exchange only, and brings no solver. Export it for co-simulation.");
    }
    if (members.contains(library())) {
      return Optional.empty();
    }
    return Optional.of(
        "has no library for this platform: it lacks "
            + library()
            + (platforms().isEmpty()
                ? ", and has no binaries at all"
                : ", and has binaries for " + String.join(", ", platforms()))
            + ". Export it for "
            + platform()
            + ".");
  }

  /** Whether its resources hold one weather file. */
  public boolean carriesWeather() {
    return members.stream().filter(name -> name.matches("(?i)resources/.*\\.(mos|epw)")).count()
        == 1;
  }

  /**
   * The shared libraries that its own needs, and that neither it nor this machine has. Only on
   * Linux are any found.
   */
  public List<String> missingLibraries() {
    return SharedLibraries.missingFor(member(Pattern.quote(library()))).stream()
        .filter(name -> members.stream().noneMatch(member -> member.endsWith("/" + name)))
        .toList();
  }

  /**
   * Whether it runs only from a midnight to a midnight, as those of EnergyPlusToFMU do. One that
   * names no tool is known by what else those have: a fixed step that is not stated.
   */
  public boolean needsWholeDays() {
    return description.tool().isEmpty()
        ? !description.variesStep() && Double.isNaN(description.defaultStepSeconds())
        : description.tool().matches("(?is).*(idf-to-fmu|EnergyPlusToFMU).*");
  }

  /** The only communication step that it can take; NaN if it takes any, or names none. */
  public double fixedStepSeconds() {
    if (needsWholeDays()) {
      String idf = new String(member("(?i)resources/[^/]*\\.idf"), StandardCharsets.ISO_8859_1);
      Matcher perHour = IDF_TIMESTEP.matcher(idf.replaceAll("!.*", ""));
      if (perHour.find()) {
        return 3600.0 / Integer.parseInt(perHour.group(1));
      }
    }
    return description.variesStep() ? Double.NaN : description.defaultStepSeconds();
  }

  /**
   * Whether it makes one explicit Euler step of each communication step, as OpenModelica's default
   * is.
   */
  public boolean stepsByEuler() {
    return description.tool().contains("OpenModelica")
        && !new String(member("resources/.*_flags\\.json"), StandardCharsets.UTF_8)
            .contains("cvode");
  }

  /** The content of the first member whose name matches; empty if there is none. */
  private byte[] member(String pattern) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    try (ZipFile zip = open(file)) {
      Optional<? extends ZipEntry> entry =
          zip.stream().filter(each -> name(file, each).matches(pattern)).findFirst();
      if (entry.isPresent() && entry.get().getSize() <= LARGEST_READ_BYTES) {
        copy(zip, entry.get(), content);
      }
    } catch (IOException e) {
      throw damaged(file, e);
    }
    return content.toByteArray();
  }

  private static BadInputException damaged(Path file, IOException e) {
    return new BadInputException(
        file + " is no FMU, or a damaged one (" + e.getMessage() + "). Export or copy it again.",
        e);
  }

  String library() {
    String ending = Platform.isWindows() ? ".dll" : Platform.isMac() ? ".dylib" : ".so";
    return "binaries/" + platform() + "/" + description.identifier() + ending;
  }

  /** FMI 2 has no name for ARM, where exporters use that of FMI 3 or the one for Intel. */
  private String platform() {
    String system = Platform.isWindows() ? "windows" : Platform.isMac() ? "darwin" : "linux";
    String tuple = (Platform.isARM() ? "aarch64-" : "x86_64-") + system;
    return description.isFmi3() || platforms().contains(tuple)
        ? tuple
        : system.replace("windows", "win") + "64";
  }

  void unpack(Path folder) throws IOException {
    // Every instance is told of this folder, whether the archive has it or not.
    Files.createDirectories(folder.resolve("resources"));
    try (ZipFile zip = open(file)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = name(file, entry);
        Path target = folder.resolve(name);
        Files.createDirectories(name.endsWith("/") ? target : target.getParent());
        if (!name.endsWith("/")) {
          try (OutputStream out = Files.newOutputStream(target)) {
            copy(zip, entry, out);
          }
          // Java's zip reader drops file modes, and some FMUs start programs from their resources.
          target.toFile().setExecutable(true);
        }
      }
    }
  }

  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile(), StandardCharsets.UTF_8);
    } catch (ZipException perhapsNamesFromWindows) {
      return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }
  }

  private static String name(Path file, ZipEntry entry) {
    String name = entry.getName().replace('\\', '/');
    if (name.matches("(?s)/.*|[A-Za-z]:.*|(.*/)?\\.\\. *(/.*)?|.*\\p{Cc}.*")) {
      throw new BadInputException(
          file
              + " has a member that would be unpacked outside its folder: \""
              + name.replaceAll("\\p{Cc}", "?")
              + "\". Do not use this FMU.");
    }
    return name;
  }

  /** The limits were checked on the sizes that the archive states, so it is held to those. */
  private static void copy(ZipFile zip, ZipEntry entry, OutputStream out) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] buffer = new byte[1 << 16];
      long left = entry.getSize();
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        left -= read;
        if (left < 0) {
          throw new ZipException(entry.getName() + " is larger than the archive states");
        }
        out.write(buffer, 0, read);
      }
    }
  }
}
