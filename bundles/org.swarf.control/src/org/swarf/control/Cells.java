package org.swarf.control;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads the values in tables and settings. */
public final class Cells {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,12}([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d{1,2})?");

  private Cells() {}

  /** A plain number with a decimal point or comma, else empty. */
  public static OptionalDouble number(String cell) {
    String text = cell.replace('\u00a0', ' ').strip();
    return NUMBER.matcher(text).matches()
        ? OptionalDouble.of(Double.parseDouble(text.replace(',', '.')))
        : OptionalDouble.empty();
  }
}
