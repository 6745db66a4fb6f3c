package org.swarf.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.swarf.control.Cells;
import org.swarf.text.Phrase;

/**
 * A list as people and spreadsheets save it: any delimiter, with titles above the header, comments
 * and empty rows. It has a scanner of its own, because an edit needs the place of each cell.
 */
public final class CsvTable extends Table {
  private static final String DELIMITERS = ",;\t|";

  /** A spreadsheet would take such a text for a formula, so an apostrophe goes before it. */
  private static final Pattern FORMULA = Pattern.compile("(?s)'*+[-+=@].+");

  private final List<List<String>> values = new ArrayList<>();
  private char delimiter;

  /** The exception's message says what is wrong with the text. */
  public CsvTable(String text) throws IOException {
    super(text);
    Span first = findHeader();
    int line = first.line();
    for (int at = first.start(); at < text.length(); ) {
      Span plain = lineAt(at, line);
      if (header != null && of(plain).stripLeading().startsWith("#")) {
        at = plain.next();
        line++;
        continue;
      }
      List<Integer> borders = borders(text, at, line);
      Span span = span(at, borders.get(borders.size() - 1), line);
      take(span, cells(text, borders));
      line += (int) Math.max(1, of(span).lines().count());
      at = span.next();
    }
  }

  private void take(Span span, List<String> cells) {
    List<String> upper = cells.stream().map(cell -> cell.toUpperCase(Locale.ROOT)).toList();
    if (header == null) {
      header = span;
      names.addAll(upper);
    } else if (cells.stream().anyMatch(cell -> !cell.isEmpty())
        && !upper.equals(names)
        && !cells.get(0).startsWith("#")) {
      rows.add(span);
      values.add(cells);
    }
  }

  /** The line that names T and type; in any other list, the first that has a delimiter. */
  private Span findHeader() throws IOException {
    Span other = null;
    for (Span span = lineAt(0, 1);
        span.start() < text.length();
        span = lineAt(span.next(), span.line() + 1)) {
      String line = of(span).toUpperCase(Locale.ROOT);
      for (char candidate : DELIMITERS.toCharArray()) {
        if (line.indexOf(candidate) < 0) {
          continue;
        }
        List<String> cells =
            Stream.of(line.split("[" + candidate + "]"))
                .map(cell -> clean(cell.replace("\"", "")))
                .toList();
        if (cells.contains("T") && cells.contains("TYPE")) {
          delimiter = candidate;
          return span;
        }
        if (other == null && !line.startsWith("SEP=")) {
          other = span;
          delimiter = candidate;
        }
      }
    }
    if (other == null) {
      throw new IOException(Phrase.of("it has no header row with the columns T,type,WO,R"));
    }
    return other;
  }

  /** The offset before a record, and that after each of its cells. */
  private List<Integer> borders(String source, int start, int line) throws IOException {
    List<Integer> borders = new ArrayList<>(List.of(start - 1));
    boolean quoted = false;
    boolean closed = false;
    boolean blank = true;
    int at = start;
    for (; at < source.length(); at++) {
      char next = source.charAt(at);
      if (quoted) {
        quoted = next != '"';
        closed = !quoted;
      } else if (next == '\n' || next == '\r') {
        break;
      } else if (next == delimiter) {
        borders.add(at);
        closed = false;
        blank = true;
      } else if (next == '"' && (blank || closed && source.charAt(at - 1) == '"')) {
        quoted = true;
        blank = false;
      } else if (next > ' ' && next != '\u00a0') {
        if (closed) {
          throw strayQuote(line);
        }
        blank = false;
      }
    }
    if (quoted) {
      throw strayQuote(line);
    }
    borders.add(at);
    return borders;
  }

  private static IOException strayQuote(int line) {
    return new IOException(Phrase.of("a quotation mark is out of place in line {0}", line));
  }

  private static List<String> cells(String source, List<Integer> borders) {
    List<String> cells = new ArrayList<>();
    for (int i = 1; i < borders.size(); i++) {
      String cell = clean(source.substring(borders.get(i - 1) + 1, borders.get(i)));
      if (cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")) {
        cell = clean(cell.substring(1, cell.length() - 1).replace("\"\"", "\""));
      }
      cells.add(cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell);
    }
    return cells;
  }

  private static String clean(String cell) {
    return cell.replace('\u00a0', ' ').replace('\u001a', ' ').strip();
  }

  @Override
  public TableKind kind() {
    return names.contains("T") && names.contains("TYPE") ? TableKind.LATHE_TOOLS : TableKind.LIST;
  }

  @Override
  public String cell(int row, int column) {
    return column < values.get(row).size() ? values.get(row).get(column) : "";
  }

  /** Whether a row has values beyond the header's last column, so that its cells have slipped. */
  public boolean overflows(int row) {
    return values.get(row).stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty());
  }

  @Override
  public Optional<String> misplacement(int row, int column) {
    return column == 0 && overflows(row)
        ? Optional.of(
            Phrase.of(
                "The row has more cells than the header. A decimal comma needs quotes, or"
                    + " semicolons between the cells."))
        : Optional.empty();
  }

  @Override
  public boolean hasDecimalCommas() {
    return super.hasDecimalCommas() || delimiter == ';' && !has("[-+]?\\d*\\.\\d+");
  }

  private List<Integer> bordersOf(String row) throws Refusal {
    try {
      return borders(row, 0, 1);
    } catch (IOException e) {
      throw new Refusal(e.getMessage());
    }
  }

  private String filled(String row, int cells) throws Refusal {
    return row + String.valueOf(delimiter).repeat(Math.max(0, cells + 1 - bordersOf(row).size()));
  }

  @Override
  String rowWith(String row, int column, String value) throws Refusal {
    String whole = filled(row, column + 1);
    List<Integer> borders = bordersOf(whole);
    String cell =
        FORMULA.matcher(value).matches() && Cells.number(value).isEmpty() ? "'" + value : value;
    String written =
        cell.isEmpty()
            ? ""
            : CSVFormat.DEFAULT.builder().setDelimiter(delimiter).build().format(cell);
    return whole.substring(0, borders.get(column) + 1)
        + written
        + whole.substring(borders.get(column + 1));
  }

  @Override
  String blankRow() {
    return String.valueOf(delimiter).repeat(names.size() - 1);
  }

  @Override
  Table reread(String edited) throws IOException {
    return new CsvTable(edited);
  }

  @Override
  public Table withColumn(Column column) throws Refusal {
    if (IntStream.range(0, size()).anyMatch(this::overflows)) {
      throw new Refusal(Phrase.of("A row has more cells than the header. Correct it first."));
    }
    Map<Span, String> lines = new HashMap<>();
    lines.put(header, rowWith(of(header), names.size(), column.name()));
    for (Span row : rows) {
      lines.put(row, filled(of(row), names.size() + 1));
    }
    return checked(replaced(lines), size());
  }

  @Override
  public Table withoutColumn(int column) throws Refusal {
    Map<Span, String> lines = new HashMap<>();
    for (Span span : Stream.concat(Stream.of(header), rows.stream()).toList()) {
      String row = filled(of(span), names.size());
      List<Integer> borders = bordersOf(row);
      lines.put(
          span,
          column == 0
              ? row.substring(Math.min(row.length(), borders.get(1) + 1))
              : row.substring(0, borders.get(column)) + row.substring(borders.get(column + 1)));
    }
    return checked(replaced(lines), size());
  }
}
