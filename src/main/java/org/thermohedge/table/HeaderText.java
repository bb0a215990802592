package org.thermohedge.table;

import java.text.Normalizer;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thermohedge.input.Digits;

/** Compares the names in a header whatever their case, accents and punctuation, and quotes them. */
public final class HeaderText {
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern BRACKETED = Pattern.compile("[(\\[（]([^()\\[\\]（）]*)[)\\]）]");
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
  private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();
  private static final int LONGEST_QUOTED = 70;
  private static final int MOST_LISTED = 25;

  private HeaderText() {}

  /** In lower case, without accents. */
  public static String fold(String text) {
    String spelt = text.replace('º', '°').replace('˚', '°');
    String plain = ACCENT.matcher(Normalizer.normalize(spelt, Normalizer.Form.NFKD)).replaceAll("");
    return plain.toLowerCase(Locale.ROOT).replace('ø', 'o').strip();
  }

  /** Folded words with one space between them: "AirTemp_°F" gives "air temp deg f". */
  public static String spaced(String text) {
    String apart = fold(HUMP.matcher(text).replaceAll(" ")).replace("°", " deg ");
    return PUNCTUATION.matcher(apart).replaceAll(" ").strip();
  }

  /** Only the letters and digits before any unit: "MESS_DATUM (UTC)" gives "messdatum". */
  public static String key(String name) {
    return PUNCTUATION.matcher(fold(withoutBrackets(name))).replaceAll("");
  }

  public static String withoutBrackets(String name) {
    return BRACKETED.matcher(name).replaceAll("").strip();
  }

  /** What stands in each pair of brackets. */
  public static List<String> bracketed(String name) {
    return BRACKETED.matcher(name).results().map(found -> found.group(1)).toList();
  }

  /** A test for any of these alternatives as whole words of a name. */
  public static Predicate<String> anyOf(String alternatives) {
    return new AnyWord(alternatives);
  }

  /** Compiles its pattern when first asked, since a run needs few of the many that there are. */
  private record AnyWord(String alternatives) implements Predicate<String> {
    @Override
    public boolean test(String name) {
      return pattern("\\b(?:" + alternatives + ")\\b").matcher(spaced(name)).find();
    }
  }

  /** One of the product's own patterns, compiled once. */
  static Pattern pattern(String regex) {
    return COMPILED.computeIfAbsent(regex, Pattern::compile);
  }

  /**
   * The places of the names that are this very text, else this text before a unit or after a prefix
   * such as "sensor.", else that have it as a part.
   */
  static List<Integer> matching(List<String> names, String wanted) {
    String part = fold(wanted);
    List<Predicate<String>> tests =
        List.of(
            wanted::equals,
            name -> fold(name).equals(part),
            name -> fold(withoutBrackets(name)).equals(part),
            name -> fold(name).endsWith("." + part),
            name -> fold(name).contains(part));
    for (Predicate<String> test : tests) {
      List<Integer> found =
          IntStream.range(0, names.size()).filter(i -> test.test(names.get(i))).boxed().toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /** A user's text, safe to print and short enough to read. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "…" : text;
    return '"' + CONTROL.matcher(shown).replaceAll("?") + '"';
  }

  public static String list(Collection<String> texts) {
    String shown =
        texts.stream().limit(MOST_LISTED).map(HeaderText::quote).collect(Collectors.joining(", "));
    return texts.size() > MOST_LISTED
        ? shown + " and " + (texts.size() - MOST_LISTED) + " more"
        : shown;
  }

  /** A number in at most six digits. */
  public static String number(double value) {
    return Digits.significant(value, 6);
  }

  /** A length of time in hours, or in the smaller unit that suits it. */
  public static String duration(long seconds) {
    if (seconds < 60) {
      return seconds + " s";
    }
    return seconds < 3600 ? number(seconds / 60.0) + " min" : number(seconds / 3600.0) + " h";
  }

  /** A time to the minute on a zone's clock. */
  public static String time(long epochSecond, ZoneId zone) {
    LocalDateTime time = LocalDateTime.ofInstant(Instant.ofEpochSecond(epochSecond), zone);
    return time.toLocalDate() + " " + time.toLocalTime().withSecond(0);
  }

  public static String zone(ZoneId zone) {
    if (zone.normalized().equals(ZoneOffset.UTC)) {
      return "UTC";
    }
    return zone instanceof ZoneOffset ? "UTC" + zone.getId() : zone.getId();
  }
}
