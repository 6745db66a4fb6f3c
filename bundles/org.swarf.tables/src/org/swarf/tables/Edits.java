package org.swarf.tables;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.control.Cells;
import org.swarf.tables.Table.Refusal;
import org.swarf.text.Phrase;

/** What a user does to a table. Each edit is checked, and is made whole or not at all. */
public final class Edits {
  private Edits() {}

  /** Enters a value. A known column that the file lacks is added for it. */
  public static Table enter(Table table, int row, String name, String typed) throws Refusal {
    if (table.indexOf(name) < 0) {
      return typed.isBlank()
          ? table
          : enter(table.withColumn(table.kind().column(name)), row, name, typed);
    }
    return enter(table, Map.of(row, Map.of(table.indexOf(name), typed)));
  }

  /** Enters values by row and column. They are checked together, as they then stand. */
  public static Table enter(Table table, Map<Integer, Map<Integer, String>> typed) throws Refusal {
    boolean commas = table.hasDecimalCommas();
    Map<Integer, Map<Integer, String>> changes = new TreeMap<>();
    typed.forEach(
        (row, cells) ->
            cells.forEach(
                (column, value) -> {
                  if (!value.strip().equals(table.cell(row, column))) {
                    changes
                        .computeIfAbsent(row, key -> new TreeMap<>())
                        .put(column, written(table, column, value, commas));
                  }
                }));
    for (Map.Entry<Integer, Map<Integer, String>> row : changes.entrySet()) {
      for (int column : row.getValue().keySet()) {
        if (table instanceof AlignedTable) {
          refuse(table.misplacement(row.getKey(), column));
        }
      }
    }
    Table edited = table.with(changes);
    Checks checks = new Checks(edited);
    for (Map.Entry<Integer, Map<Integer, String>> row : changes.entrySet()) {
      for (Map.Entry<Integer, String> cell : row.getValue().entrySet()) {
        refuse(checks.objection(row.getKey(), cell.getKey(), cell.getValue()));
        refuse(
            edited instanceof AlignedTable
                ? edited.misplacement(row.getKey(), cell.getKey())
                : Optional.empty());
      }
    }
    return edited;
  }

  private static void refuse(Optional<String> objection) throws Refusal {
    if (objection.isPresent()) {
      throw new Refusal(objection.get());
    }
  }

  /** A value as the file writes such values. */
  private static String written(Table table, int index, String typed, boolean commas) {
    String value = typed.replaceAll("[\\p{Cc}\\u00a0]", " ").strip();
    Column column = table.column(index);
    if (column.type() != Column.Type.NUMBER || Cells.number(value).isEmpty()) {
      return column.choices().stream().filter(value::equalsIgnoreCase).findFirst().orElse(value);
    }
    String number = value.replace(',', '.');
    number = number.matches(".*[eE].*") ? new BigDecimal(number).toPlainString() : number;
    boolean signed =
        table instanceof AlignedTable
            && table.size() > 0
            && table.cell(0, index).matches("[-+][\\d.,]+");
    return (signed && !number.matches("[-+].*") && number.length() < column.width() ? "+" : "")
        + (commas && index != Checks.key(table) ? number.replace('.', ',') : number);
  }

  /** Puts in a row with a free number, and with values by the names of their columns. */
  public static Table insert(Table table, int at, Map<String, String> values) throws Refusal {
    Map<Integer, String> cells = new TreeMap<>();
    if (table.kind() == TableKind.TOOLS) {
      Stream.of("L", "R", "R2", "DL", "DR", "DR2")
          .map(table::indexOf)
          .filter(column -> column >= 0)
          .forEach(column -> cells.put(column, "+0"));
    }
    cells.put(Math.max(0, Checks.key(table)), freeNumber(table, at));
    Table edited = recounted(table, table.inserted(at, cells));
    for (String name : new TreeSet<>(values.keySet())) {
      edited = enter(edited, at, name, values.get(name));
    }
    return edited;
  }

  /** Puts a copy below a row, under a free number. */
  public static Table duplicate(Table table, int row) throws Refusal {
    return recounted(table, copy(table, row, row + 1, freeNumber(table, row + 1)));
  }

  private static Table copy(Table table, int row, int at, String number) throws Refusal {
    Map<Integer, String> cells = new TreeMap<>();
    IntStream.range(0, table.names().size())
        .forEach(column -> cells.put(column, table.cell(row, column)));
    for (int column : cells.keySet()) {
      refuse(table.misplacement(row, column));
    }
    if (Checks.key(table) >= 0) {
      cells.put(Checks.key(table), number);
    }
    return table.inserted(at, cells);
  }

