package org.swarf.geometry;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers the way NC programs do: a point, no exponent and no trailing zeros. */
public final class Decimals {
  private static final long SCALE = 10_000;
  private static final double LARGEST_SCALED = 1e14;

  /** No program holds such a number, and a message must not spell out 300 digits. */
  private static final double LARGEST_WRITTEN = 1e21;

  private Decimals() {}

  /** The number rounded to four decimals, the finest step of the controls. */
  public static String of(double value) {
    return append(new StringBuilder(), value).toString();
  }

  /** The number rounded to a chosen count of decimals. */
  public static String of(double value, int places) {
    if (Math.abs(value) >= LARGEST_WRITTEN && Double.isFinite(value)) {
      return new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toString();
    }
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value)
            .setScale(places, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString()
        : Double.toString(value);
  }

  /** As {@link #of(double)}, with a plus sign where there is no minus. */
  public static String signed(double value) {
    String text = of(value);
    return text.startsWith("-") ? text : "+" + text;
  }

  /** As {@link #of(double)}, without making a string. */
  public static StringBuilder append(StringBuilder out, double value) {
    if (!(Math.abs(value) < LARGEST_SCALED)) {
      return out.append(of(value, 0));
    }
    long scaled = Math.round(Math.abs(value) * SCALE);
    if (value < 0 && scaled != 0) {
      out.append('-');
    }
    out.append(scaled / SCALE);
    long rest = scaled % SCALE;
    if (rest != 0) {
      out.append('.');
    }
    for (long digit = SCALE / 10; rest != 0; digit /= 10) {
      out.append((char) ('0' + rest / digit));
      rest %= digit;
    }
    return out;
  }
}
