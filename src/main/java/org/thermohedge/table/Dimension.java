package org.thermohedge.table;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A family of units that convert into each other, and the ways in which files spell them. */
public enum Dimension {
  TEMPERATURE("°C", "C, F, K or 0.1C"),
  MONEY_PER_ENERGY("per kWh", "EUR/kWh, EUR/MWh or ct/kWh (any currency)"),
  POWER_PER_AREA("W/m²", "W/m2, kW/m2, Wh/m2, J/cm2 or MJ/m2"),
  MASS_PER_ENERGY("kg/kWh", "kg/kWh, g/kWh, kg/MWh, t/MWh or lb/MWh"),
  POWER("kW", "W, kW or MW"),
  /** A power, or the energy of each row. */
  POWER_OR_ENERGY("kW", "W, kW, MW, Wh or kWh");

  private static final Pattern CENTS =
      Pattern.compile(
          "(?<![a-z])(c|ct|cts|cents?|eurocents?|p|pence|ore|rp|rappen|snt)(?![a-z])|¢");
  private static final Pattern CURRENCY =
      Pattern.compile("\\p{Sc}|EUR|DKK|GBP|USD|SEK|NOK|CHF|PLN|CZK");
  private static final Predicate<String> TENTHS =
      HeaderText.anyOf("0 1 ?(deg\\w* )?(deg)?[cfk]\\w*|1 10|tenths?|deci\\w*|zehntel");
  private static final Predicate<String> FAHRENHEIT =
      HeaderText.anyOf("fahrenheit|deg(rees?)? ?f|\\w*te?mpf|f$");
  private static final Predicate<String> KELVIN = HeaderText.anyOf("kelvin|deg(rees?)? ?k|k$");
  private static final Predicate<String> CELSIUS =
      HeaderText.anyOf("celsius|centigrade|(deg(rees?)?|grad) ?c|\\w*te?mpc|c$");

  /** Texts that are a unit and can be nothing else. A lone letter may be a flag or the wind's. */
  private static final Pattern BARE_UNIT =
      Pattern.compile(
          "(k ?|m)?wh(/h)?|[km]w|(kilo)?watts?|[kmg]j|°[cf]|\\S{1,8} ?/ ?(c?m2|[km]wh)");

  private static final String[][] SPELLINGS = {
    {"(?<![a-z])k (?=wh?(?![a-z]))", "k"},
    {"kilo[ -]?watt", "kwatt"},
    {"mega[ -]?watt", "mwatt"},
    {"watts?[ _-]?(hours?|stunden?|uur|heures?|timer?|timmar)", "wh"},
    {"(?<![a-z])([km]?w)[·⋅.*-]h(?![a-z])", "$1h"},
    {"wh ?/ ?h(?![a-z])", "w"}
  };

  private final String base;
  private final String choices;

  Dimension(String base, String choices) {
    this.base = base;
    this.choices = choices;
  }

  /** The unit that values come out in. */
  public Unit base() {
    return new Unit(base, 1);
  }

  /** What a user may write. */
  public String choices() {
    return choices;
  }

  /** The unit in a header or an option. What stands in brackets goes first. */
  public Optional<Unit> unitIn(String text) {
    for (String part : HeaderText.bracketed(text)) {
      Unit unit = parse(part);
      if (unit != null) {
        return Optional.of(unit);
      }
    }
    return Optional.ofNullable(parse(text));
  }

  /** Whether a text is one of these units and nothing else. A price's must name its money. */
  boolean isSpeltBy(String text) {
    return BARE_UNIT.matcher(HeaderText.fold(text)).matches()
        && unitIn(text).isPresent()
        && (this != MONEY_PER_ENERGY || text.contains("/"));
  }

  /** Whether a text has a unit of any dimension. */
  static boolean isUnit(String text) {
    return Arrays.stream(values()).anyMatch(dimension -> dimension.unitIn(text).isPresent());
  }

  private @Nullable Unit parse(String text) {
    String folded = HeaderText.fold(text);
    return switch (this) {
      case TEMPERATURE -> temperature(text);
      case MONEY_PER_ENERGY -> price(text, folded);
      case POWER_PER_AREA -> flux(folded);
      case MASS_PER_ENERGY -> emission(folded);
      case POWER -> power(inSymbols(text));
      case POWER_OR_ENERGY -> {
        String symbols = inSymbols(text);
        yield power(symbols) == null ? energy(symbols) : power(symbols);
      }
    };
  }

  /**
   * Folded, with "kilowatt-hours", "kW·h" and "usageKWh" as kwh, and "kWh/h" as kw. Only its case
   * tells mW from MW, so that is spelt out first.
   */
  private static String inSymbols(String text) {
    String marked =
        HeaderText.pattern("(?<![A-Za-z/])m(Wh?)(?![A-Za-z])").matcher(text).replaceAll("milli$1");
    String symbols =
        HeaderText.fold(
            HeaderText.pattern("(?<=[a-z][a-jl-z])(?<!per|milli)(?=([kK][wW]|MW|W)[hH]?\\b)")
                .matcher(marked)
                .replaceAll(" "));
    for (String[] spelling : SPELLINGS) {
      symbols = HeaderText.pattern(spelling[0]).matcher(symbols).replaceAll(spelling[1]);
    }
    return symbols;
  }