  /** Adds a copy of a tool under its next index, such as 5.1, after its last one. */
  public static Table index(Table table, int row) throws Refusal {
    int tool = (int) table.number(row, "T");
    List<Integer> family =
        IntStream.range(0, table.size())
            .filter(each -> (int) table.number(each, "T") == tool)
            .boxed()
            .toList();
    long last =
        family.stream()
            .mapToLong(each -> Math.round(table.number(each, "T") * 10) % 10)
            .max()
            .orElse(0);
    if (last == 9) {
      throw new Refusal(Phrase.of("Tool {0} has its last index, 9.", tool));
    }
    return copy(table, row, family.get(family.size() - 1) + 1, tool + "." + (last + 1));
  }

  /** The first number after that of the row above which no row has. A pocket keeps its magazine. */
  private static String freeNumber(Table table, int at) {
    int key = Math.max(0, Checks.key(table));
    Set<String> taken =
        IntStream.range(0, table.size())
            .mapToObj(row -> Checks.identity(table.cell(row, key)))
            .collect(Collectors.toSet());
    String above = at == 0 ? "" : Checks.identity(table.cell(at - 1, key));
    String magazine =
        table.kind() == TableKind.POCKETS ? above.substring(0, above.indexOf('.') + 1) : "";
    long number =
        (long)
                Cells.number(above.substring(magazine.length()))
                    .orElse(table.kind() == TableKind.LATHE_TOOLS ? 0 : -1)
            + 1;
    while (taken.contains(magazine + number)) {
      number++;
    }
    return magazine + number;
  }

  public static Table delete(Table table, Set<Integer> rows) throws Refusal {
    return recounted(table, table.without(rows));
  }

  /** Writes the rows in another order. */
  public static Table reorder(Table table, List<Integer> order) throws Refusal {
    return recounted(table, table.reordered(order));
  }

  /** Where NR counted the rows before an edit, it does so after it. */
  private static Table recounted(Table before, Table after) throws Refusal {
    if (!before.kind().countsRows()
        || !before.names().get(0).equals("NR")
        || IntStream.range(0, before.size())
            .anyMatch(row -> !before.cell(row, 0).equals(Integer.toString(row)))) {
      return after;
    }
    return after.with(
        IntStream.range(0, after.size())
            .boxed()
            .collect(Collectors.toMap(row -> row, row -> Map.of(0, row.toString()))));
  }

  public static Table addColumn(Table table, Column column) throws Refusal {
    if (!column.name().matches("[A-Za-z][\\w.:/-]{0,15}")) {
      throw new Refusal(
          Phrase.of("A column's name is a letter and up to 15 more letters or digits."));
    }
    if (table.indexOf(column.name()) >= 0) {
      throw new Refusal(Phrase.of("The table already has a column {0}.", column.name()));
    }
    return table.withColumn(column);
  }

  public static Table removeColumn(Table table, int column) throws Refusal {
    String needed =
        table.kind() == TableKind.LATHE_TOOLS
            ? "TYPE|WO|R"
            : table.kind() == TableKind.TOOLS ? "R" : "";
    if (column == Checks.key(table)
        || table.names().get(column).matches(needed) && !needed.isEmpty()) {
      throw new Refusal(Phrase.of("The table needs its column {0}.", table.names().get(column)));
    }
    return table.withoutColumn(column);
  }

  /**
   * Takes over the cells of another table, such as a presetter's, by row number and column name.
   * Rows that are missing are added, and empty cells change nothing.
   */
  public static Table merge(Table table, Table other) throws Refusal {
    int key = Checks.key(table);
    if (key < 0
        || other.kind() != table.kind()
        || Checks.key(other) < 0
        || other.isInch() != table.isInch()) {
      throw new Refusal(
          Phrase.of("Both tables must be of one kind and one unit, and have numbered rows."));
    }
    refuse(
        new Checks(other)
            .all().stream()
                .findFirst()
                .map(
                    found ->
                        Phrase.of(
                            "Line {0} of the other table: {1}",
                            other.line(found.row()), found.message())));
    Map<String, Integer> rows = new HashMap<>();
    IntStream.range(0, table.size())
        .forEach(row -> rows.putIfAbsent(Checks.identity(table.cell(row, key)), row));
    Table merged = table;
    Map<Integer, Map<Integer, String>> changes = new TreeMap<>();
    for (int row = 0; row < other.size(); row++) {
      String number = Checks.identity(other.cell(row, Checks.key(other)));
      if (!rows.containsKey(number)) {
        rows.put(number, merged.size());
        merged = merged.inserted(merged.size(), Map.of(key, number));
      }
      Map<Integer, String> cells =
          changes.computeIfAbsent(rows.get(number), each -> new TreeMap<>());
      other
          .cells(row)
          .forEach(
              (name, value) -> {
                int column = table.indexOf(name);
                if (column >= 0 && column != key && !value.isEmpty()) {
                  cells.put(column, value);
                }
              });
    }
    return enter(merged, changes);
  }

  /** Sets the life and the count that a lathe tool has left back to those of a new edge. */
  public static Table renewEdge(Table table, int row) throws Refusal {
    return enter(enter(table, row, "RT", table.cell(row, "PT")), row, "RZ", table.cell(row, "PZ"));
  }
}
