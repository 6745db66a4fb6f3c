package org.swarf.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.swarf.text.Phrase;
import org.swarf.text.Tongue;

/** The kinds of table, with the columns that Swarf knows of each. */
public enum TableKind {
  TOOLS(Phrase.key("Tool table"), "TOOL.T", MillColumns::tools),
  POCKETS(Phrase.key("Pocket table"), "TOOL_P.TCH", MillColumns::pockets),
  PRESETS(Phrase.key("Preset table"), "PRESET.PR", MillColumns::presets),
  DATUMS(Phrase.key("Datum table"), "DATUMS.D", MillColumns::datums),
  POINTS(Phrase.key("Point table"), "POINTS.PNT", MillColumns::points),
  PALLETS(Phrase.key("Pallet table"), "PALLETS.P", MillColumns::pallets),
  CUTTING_DATA(Phrase.key("Cutting data table"), "CUTTING.CDT", MillColumns::cuttingData),
  FREE(Phrase.key("Free table"), "TABLE.TAB", MillColumns::free),
  LATHE_TOOLS(Phrase.key("Lathe tools"), "tools.csv", LatheColumns::all),
  LIST(Phrase.key("List"), "list.csv", List::of);

  private static final Pattern EXTENSION = Pattern.compile("\\.(\\w++)(?![.\\w])");
  private static final Map<List<Object>, Map<String, Column>> KNOWN = new ConcurrentHashMap<>();

  private final String title;
  private final String usualName;
  private final Supplier<List<Column>> columns;

  TableKind(String title, String usualName, Supplier<List<Column>> columns) {
    this.title = title;
    this.usualName = usualName;
    this.columns = columns;
  }

  /** By the extension in the BEGIN line, else by the file's, else by the columns. */
  static TableKind of(String fileName, String begin, List<String> names) {
    return Stream.of(begin, fileName)
        .flatMap(source -> EXTENSION.matcher(source).results().limit(1))
        .flatMap(
            found ->
                Stream.of(values())
                    .filter(
                        kind ->
                            kind.usualName.endsWith("." + found.group(1).toUpperCase(Locale.ROOT))))
        .findFirst()
        .orElse(names.containsAll(List.of("T", "L", "R")) ? TOOLS : FREE);
  }

  public String title() {
    return Phrase.of(title);
  }

  public String usualName() {
    return usualName;
  }

  /** The known columns, in their usual order. */
  public List<Column> columns() {
    return List.copyOf(known().values());
  }

  private Map<String, Column> known() {
    return KNOWN.computeIfAbsent(
        List.of(this, Tongue.current()),
        key -> {
          Map<String, Column> byName = new LinkedHashMap<>();
          columns.get().forEach(column -> byName.put(Column.plain(column.name()), column));
          return byName;
        });
  }

  /** A column that is not known holds any text. */
  public Column column(String name) {
    Column known = known().get(Column.plain(name));
    return known == null ? Column.text(name, "") : this == LATHE_TOOLS ? known : known.named(name);
  }

  /** Whether users lay down the columns. */
  public boolean isFree() {
    return this == FREE || this == CUTTING_DATA;
  }

  /** Whether the control goes by a row's place, so that NR just counts. */
  boolean countsRows() {
    return isFree() || this == POINTS || this == PALLETS;
  }
}