  private static @Nullable Unit temperature(String text) {
    int parts = TENTHS.test(text) ? 10 : 1;
    String prefix = parts == 1 ? "" : "0.1 ";
    String scale = parts == 1 ? text : text.replace("0.1", " ");
    if (FAHRENHEIT.test(scale)) {
      return new Unit(prefix + "°F", 32.0 * parts, 1.8 * parts, false);
    }
    if (KELVIN.test(scale)) {
      return new Unit(prefix + "K", 273.15 * parts, parts, false);
    }
    return parts > 1 || CELSIUS.test(scale) ? new Unit(prefix + "°C", parts) : null;
  }

  private static @Nullable Unit price(String text, String folded) {
    boolean cents = CENTS.matcher(folded).find() && !folded.matches("°?c|.*°c.*");
    boolean mega = folded.contains("mwh");
    if (!mega
        && !folded.contains("kwh")
        && !(cents && folded.matches(".*(ct|cent|pence|ore|¢).*"))) {
      return null;
    }
    Matcher currency = CURRENCY.matcher(text.toUpperCase(Locale.ROOT));
    String money = currency.find() ? currency.group() + "/" : "per ";
    return new Unit(
        (cents ? "cents/" : money) + (mega ? "MWh" : "kWh"), (cents ? 100 : 1) * (mega ? 1000 : 1));
  }

  /** The ² may have been garbled by a wrong encoding. */
  private static @Nullable Unit flux(String folded) {
    Matcher unit =
        HeaderText.pattern(
                "(?<![a-z])([km]?)(wh|w|j)[ _/.]*(?:per)?[ _]*(c?)m(?:[-−^*a]*2|[?\\P{ASCII}])")
            .matcher(folded.replace("w-hr", "wh").replaceFirst("^mj/hr$", "mj/m2"));
    if (!unit.find()) {
      return null;
    }
    String prefix = unit.group(1).replace('m', 'M');
    double size = multiple(prefix) * (unit.group(3).isEmpty() ? 1 : 1e4);
    String amount = unit.group(2).replace('w', 'W').replace('j', 'J');
    return new Unit(
        prefix + amount + "/" + unit.group(3) + "m²",
        0,
        (amount.equals("J") ? 3600 : 1) / size,
        !amount.equals("W"));
  }

  private static @Nullable Unit emission(String folded) {
    Matcher unit =
        HeaderText.pattern(
                "(?<![a-z])(kg|g|t|lb)s?[ _]*(?:co2)?[ _-]*(?:eq?)?[ _/]*(?:per)?[ _]*([km])wh")
            .matcher(folded);
    if (!unit.find()) {
      return null;
    }
    double perKg =
        switch (unit.group(1)) {
          case "g" -> 1000;
          case "t" -> 0.001;
          case "lb" -> 1 / 0.45359237;
          default -> 1;
        };
    boolean mega = unit.group(2).equals("m");
    return new Unit(unit.group(1) + (mega ? "/MWh" : "/kWh"), perKg * (mega ? 1000 : 1));
  }

  private static @Nullable Unit power(String folded) {
    Matcher unit =
        HeaderText.pattern("(?<![a-z])(k|m|kilo|mega|milli)?w(?:atts?)?(?![a-z]|[ _/]*m.?2)")
            .matcher(folded);
    if (!unit.find()) {
      return null;
    }
    String prefix = unit.group(1) == null ? "" : prefix(unit.group(1));
    return new Unit(prefix + "W", 1000 / multiple(prefix));
  }

  private static @Nullable Unit energy(String folded) {
    Matcher unit =
        HeaderText.pattern("(?<![a-z/])([kmg]?|milli)(wh|j)(?![a-z]|[ _/]*m.?2)").matcher(folded);
    if (!unit.find() || unit.group().equals("j")) {
      return null;
    }
    String prefix = prefix(unit.group(1));
    boolean joules = unit.group(2).equals("j");
    return new Unit(
        prefix + (joules ? "J" : "Wh"), 0, (joules ? 3.6e6 : 1000) / multiple(prefix), true);
  }

  private static String prefix(String folded) {
    return switch (folded) {
      case "milli" -> "m";
      case "k", "kilo" -> "k";
      case "m", "mega" -> "M";
      case "g" -> "G";
      default -> "";
    };
  }

  private static double multiple(String prefix) {
    return switch (prefix) {
      case "m" -> 1e-3;
      case "k" -> 1e3;
      case "M" -> 1e6;
      case "G" -> 1e9;
      default -> 1;
    };
  }
}
