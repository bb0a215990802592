package org.thermohedge.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Numbers as text, the same in every locale.
 *
 * @hidden
 */
public final class Digits {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,4})?");

  private Digits() {}

  /** Whether a text is a decimal number such as -0.25 or 1e-4, spaces around it aside. */
  public static boolean isNumber(String text) {
    return NUMBER.matcher(text.strip()).matches();
  }

  /** At most so many significant digits, with no exponent; empty for what is not finite. */
  public static String significant(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value)
            .round(new MathContext(digits))
            .stripTrailingZeros()
            .toPlainString()
        : "";
  }

  /** Exactly so many decimals, with no sign on a zero. */
  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value)
        .replaceFirst("^-(?=[0.]+$)", "");
  }
}
