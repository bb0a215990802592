package org.thermohedge.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spellings of a number, and of its absence. */
public final class Numbers {
  /** The decimal mark of a number that has none, or does not show which it has, as 1,234. */
  public static final char UNKNOWN_MARK = '?';

  private static final int LONGEST = 60;
  private static final int EXACT_DIGITS = 15;
  private static final Set<String> MISSING =
      Set.of(
          "",
          "-",
          "--",
          "---",
          "–",
          "—",
          ".",
          "?",
          "*",
          "m",
          "na",
          "n/a",
          "n.a.",
          "n/e",
          "nan",
          "-nan",
          "<na>",
          "null",
          "none",
          "nil",
          "missing",
          "unknown",
          "unavailable",
          "#n/a",
          "#nv",
          "#value!",
          "#wert!",
          "#div/0!",
          "#ref!",
          "#num!",
          "#name?",
          "#null!");
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' ’])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)([.,])\\d+)?");

  private Numbers() {}

  public static boolean isMissing(String cell) {
    boolean endsInDigit = cell.length() > 0 && Character.isDigit(cell.charAt(cell.length() - 1));
    return !endsInDigit && cell.length() < 12 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  public static boolean isNumber(String cell) {
    return !Double.isNaN(parse(cell, '.'));
  }

  /**
   * Whether it takes other cells to tell a decimal mark from a thousands separator, as in 1,234.
   */
  static boolean isAmbiguous(String cell) {
    boolean possible =
        cell.length() >= 5
            && (cell.charAt(cell.length() - 4) == '.' || Double.isNaN(plainDecimal(cell)));
    return possible && cell.charAt(0) != '0' && EITHER.matcher(signed(cell)).matches();
  }

  /** The decimal mark that a cell proves. */
  public static char markOf(String cell) {
    if (!isNumber(cell) || isAmbiguous(cell)) {
      return UNKNOWN_MARK;
    }
    Matcher grouped = GROUPED.matcher(signed(cell));
    if (grouped.matches()) {
      return grouped.group(2) == null ? UNKNOWN_MARK : grouped.group(2).charAt(0);
    }
    if (cell.contains(",")) {
      return ',';
    }
    return cell.contains(".") ? '.' : UNKNOWN_MARK;
  }

  /**
   * A cell's value, or NaN where it is no finite number.
   *
   * @param mark the decimal mark to assume where the cell is ambiguous
   */
  public static double parse(String cell, char mark) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return Double.NaN;
    }
    double plain = mark == '.' ? plainDecimal(cell) : Double.NaN;
    if (!Double.isNaN(plain)) {
      return plain;
    }
    String text = signed(cell);
    if (PLAIN.matcher(text).matches() && (text.indexOf(mark) >= 0 || !isAmbiguous(text))) {
      double value = Double.parseDouble(text.replace(',', '.'));
      return Double.isFinite(value) ? value : Double.NaN;
    }
    Matcher grouped = GROUPED.matcher(text);
    return grouped.matches()
        ? Double.parseDouble(text.replace(grouped.group(1), "").replace(',', '.'))
        : Double.NaN;
  }

  /**
   * A number such as -12.5, as most cells are, or NaN for any other spelling. Up to 15 digits and a
   * power of ten are exact in a double, so their quotient is rounded correctly.
   */
  private static double plainDecimal(String cell) {
    boolean negative = cell.charAt(0) == '-';
    long digits = 0;
    int count = 0;
    long scale = 0;
    for (int i = negative ? 1 : 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9' && ++count <= EXACT_DIGITS) {
        digits = 10 * digits + (c - '0');
        scale *= 10;
      } else if (c == '.' && scale == 0) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    double size = digits / (double) Math.max(1, scale);
    return count == 0 ? Double.NaN : negative ? -size : size;
  }

  /** In ASCII, with a leading minus for the typographic one, a trailing one or brackets. */
  private static String signed(String cell) {
    String text =
        Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('−', '-').replace('–', '-');
    if (text.startsWith("(") && text.endsWith(")")) {
      return "-" + text.substring(1, text.length() - 1);
    }
    return text.endsWith("-") ? "-" + text.substring(0, text.length() - 1) : text;
  }
}
