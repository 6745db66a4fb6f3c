package org.swarf.mill;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.swarf.control.Cells;
import org.swarf.control.Run;
import org.swarf.control.ToolFiles;
import org.swarf.geometry.Decimals;
import org.swarf.model.Excerpt;
import org.swarf.model.Fault;
import org.swarf.tables.Column;
import org.swarf.text.Phrase;

/** TOOL.T. */
final class ToolTable {
  private static final Pattern LENGTHS =
      Pattern.compile(
          "D?(L|R|R2)|LCUTS|LU|RN|RCUTS|PITCH|[LR](TOL|BREAK)|R-(TIP|HOLDER)|TT:.*|CAL-OF.");

  private final Path path;
  private final FixedWidthTable table;

  private ToolTable(Path path, FixedWidthTable table) {
    this.path = path;
    this.table = table;
  }

  /**
   * The table that the options name, or the one beside the program; it may be absent or switched
   * off.
   */
  static ToolTable of(Mill mill) throws IOException {
    ToolTable none = new ToolTable(null, null);
    return mill.settings.number("mp7260") == 0
        ? none
        : ToolFiles.load(mill.run, "TOOL.T", ToolTable::read).orElse(none);
  }

  private static ToolTable read(Path path, String text) throws IOException {
    FixedWidthTable table = new FixedWidthTable(text);
    if (!table.columns.containsAll(List.of("T", "R"))) {
      throw new IOException(Phrase.of("it lacks the column T or R"));
    }
    return new ToolTable(path, table);
  }

  String description() {
    return table == null ? Phrase.of("a TOOL.T beside the program") : path.toString();
  }

  boolean exists() {
    return table != null;
  }

  Optional<MillTool> find(String tool) {
    return row(tool).map(this::tool);
  }

  /** A tool's cell as the table has it; NaN if the tool, the column or the value is missing. */
  double cell(String tool, String column) {
    return row(tool)
        .flatMap(
            row ->
                heading(column)
                    .filter(name -> !row.get(name).matches("-?"))
                    .map(name -> number(row, name) * unit(column)))
        .orElse(Double.NaN);
  }

  /** A tool's cell as text; empty if the tool or the column is missing. */
  Optional<String> text(String tool, String column) {
    return row(tool).flatMap(row -> heading(column).map(row::get));
  }

  /** Changes a cell in memory, and says whether there is one. */
  boolean set(String tool, String column, double value) {
    row(tool)
        .ifPresent(
            row ->
                heading(column)
                    .ifPresent(
                        name -> row.cells().put(name, Decimals.of(value / unit(column), 7))));
    return text(tool, column).isPresent();
  }

  Optional<Path> folder() {
    return Optional.ofNullable(path).map(Run::folderOf);
  }

  private double unit(String column) {
    return table.inch && LENGTHS.matcher(column).matches() ? Mill.INCH : 1;
  }

  private Optional<String> heading(String column) {
    return table.columns.stream()
        .filter(name -> Column.plain(name).equals(Column.plain(column)))
        .findFirst();
  }

  private Optional<FixedWidthTable.Row> row(String tool) {
    if (table == null) {
      return Optional.empty();
    }
    return table.rows.stream()
        .filter(row -> row.get("T").replace(',', '.').equals(tool))
        .findFirst()
        .or(
            () ->
                table.rows.stream()
                    .filter(row -> row.get("NAME").equalsIgnoreCase(tool))
                    .findFirst());
  }

  private MillTool tool(FixedWidthTable.Row row) {
    double unit = table.inch ? Mill.INCH : 1;
    return new MillTool(
        (number(row, "L") + number(row, "DL")) * unit,
        (number(row, "R") + number(row, "DR")) * unit,
        (int) (number(row, "CUT") + number(row, "CUT.")),
        "",
        Cutters.of(row.get("TYP"), number(row, "T-ANGLE"), column -> number(row, column) * unit));
  }

  private double number(FixedWidthTable.Row row, String column) {
    String cell = row.get(column);
    return cell.isEmpty()
        ? 0
        : Cells.number(cell)
            .orElseThrow(
                () ->
                    Fault.error(
                        "tool-table",
                        Phrase.of(
                            "Line {0} of {1} has {2} in the column {3}, which is no number. Correct"
                                + " the table.",
                            row.line(), path, Excerpt.of(cell), column)));
  }
}
