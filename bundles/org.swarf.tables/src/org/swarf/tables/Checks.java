package org.swarf.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarf.control.Cells;
import org.swarf.text.Phrase;

/** Holds the cells of a table against their columns and against each other. */
public final class Checks {
  /** A cell that is wrong. */
  public record Finding(int row, int column, String message) {}

  private final Table table;
  private final List<Column> columns;

  /** For each column whose values are unique, the rows that have each value. */
  private final Map<Integer, Map<String, List<Integer>>> holders = new HashMap<>();

  public Checks(Table table) {
    this.table = table;
    columns = IntStream.range(0, table.names().size()).mapToObj(table::column).toList();
  }

  /** The column that numbers the rows; -1 if there is none. */
  public static int key(Table table) {
    return switch (table.kind()) {
      case TOOLS, LATHE_TOOLS -> table.indexOf("T");
      case LIST -> -1;
      default -> table.names().get(0).matches("NR|NO|P|D|KEY") ? 0 : -1;
    };
  }

  public List<Finding> all() {
    return all(() -> false);
  }

  /** Those that are found until it is cancelled. */
  public List<Finding> all(BooleanSupplier cancelled) {
    List<Finding> findings = new ArrayList<>();
    for (int row = 0; row < table.size() && !cancelled.getAsBoolean(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        Optional<String> problem = of(row, column);
        if (problem.isPresent()) {
          findings.add(new Finding(row, column, problem.get()));
        }
      }
    }
    return findings;
  }

  /** What is wrong with a cell as it stands. */
  public Optional<String> of(int row, int column) {
    return table
        .misplacement(row, column)
        .or(() -> objection(row, column, table.cell(row, column)));
  }

  /** What would be wrong with a value in a cell. */
  Optional<String> objection(int row, int column, String value) {
    boolean lathe = table.kind() == TableKind.LATHE_TOOLS;
    boolean key = column == key(table);
    String name = table.names().get(column);
    if (key && value.isEmpty()) {
      return Optional.of(Phrase.of("Every row needs a number in {0}.", name));
    }
    if (!lathe && !key && value.equals("-")) {
      return Optional.empty();
    }
    Column rule =
        lathe && name.equals("K")
            ? LatheColumns.forType(columns.get(column), table.cell(row, "type"))
            : columns.get(column);
    return rule.objection(lathe && key ? identity(value) : value)
        .or(() -> lathe ? LatheColumns.objection(table, row, name, value) : Optional.empty())
        .or(() -> key || isToolInPocket(name, value) ? twin(row, column, value) : Optional.empty());
  }

  private boolean isToolInPocket(String name, String value) {
    return table.kind() == TableKind.POCKETS
        && name.equals("T")
        && Cells.number(value).orElse(0) > 0;
  }

  /** T01 and 1 are one tool, but the pockets 1.1 and 1.10 are two. */
  public static String identity(String value) {
    return value
        .replace(',', '.')
        .replaceFirst("(?i)^[T+]?0*(?=\\d)", "")
        .replaceFirst("\\.0*$", "");
  }

  private Optional<String> twin(int row, int column, String value) {
    return holders
        .computeIfAbsent(
            column,
            key ->
                IntStream.range(0, table.size())
                    .boxed()
                    .collect(Collectors.groupingBy(each -> identity(table.cell(each, column)))))
        .getOrDefault(identity(value), List.of())
        .stream()
        .filter(other -> other != row)
        .findFirst()
        .map(
            other ->
                Phrase.of(
                    "{0} {1} is already in line {2}.",
                    table.names().get(column), value, table.line(other)));
  }
}
