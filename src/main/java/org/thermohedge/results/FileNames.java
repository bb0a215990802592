package org.thermohedge.results;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** File names from users' text, which stay inside the folder and differ on every file system. */
public final class FileNames {
  private static final Pattern PLAIN = Pattern.compile("[^./\\\\:\\p{Cntrl}][^/\\\\:\\p{Cntrl}]*");
  private static final Pattern WINDOWS_DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

  private FileNames() {}

  /** Whether this names a visible file directly in a folder. */
  public static boolean isPlain(String name) {
    return PLAIN.matcher(name).matches();
  }

  /**
   * A stem for each name, none of which is reserved. A name of ASCII letters, digits and the usual
   * punctuation is its own stem.
   */
  public static List<String> stems(List<String> names, Collection<String> reserved) {
    Set<String> taken = new HashSet<>(reserved);
    Set<String> kept = new HashSet<>();
    for (String name : names) {
      if (safe(name).equals(name) && taken.add(name.toLowerCase(Locale.ROOT))) {
        kept.add(name);
      }
    }
    List<String> stems = new ArrayList<>();
    for (String name : names) {
      String stem = safe(name);
      if (!kept.remove(name)) {
        for (int number = 2; !taken.add(stem.toLowerCase(Locale.ROOT)); number++) {
          stem = safe(name) + "-" + number;
        }
      }
      stems.add(stem);
    }
    return stems;
  }

  private static String safe(String name) {
    String stem =
        Normalizer.normalize(name, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9 _.,=+()-]|^[^A-Za-z0-9]|[ .]$", "_");
    return WINDOWS_DEVICE.matcher(stem).matches() ? "_" + stem : stem;
  }
}
