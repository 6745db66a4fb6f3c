package org.swarf.lathe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.swarf.control.Cells;
import org.swarf.geometry.Vec2;
import org.swarf.model.Excerpt;
import org.swarf.model.Limits;
import org.swarf.text.Phrase;

/** tools.csv, as people and spreadsheets save it: any delimiter, letter case and decimal mark. */
final class ToolList {
  private static final List<String> TYPES =
      List.of("turning", "recessing", "threading", "drilling", "tapping", "milling");

  private final Path path;
  private final Map<Integer, ToolRow> rows = new HashMap<>();

  ToolList(Path path, String text) throws IOException {
    this.path = path;
    for (char delimiter : new char[] {',', ';', '\t', '|'}) {
      if (Pattern.compile("(?im)(^|[" + delimiter + "])[ \"]*type[ \"]*([" + delimiter + "]|$)")
          .matcher(text)
          .find()) {
        read(text.replace('\u001a', ' '), delimiter);
        return;
      }
    }
    throw new IOException(Phrase.of("it has no header row with the columns T,type,WO,R"));
  }

  /** The rows in the order of their numbers, each by its upper-case column names. */
  List<Map<String, String>> cells() {
    return new TreeMap<>(rows).values().stream().map(ToolRow::cells).toList();
  }

  private void read(String text, char delimiter) throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .build();
    List<String> header = null;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells =
            record.stream().map(cell -> cell.replace('\u00a0', ' ').strip()).toList();
        List<String> names = cells.stream().map(cell -> cell.toUpperCase(Locale.ROOT)).toList();
        if (header == null) {
          header = names.contains("T") && names.contains("TYPE") ? names : null;
        } else if (cells.stream().anyMatch(cell -> !cell.isEmpty())
            && !names.equals(header)
            && !cells.get(0).startsWith("#")) {
          add(header, cells, parser.getCurrentLineNumber());
        }
      }
    } catch (UncheckedIOException e) {
      throw new IOException(
          Phrase.of("a quotation mark is out of place: {0}", e.getCause().getMessage()), e);
    }
    if (header == null || !header.containsAll(List.of("WO", "R"))) {
      throw new IOException(Phrase.of("its header row lacks one of the columns T, WO and R"));
    }
  }

  private void add(List<String> header, List<String> cells, long line) throws IOException {
    if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
      throw new IOException(
          Phrase.of(
              "line {0} has more cells than the header; a decimal comma needs quotes, or"
                  + " semicolons between the cells",
              line));
    }
    Map<String, String> named = new HashMap<>();
    for (int i = 0; i < Math.min(header.size(), cells.size()); i++) {
      named.put(header.get(i), cells.get(i));
    }
    ToolRow row = new ToolRow(path, line, named);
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
    if (!TYPES.contains(row.word("type"))) {
      throw row.wrong("type", Phrase.of("one of {0}", String.join(", ", TYPES)));
    }
    double orientation = row.number("WO");
    if (orientation < 1 || orientation > 8 || orientation % 1 != 0) {
      throw row.wrong("WO", Phrase.of("an orientation from 1 to 8"));
    }
    LatheTool.Type type = LatheTool.Type.values()[TYPES.indexOf(row.word("type"))];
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
        milling || row.word("driven").matches("1|yes|true|x|ja|wahr"),
        new LatheTool.Wear(wear(row, "DX") / 2, wear(row, "DZ"), wear(row, "DS")),
        "",
        Inserts.of(type, (int) orientation, row::number),
        row);
  }

  private static double wear(ToolRow row, String column) {
    return row.signed(column, 0, 100);
  }
}
