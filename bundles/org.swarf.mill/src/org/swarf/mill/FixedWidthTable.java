package org.swarf.mill;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.swarf.control.Cells;
import org.swarf.tables.AlignedTable;
import org.swarf.text.Phrase;

/** A table of the TNC while a program runs: its cells by name, in a copy that may be written to. */
final class FixedWidthTable {
  /** A row, with its line in the file and its cells by upper-case column name. */
  record Row(int line, Map<String, String> cells) {
    String get(String column) {
      return cells.getOrDefault(column, "");
    }
  }

  final boolean inch;
  final List<String> columns;
  final List<Row> rows = new ArrayList<>();

  /** The exception's message says what the text lacks. */
  FixedWidthTable(String text) throws IOException {
    AlignedTable table = new AlignedTable("", text);
    inch = table.isInch();
    columns = table.names();
    for (int row = 0; row < table.size(); row++) {
      Map<String, String> cells = table.cells(row);
      for (int column = 0; column < columns.size(); column++) {
        String cell = cells.get(columns.get(column));
        if (table.misplacement(row, column).isPresent() && Cells.number(cell).isPresent()) {
          cells.put(columns.get(column), Phrase.of("{0} (out of its column)", cell));
        }
      }
      rows.add(new Row(table.line(row), cells));
    }
  }

  /** Whether a cell such as TL is set: by a letter, or by 1 where later controls write 0 or 1. */
  static boolean isSet(String flag) {
    return !flag.matches("(?i)[-0N]?");
  }
}
