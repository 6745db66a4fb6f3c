package org.swarf.tables;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.control.Cells;

/**
 * The rows of a table that are shown, in their order. It changes nothing in the file.
 *
 * @param filter words that a row must all have; COLUMN=text asks for a whole cell
 * @param column that the rows are sorted by; -1 for the order of the file
 */
public record Listing(String filter, int column, boolean descending) {
  public static final Listing ALL = new Listing("", -1, false);

  /** Numbers go by their value and before texts; empty cells come last. */
  private record Key(int row, String text, double number) {}

  public List<Integer> rows(Table table) {
    List<String> words =
        Stream.of(filter.toUpperCase(Locale.ROOT).split("\\s+"))
            .filter(word -> !word.isEmpty())
            .toList();
    Stream<Integer> found =
        IntStream.range(0, table.size())
            .filter(row -> words.stream().allMatch(word -> has(table, row, word)))
            .boxed();
    if (column < 0 || column >= table.names().size()) {
      return found.toList();
    }
    Comparator<Key> order =
        Comparator.comparingDouble(Key::number)
            .thenComparing(Key::text, String.CASE_INSENSITIVE_ORDER);
    return found
        .map(
            row ->
                new Key(
                    row,
                    table.cell(row, column),
                    Cells.number(table.cell(row, column)).orElse(Double.NaN)))
        .sorted(
            Comparator.comparing((Key key) -> key.text().isEmpty())
                .thenComparing(descending ? order.reversed() : order))
        .map(Key::row)
        .toList();
  }

  private static boolean has(Table table, int row, String word) {
    String[] parts = word.split("=", 2);
    if (parts.length == 2 && table.indexOf(parts[0]) >= 0) {
      String cell = table.cell(row, parts[0]);
      return cell.equalsIgnoreCase(parts[1])
          || Cells.number(cell).isPresent() && Cells.number(cell).equals(Cells.number(parts[1]));
    }
    return IntStream.range(0, table.names().size())
        .anyMatch(column -> table.cell(row, column).toUpperCase(Locale.ROOT).contains(word));
  }
}
