package org.swarf.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.swarf.model.Excerpt;
import org.swarf.text.Phrase;

/**
 * A table of the TNC: a BEGIN line, perhaps comments and a description of the columns, a header
 * row, and rows up to [END]. Cells may be blank, so a cell is found by the position of its heading.
 */
public final class AlignedTable extends Table {
  private static final Pattern BEGIN = Pattern.compile("(?i)\\s*+BEGIN\\s(?!\\s*+PGM\\b).*");
  private static final Pattern HEADING = Pattern.compile("\\S+");
  private static final int MOST_FREE_COLUMNS = 30;
  private static final int LONGEST_FREE_ROW = 200;

  private final String fileName;
  private final String begin;
  private final List<Integer> starts = new ArrayList<>();
  private final Structure structure = new Structure();
  private final TableKind kind;

  /** The exception's message says what the text lacks. */
  public AlignedTable(String fileName, String text) throws IOException {
    super(text);
    this.fileName = fileName;
    Span span = lineAt(0, 1);
    while (!BEGIN.matcher(visible(span)).matches()) {
      if (span.next() == text.length()) {
        throw new IOException(Phrase.of("it has no first line such as BEGIN TOOL.T MM"));
      }
      span = lineAt(span.next(), span.line() + 1);
    }
    begin = visible(span);
    while (span.next() < text.length()) {
      span = lineAt(span.next(), span.line() + 1);
      String bare = visible(span).strip();
      if (bare.equalsIgnoreCase("[END]")) {
        break;
      }
      if (!structure.takes(bare, span) && !bare.isEmpty() && !bare.startsWith(";")) {
        read(span);
      }
    }
    if (header == null) {
      throw new IOException(Phrase.of("it has no row of column names"));
    }
    kind = TableKind.of(fileName, begin, names);
  }

  private String visible(Span span) {
    return of(span).replace('\u001a', ' ').replace('\u00a0', ' ');
  }

  private void read(Span span) throws IOException {
    if (visible(span).strip().contains("\t")) {
      throw new IOException(
          Phrase.of(
              "line {0} has a tab, and the columns of a table must be aligned with spaces",
              span.line()));
    }
    if (header != null) {
      rows.add(span);
      return;
    }
    header = span;
    for (MatchResult heading : HEADING.matcher(visible(span)).results().toList()) {
      names.add(heading.group().toUpperCase(Locale.ROOT));
      starts.add(heading.start());
    }
  }

  @Override
  public TableKind kind() {
    return kind;
  }

  @Override
  public boolean isInch() {
    return begin.matches("(?i).*\\sINCH\\b.*");
  }

  private int start(int column) {
    return column == 0 ? 0 : starts.get(column);
  }

  private int end(int column, int rowLength) {
    return column + 1 < starts.size() ? Math.min(starts.get(column + 1), rowLength) : rowLength;
  }

  @Override
  public String cell(int row, int column) {
    Span span = rows.get(row);
    int end = end(column, span.end() - span.start());
    return start(column) >= end
        ? ""
        : visible(span(span.start() + start(column), span.start() + end, 0)).strip();
  }

  @Override
  public Column column(int index) {
    Column column = structure.describe(super.column(index));
    return index + 1 == starts.size()
        ? column
        : column.wide(room(index) - (mayBeFull(index) ? 0 : 1));
  }

  private int room(int column) {
    return starts.get(column + 1) - starts.get(column);
  }

  /** A space parts two cells, unless the description gives a column all of its room. */
  private boolean mayBeFull(int column) {
    return structure.width(names.get(column)) == room(column);
  }

  @Override
  public Optional<String> misplacement(int row, int column) {
    return runsOn(row, column - 1) || runsOn(row, column)
        ? Optional.of(Phrase.of("The value runs out of its column. Align it on the Text page."))
        : Optional.empty();
  }

  /** Whether a cell touches the next. Half of a number must never pass for the number. */
  private boolean runsOn(int row, int column) {
    if (column < 0 || column + 1 >= starts.size()) {
      return false;
    }
    int border = rows.get(row).start() + starts.get(column + 1);
    return border < rows.get(row).end()
        && visible(span(border - 1, border + 1, 0)).strip().length() == 2
        && !mayBeFull(column);
  }

  @Override
  String rowWith(String row, int column, String value) throws Refusal {
    int width = column(column).width();
    if (value.length() > width) {
      throw new Refusal(
          Phrase.of(
              "The column {0} holds {1} characters, and {2} has {3}.",
              names.get(column), width, Excerpt.of(value), value.length()));
    }
    String whole = padded(row, start(column));
    int end = end(column, whole.length());
    String cell = " ".repeat(starts.get(column) - start(column)) + value;
    // A row that ended with its last value still does.
    boolean open = end == whole.length() && !row.endsWith(" ");
    String edited =
        whole.substring(0, start(column))
            + padded(cell, end - start(column))
            + whole.substring(end);
    return open ? edited.stripTrailing() : edited;
  }

  private static String padded(String text, int length) {
    return text + " ".repeat(Math.max(0, length - text.length()));
  }

  @Override
  String blankRow() {
    return of(header).endsWith(" ") ? " ".repeat(header.end() - header.start()) : "";
  }

  @Override
  Table reread(String edited) throws IOException {
    return new AlignedTable(fileName, edited);
  }

  private List<Span> lines() {
    return Stream.concat(Stream.of(header), rows.stream()).toList();
  }

  @Override
  public Table withColumn(Column column) throws Refusal {
    int last = names.size() - 1;
    int lastWidth =
        column(last).width() == Column.ANY_WIDTH
            ? kind.column(names.get(last)).usualWidth()
            : column(last).width();
    int start =
        Math.max(
            starts.get(last) + lastWidth + 1,
            lines().stream()
                .mapToInt(line -> of(line).stripTrailing().length() + 1)
                .max()
                .orElseThrow());
    int width = Math.max(column.usualWidth(), column.name().length());
    if (kind.isFree() && (names.size() >= MOST_FREE_COLUMNS || start + width > LONGEST_FREE_ROW)) {
      throw new Refusal(
          Phrase.of(
              "The control takes at most {0} columns and {1} characters a row.",
              MOST_FREE_COLUMNS, LONGEST_FREE_ROW));
    }
    Map<Span, String> lines = new HashMap<>(structure.adding(column.wide(width), this));
    lines.put(header, padded(of(header).stripTrailing(), start) + column.name());
    return checked(replaced(lines), size());
  }

  @Override
  public Table withoutColumn(int column) throws Refusal {
    Map<Span, String> lines = new HashMap<>(structure.removing(names.get(column)));
    for (Span span : lines()) {
      String row = of(span);
      lines.put(
          span,
          row.substring(0, Math.min(start(column), row.length()))
              + row.substring(end(column, row.length())));
    }
    return checked(replaced(lines), size());
  }
}
