package org.swarf.control;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.swarf.model.TextFile;

/** Reads the values in tables and settings. */
public final class Cells {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,12}([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d{1,2})?");

  private Cells() {}

  /** Every line of a settings file, without its comment and with single spaces. */
  public static List<String> settingLines(Path path) throws IOException {
    return settingLines(TextFile.read(path).text());
  }

  /** The same for a file's text. */
  public static List<String> settingLines(String text) {
    return text.lines()
        .map(line -> line.replaceFirst("#.*", "").replaceAll("[\\p{Cc}\\h]+", " ").strip())
        .toList();
  }

  /** A plain number with a decimal point or comma, else empty. */
  public static OptionalDouble number(String cell) {
    String text = cell.replace('\u00a0', ' ').strip();
    return NUMBER.matcher(text).matches()
        ? OptionalDouble.of(Double.parseDouble(text.replace(',', '.')))
        : OptionalDouble.empty();
  }
}
