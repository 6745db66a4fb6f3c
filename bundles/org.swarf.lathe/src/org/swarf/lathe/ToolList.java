package org.swarf.lathe;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.swarf.control.Cells;
import org.swarf.geometry.Vec2;
import org.swarf.model.Excerpt;
import org.swarf.model.Limits;
import org.swarf.tables.CsvTable;
import org.swarf.tables.LatheColumns;
import org.swarf.tables.TableKind;
import org.swarf.text.Phrase;

/** tools.csv, as people and spreadsheets save it: any delimiter, letter case and decimal mark. */
final class ToolList {
  private final Path path;
  private final Map<Integer, ToolRow> rows = new HashMap<>();

  ToolList(Path path, String text) throws IOException {
    this.path = path;
    CsvTable table = new CsvTable(text);
    if (table.kind() != TableKind.LATHE_TOOLS) {
      throw new IOException(Phrase.of("it has no header row with the columns T,type,WO,R"));
    }
    if (!table.names().containsAll(List.of("WO", "R"))) {
      throw new IOException(Phrase.of("its header row lacks one of the columns T, WO and R"));
    }
    for (String name : table.names()) {
      if (!table.kind().column(name).meaning().isEmpty()
          && table.names().indexOf(name) != table.names().lastIndexOf(name)) {
        throw new IOException(Phrase.of("its header row has the column {0} twice", name));
      }
    }
    for (int row = 0; row < table.size(); row++) {
      add(new ToolRow(path, table.line(row), table.cells(row)), table.overflows(row));
    }
  }

  /** The rows in the order of their numbers, each by its upper-case column names. */
  List<Map<String, String>> cells() {
    return new TreeMap<>(rows).values().stream().map(ToolRow::cells).toList();
  }

  private void add(ToolRow row, boolean overflows) throws IOException {
    long line = row.line();
    if (overflows) {
      throw new IOException(
          Phrase.of(
              "line {0} has more cells than the header; a decimal comma needs quotes, or"
                  + " semicolons between the cells",
              line));
    }
    double number = Cells.number(row.word("T").replaceFirst("^t", "")).orElse(-1);
    if (number < 0 || number % 1 != 0) {
      throw new IOException(
          Phrase.of(
              "line {0} has {1} for T, which is no tool number", line, Excerpt.of(row.text("T"))));
    }
    ToolRow earlier = rows.put((int) number, row);
    if (earlier != null) {
      throw new IOException(
          Phrase.of(
              "tool {0} is on line {1} and again on line {2}", (int) number, earlier.line(), line));
    }
  }

  Path path() {
    return path;
  }

  /** The number of the row with an ID; else a tool's own number, unless that row has another ID. */
  Optional<Integer> rowOf(int number, String identity) {
    String wanted = identity.toLowerCase(Locale.ROOT);
    return rows.keySet().stream()
        .filter(row -> !wanted.isEmpty() && rows.get(row).word("ID").equals(wanted))
        .min(Integer::compare)
        .or(
            () ->
                Optional.of(number)
                    .filter(rows::containsKey)
                    .filter(row -> wanted.isEmpty() || rows.get(row).word("ID").isEmpty()));
  }

  /** The set-up dimensions ZL and XL; NaN where they are left out. */
  Vec2 lengths(int number) {
    ToolRow row = rows.get(number);
    return new Vec2(
        row.signed("ZL", Double.NaN, Limits.COORDINATE),
        row.signed("XL", Double.NaN, Limits.COORDINATE));
  }

  Optional<LatheTool> find(int number) {
    return Optional.ofNullable(rows.get(number)).map(ToolList::tool);
  }

  private static LatheTool tool(ToolRow row) {
    if (!LatheColumns.TYPES.contains(row.word("type"))) {
      throw row.wrong("type", Phrase.of("one of {0}", String.join(", ", LatheColumns.TYPES)));
    }
    double orientation = row.number("WO");
    if (orientation < 1 || orientation > 8 || orientation % 1 != 0) {
      throw row.wrong("WO", Phrase.of("an orientation from 1 to 8"));
    }
    LatheTool.Type type = LatheTool.Type.values()[LatheColumns.TYPES.indexOf(row.word("type"))];
    boolean milling = type == LatheTool.Type.MILLING;
    return new LatheTool(
        type,
        (int) orientation,
        row.number("R"),
        row.size("A"),
        row.text("B").isEmpty() ? Double.NaN : row.number("B"),
        milling ? Double.NaN : row.size("K"),
        row.size("I"),
        row.size("F"),
        milling ? (int) row.number("K") : 0,
        milling || row.word("driven").matches(LatheColumns.YES),
        new LatheTool.Wear(wear(row, "DX") / 2, wear(row, "DZ"), wear(row, "DS")),
        "",
        Inserts.of(type, (int) orientation, row::number),
        row);
  }

  private static double wear(ToolRow row, String column) {
    return row.signed(column, 0, 100);
  }
}
