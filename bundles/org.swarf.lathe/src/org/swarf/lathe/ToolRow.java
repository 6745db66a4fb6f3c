package org.swarf.lathe;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.swarf.control.Cells;
import org.swarf.geometry.Decimals;
import org.swarf.model.Excerpt;
import org.swarf.model.Fault;
import org.swarf.text.Phrase;

/**
 * A row of tools.csv. A cell is checked when it is asked for, so one that a program does not need
 * cannot stop it.
 *
 * @param cells by the upper-case names of their columns
 */
record ToolRow(Path path, long line, Map<String, String> cells) {
  static final ToolRow NONE = new ToolRow(null, 0, Map.of());

  String text(String column) {
    return cells.getOrDefault(column.toUpperCase(Locale.ROOT), "");
  }

  /** A cell in lower case. */
  String word(String column) {
    return text(column).toLowerCase(Locale.ROOT);
  }

  /** 0 for an empty cell. */
  double number(String column) {
    double value = text(column).isEmpty() ? 0 : Cells.number(text(column)).orElse(-1);
    if (value < 0) {
      throw wrong(column, Phrase.of("a number of 0 or more"));
    }
    return value;
  }

  /** NaN for an empty cell or 0. */
  double size(String column) {
    return number(column) > 0 ? number(column) : Double.NaN;
  }

  double signed(String column, double absent, double most) {
    String cell = text(column);
    double value = Cells.number(cell).orElse(Double.NaN);
    if (!cell.isEmpty() && !(Math.abs(value) <= most)) {
      throw wrong(column, Phrase.of("a number within {0} of 0", Decimals.of(most)));
    }
    return cell.isEmpty() ? absent : value;
  }

  LatheTool.Cutting cutting() {
    if (!word("MD").matches("0?|m?0?[34]")) {
      throw wrong("MD", Phrase.of("3 for M3, or 4 for M4"));
    }
    if (number("TS") > 0 && number("TN") > 0) {
      throw wrong("TN", Phrase.of("either a cutting speed TS or a spindle speed TN"));
    }
    if (text("TN").matches("\\d{1,3}[.,]\\d{3}")) {
      throw wrong("TN", Phrase.of("a whole number without a thousands separator"));
    }
    boolean constantSpeed = number("TN") > 0;
    return new LatheTool.Cutting(
        word("MD").endsWith("3") ? 3 : word("MD").endsWith("4") ? 4 : 0,
        size(constantSpeed ? "TN" : "TS"),
        constantSpeed,
        size("TF"));
  }

  /** Whether a life or a count of parts is set, and none of it is left. */
  boolean isWornOut() {
    return Stream.of("T", "Z")
        .anyMatch(
            kind ->
                Cells.number(text("P" + kind)).orElse(0) > 0
                    && Cells.number(text("R" + kind)).orElse(1) <= 0);
  }

  Fault wrong(String column, String wanted) {
    return Fault.error(
        "tool-table",
        Phrase.of(
            "Line {0} of {1} has {2} for {3}. Enter {4}.",
            line, path, Excerpt.of(text(column)), column, wanted));
  }
}
