package org.swarf.tables;

import static org.swarf.tables.Column.choice;
import static org.swarf.tables.Column.number;
import static org.swarf.tables.Column.text;
import static org.swarf.tables.Column.whole;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.swarf.control.Cells;
import org.swarf.geometry.Vec2;
import org.swarf.model.Limits;
import org.swarf.text.Phrase;

/** The columns of tools.csv, and which of them each type of tool has. */
public final class LatheColumns {
  /** In the order of the control's numbers. */
  public static final List<String> TYPES =
      List.of("turning", "recessing", "threading", "drilling", "tapping", "milling");

  /** The ways to say that a tool is driven, and that it is not. */
  public static final String YES = "(?i)1|y|yes|true|x|ja|wahr";

  private static final String NO = "(?i)0?|n|no|false|-|nein|falsch";
  private static final double FAR = Limits.COORDINATE;

  /** By orientation: where the theoretical tip lies from the nose's centre, in Z and X. */
  private static final int[][] TIPS = {
    {-1, -1}, {0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}
  };

  private LatheColumns() {}

  /** Where the tip of a tool with an orientation WO points, in Z and X. */
  public static Vec2 towards(int orientation) {
    return new Vec2(TIPS[orientation - 1][0], TIPS[orientation - 1][1]);
  }

  static List<Column> all() {
    return List.of(
        whole("T", Phrase.of("Tool number"), 0, 9999),
        choice("type", Phrase.of("Tool type"), TYPES.toArray(String[]::new)),
        text("text", Phrase.of("Description")),
        text("ID", Phrase.of("Name in a turret list")),
        whole("WO", Phrase.of("Orientation"), 1, 8)
            .offering("1", "2", "3", "4", "5", "6", "7", "8"),
        number("R", Phrase.of("Nose radius"), "mm", 0, 1000),
        number("A", Phrase.of("Tool angle"), "°", 0, 180),
        number("B", Phrase.of("Point angle"), "°", 0, 180),
        number("K", Phrase.of("Cutting width"), "mm", 0, 1000),
        number("I", Phrase.of("Diameter"), "mm", 0, 1000),
        number("F", Phrase.of("Thread pitch"), "mm", 0, 100),
        number("L", Phrase.of("Cutting length"), "mm", 0, 1000),
        text("driven", Phrase.of("Driven: 1 yes, 0 no"), "0", "1"),
        number("XL", Phrase.of("Set-up dimension in X"), "mm", -FAR, FAR),
        number("ZL", Phrase.of("Set-up dimension in Z"), "mm", -FAR, FAR),
        number("DX", Phrase.of("Wear in X, on the diameter"), "mm", -100, 100),
        number("DZ", Phrase.of("Wear in Z"), "mm", -100, 100),
        number("DS", Phrase.of("Wear of the third edge"), "mm", -100, 100),
        text("MD", Phrase.of("Rotation: 3 M3, 4 M4"), "3", "4"),
        number("TS", Phrase.of("Cutting speed"), "m/min", 0, 9999),
        number("TN", Phrase.of("Or a constant speed"), "1/min", 0, 99_999).places(0),
        number("TF", Phrase.of("Feed a revolution"), "mm", 0, 99),
        number("PT", Phrase.of("Tool life"), "min", 0, 99_999),
        number("RT", Phrase.of("Life left"), "min", 0, 99_999),
        whole("PZ", Phrase.of("Parts an edge makes"), 0, 999_999),
        whole("RZ", Phrase.of("Parts left"), 0, 999_999));
  }

  /** The columns that mean something for a type of tool. */
  public static List<Column> of(String type) {
    String own =
        switch (type.toLowerCase(Locale.ROOT)) {
          case "turning" -> "R|A|B|L";
          case "recessing" -> "R|K|L|DS";
          case "threading" -> "B";
          case "drilling" -> "I|B|L|driven";
          case "tapping" -> "I|F|L|driven";
          case "milling" -> "I|K|R|F|L";
          default -> ".*";
        };
    return TableKind.LATHE_TOOLS.columns().stream()
        .filter(
            column -> !column.name().matches("[RABKIFL]|DS|driven") || column.name().matches(own))
        .map(column -> forType(column, type))
        .toList();
  }

  static Column forType(Column column, String type) {
    return column.name().equals("K") && type.equalsIgnoreCase("milling")
        ? whole("K", Phrase.of("Number of teeth"), 0, 999)
        : column;
  }

  /** The heading that a column stands under in a form. */
  public static String group(String name) {
    return switch (name.toUpperCase(Locale.ROOT)) {
      case "T", "TYPE", "TEXT", "ID" -> Phrase.of("Tool");
      case "XL", "ZL", "DX", "DZ", "DS" -> Phrase.of("Set-up and wear");
      case "MD", "TS", "TN", "TF" -> Phrase.of("Cutting data");
      case "PT", "RT", "PZ", "RZ" -> Phrase.of("Tool life");
      default -> Phrase.of("Shape");
    };
  }

  /** What a new tool of a type starts with. */
  public static Map<String, String> usual(String type) {
    Map<String, String> cells =
        new LinkedHashMap<>(
            switch (type) {
              case "turning" -> Map.of("WO", "1", "R", "0.8", "A", "93", "B", "55");
              case "recessing" -> Map.of("WO", "1", "R", "0.2", "K", "3");
              case "threading" -> Map.of("WO", "1");
              case "drilling" -> Map.of("WO", "8", "I", "10", "B", "118");
              case "tapping" -> Map.of("WO", "8", "I", "10", "F", "1.5");
              default -> Map.of("WO", "8", "I", "10", "K", "3");
            });
    cells.put("type", type);
    return cells;
  }

  /** What is wrong with a cell of a tool, in view of its other cells. */
  static Optional<String> objection(Table table, int row, String name, String value) {
    double number = Cells.number(value).orElse(0);
    boolean turning =
        table.cell(row, "type").equalsIgnoreCase("turning") && table.number(row, "WO") % 2 == 1;
    String objection =
        switch (name) {
          case "TYPE", "WO" -> value.isEmpty() ? Phrase.of("Every tool needs {0}.", name) : null;
          case "DRIVEN" ->
              value.matches(YES) || value.matches(NO)
                  ? null
                  : Phrase.of("Enter 1 for a driven tool, else 0.");
          case "MD" ->
              value.matches("(?i)0?|m?0?[34]") ? null : Phrase.of("Enter 3 for M3, or 4 for M4.");
          case "TS", "TN" ->
              number > 0 && table.number(row, name.equals("TS") ? "TN" : "TS") > 0
                  ? Phrase.of(
                      "A tool has either a cutting speed TS or a constant speed TN. Clear the"
                          + " other.")
                  : null;
          case "A", "B" ->
              turning && number + table.number(row, name.equals("A") ? "B" : "A") > 180
                  ? Phrase.of("A and B add up to more than 180°, so the minor edge would rub.")
                  : null;
          default -> null;
        };
    return Optional.ofNullable(objection);
  }
}
