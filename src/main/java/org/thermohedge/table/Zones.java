package org.thermohedge.table;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names that files give to time zones. */
public final class Zones {
  private static final Pattern OFFSET =
      Pattern.compile("(?:UTC|GMT|UT)? ?([-+])(\\d{1,2})(?::?([0-5]\\d))?(?: [A-Z]{3,4})?");
  private static final Pattern DECORATION = Pattern.compile("\\[\\w+/[\\w/+-]+]|[()]");
  private static final Pattern OFFSET_IN_NAME =
      Pattern.compile("(?i)(?:UTC|GMT) ?[-+−]\\d{1,2}(?::?\\d\\d)?");
  private static final Pattern REGION =
      Pattern.compile("[A-Z][A-Za-z]+/[A-Za-z_/-]+(?:[+]?\\d{1,2})?");
  private static final Pattern SEASONAL_PAIR = Pattern.compile("(?i) ?\\(?[A-Z]{3}/[A-Z]{4}\\)?");
  private static final Predicate<String> UNIVERSAL = HeaderText.anyOf("\\w*utc|gmt");
  private static final Predicate<String> SUMMER = HeaderText.anyOf("cest|mesz|eest|west|bst");
  private static final Map<String, String> REGION_BY_WORDS =
      Map.of(
          "cet|cest|mez mesz",
          "Europe/Brussels",
          "eet|eest",
          "Europe/Helsinki",
          "wet west",
          "Europe/Lisbon",
          "gmt bst",
          "Europe/London");

  private Zones() {}

  /** The offset that follows a time in a cell, or null. */
  static @Nullable ZoneOffset offset(String text) {
    if (text.equals("Z")) {
      return ZoneOffset.UTC;
    }
    String name =
        DECORATION.matcher(text).replaceAll("").strip().toUpperCase(Locale.ROOT).replace('−', '-');
    Matcher numeric = OFFSET.matcher(name);
    if (numeric.matches()) {
      int minutes =
          Integer.parseInt(numeric.group(2)) * 60
              + (numeric.group(3) == null ? 0 : Integer.parseInt(numeric.group(3)));
      return minutes > 14 * 60
          ? null
          : ZoneOffset.ofTotalSeconds(minutes * (numeric.group(1).equals("-") ? -60 : 60));
    }
    return switch (name) {
      case "Z", "UT", "UTC", "GMT", "WET" -> ZoneOffset.UTC;
      case "CET", "MEZ", "WEST", "BST" -> ZoneOffset.ofHours(1);
      case "CEST", "MESZ", "EET" -> ZoneOffset.ofHours(2);
      case "EEST" -> ZoneOffset.ofHours(3);
      case "EDT" -> ZoneOffset.ofHours(-4);
      case "EST", "CDT" -> ZoneOffset.ofHours(-5);
      case "CST", "MDT" -> ZoneOffset.ofHours(-6);
      case "MST", "PDT" -> ZoneOffset.ofHours(-7);
      case "PST" -> ZoneOffset.ofHours(-8);
      default -> null;
    };
  }

  /** Whether text is a label such as "(CET/CEST)", which leaves the offset open. */
  static boolean isSeasonalPair(String text) {
    return SEASONAL_PAIR.matcher(text).matches();
  }

  /** The zone in a text that is meant as one, such as "Europe/Oslo", "EST" or "-7". */
  static Optional<ZoneId> stated(String text) {
    double hours = Numbers.parse(text, '.');
    if (Math.abs(hours) <= 14) {
      return Optional.of(ZoneOffset.ofTotalSeconds((int) Math.round(hours * 60) * 60));
    }
    return named(text).or(() -> Optional.ofNullable(offset(text)));
  }

  /** The zone that a header such as "HourUTC" or "MTU (CET/CEST)" names. */
  public static Optional<ZoneId> named(String header) {
    Matcher region = REGION.matcher(header);
    if (region.find() && ZoneId.getAvailableZoneIds().contains(region.group())) {
      return Optional.of(ZoneId.of(region.group()));
    }
    Matcher numeric = OFFSET_IN_NAME.matcher(header);
    if (numeric.find() && !SUMMER.test(header)) {
      return Optional.ofNullable(offset(numeric.group()));
    }
    for (Map.Entry<String, String> entry : new TreeMap<>(REGION_BY_WORDS).entrySet()) {
      if (HeaderText.anyOf(entry.getKey()).test(header)) {
        return Optional.of(ZoneId.of(entry.getValue()));
      }
    }
    return UNIVERSAL.test(header)
        ? Optional.of(ZoneOffset.UTC)
        : HeaderText.bracketed(header).stream()
            .filter(text -> text.matches("[A-Z]{3,4}"))
            .<ZoneId>map(Zones::offset)
            .filter(Objects::nonNull)
            .findFirst();
  }
}
