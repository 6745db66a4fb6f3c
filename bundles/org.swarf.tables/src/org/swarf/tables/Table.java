package org.swarf.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.swarf.control.Cells;
import org.swarf.model.TextFile;
import org.swarf.text.Phrase;

/**
 * A table as a value. Its text is the truth: an edit replaces a stretch of it and gives a new
 * table, so whatever Swarf does not understand stays as it is.
 */
public abstract sealed class Table permits AlignedTable, CsvTable {
  /** A line or a record: its text ends at {@code end}, and the next begins at {@code next}. */
  record Span(int start, int end, int next, int line) {}

  /** Says why an edit cannot be made. */
  public static final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
      super(message);
    }
  }

  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  final String text;
  final List<String> names = new ArrayList<>();
  final List<Span> rows = new ArrayList<>();
  Span header;

  Table(String text) {
    this.text = text;
  }

  /** The exception's message says what the text lacks, as the end of a sentence. */
  public static Table read(String fileName, String text) throws IOException {
    return fileName.toLowerCase(Locale.ROOT).endsWith(".csv")
        ? new CsvTable(text)
        : new AlignedTable(fileName, text);
  }

  /** The exception's message names the file and the cause. */
  public static Table read(Path file) throws IOException {
    String text = TextFile.read(file).text();
    try {
      return read(file.getFileName().toString(), text);
    } catch (IOException e) {
      throw new IOException(Phrase.of("{0} is no table: {1}.", file, e.getMessage()), e);
    }
  }

  public String text() {
    return text;
  }

  /** The columns' names, in upper case. */
  public List<String> names() {
    return Collections.unmodifiableList(names);
  }

  public int size() {
    return rows.size();
  }

  /** A row's line in the file, from 1. */
  public int line(int row) {
    return rows.get(row).line();
  }

  public abstract TableKind kind();

  public boolean isInch() {
    return false;
  }

  /** A cell without its padding or quotes. */
  public abstract String cell(int row, int column);

  /** Empty if there is no such column. */
  public String cell(int row, String name) {
    int column = indexOf(name);
    return column < 0 ? "" : cell(row, column);
  }

  /** 0 for a cell that holds no number. */
  public double number(int row, String name) {
    return Cells.number(cell(row, name)).orElse(0);
  }

  /** Finds CUT. by CUT as well; -1 if there is no such column. */
  public int indexOf(String name) {
    int exact = names.indexOf(name.toUpperCase(Locale.ROOT));
    return exact >= 0
        ? exact
        : names.stream().map(Column::plain).toList().indexOf(Column.plain(name));
  }

  /** A row's cells by their names, in a map of its own. */
  public Map<String, String> cells(int row) {
    Map<String, String> cells = new HashMap<>();
    for (int column = 0; column < names.size(); column++) {
      cells.put(names.get(column), cell(row, column));
    }
    return cells;
  }

  /** What a column holds, by the file's own description or else by the kind of table. */
  public Column column(int index) {
    return kind().column(names.get(index));
  }

  /** What is wrong with the way that a cell is written, whatever it means. */
  public abstract Optional<String> misplacement(int row, int column);

  /** Whether numbers are written with a decimal comma. */
  public boolean hasDecimalCommas() {
    return has("[-+]?\\d*,\\d+");
  }

  /** Whether a cell of the first rows matches. */
  final boolean has(String regex) {
    Pattern pattern = Pattern.compile(regex);
    return IntStream.range(0, Math.min(size(), 100))
        .anyMatch(row -> cells(row).values().stream().anyMatch(pattern.asMatchPredicate()));
  }

  abstract String rowWith(String row, int column, String value) throws Refusal;

  abstract String blankRow();

  abstract Table reread(String edited) throws IOException;

  /** Adds a column after the last. */
  public abstract Table withColumn(Column column) throws Refusal;

  public abstract Table withoutColumn(int column) throws Refusal;

  /** Writes cells as they are given: by row, then by column. */
  public Table with(Map<Integer, Map<Integer, String>> changes) throws Refusal {
    Map<Span, String> lines = new HashMap<>();
    for (Map.Entry<Integer, Map<Integer, String>> change : changes.entrySet()) {
      Span span = rows.get(change.getKey());
      String row = of(span);
      for (Map.Entry<Integer, String> cell : change.getValue().entrySet()) {
        if (!cell.getValue().equals(cell(change.getKey(), cell.getKey()))) {
          row = rowWith(row, cell.getKey(), cell.getValue());
        }
      }
      lines.put(span, row);
    }
    return checked(replaced(lines), size());
  }

  /** Puts in a row before another, or at the end. */
  public Table inserted(int before, Map<Integer, String> cells) throws Refusal {
    String row = blankRow();
    for (Map.Entry<Integer, String> cell : cells.entrySet()) {
      row = rowWith(row, cell.getKey(), cell.getValue());
    }
    Span above = before == 0 ? header : rows.get(before - 1);
    return checked(replaced(Map.of(above, of(above) + lineEnd() + row)), size() + 1);
  }

  public Table without(Set<Integer> gone) throws Refusal {
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (int row : new TreeSet<>(gone)) {
      out.append(text, at, rows.get(row).start());
      at = rows.get(row).next();
    }
    return checked(out.append(text, at, text.length()).toString(), size() - gone.size());
  }

  /** Comments between the rows keep their places. */
  public Table reordered(List<Integer> order) throws Refusal {
    Map<Span, String> lines = new HashMap<>();
    for (int row = 0; row < size(); row++) {
      lines.put(rows.get(row), of(rows.get(order.get(row))));
    }
    return checked(replaced(lines), size());
  }

  final String of(Span span) {
    return text.substring(span.start(), span.end());
  }

  final String lineEnd() {
    Matcher end = LINE_END.matcher(text);
    return end.find(header.end()) || end.find(0) ? end.group() : "\n";
  }

  /** The line that begins at an offset. */
  final Span lineAt(int start, int line) {
    int end = start;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return span(start, end, line);
  }

  final Span span(int start, int end, int line) {
    return new Span(
        start, end, Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1)), line);
  }

  final String replaced(Map<Span, String> lines) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (Span span :
        lines.keySet().stream().sorted(Comparator.comparingInt(Span::start)).toList()) {
      out.append(text, at, span.start()).append(lines.get(span));
      at = span.end();
    }
    return out.append(text, at, text.length()).toString();
  }

  /** An edit must not turn a row into a comment, an empty line or the table's end. */
  final Table checked(String edited, int rowCount) throws Refusal {
    try {
      Table table = reread(edited);
      if (table.size() != rowCount) {
        throw new Refusal(
            Phrase.of(
                "That would make the row an empty line or a comment. Delete the row instead."));
      }
      return table;
    } catch (IOException e) {
      throw new Refusal(Phrase.of("That would leave no table: {0}.", e.getMessage()));
    }
  }
}
