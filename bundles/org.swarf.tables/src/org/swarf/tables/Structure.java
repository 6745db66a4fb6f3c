package org.swarf.tables;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarf.control.Cells;
import org.swarf.text.Phrase;
import org.swarf.text.Tongue;

/**
 * What a table says of its own columns: between #STRUCTBEGIN and #STRUCTEND on the iTNC 530, or in
 * a TableDescription on later controls.
 */
final class Structure {
  private static final Pattern PROPERTY = Pattern.compile("([\\w-]++)\\s*+:?=\\s*+\"?(.*?)\"?,?");

  private final Map<String, Map<String, String>> columns = new HashMap<>();
  private final Map<String, Table.Span> extents = new HashMap<>();
  private String current = "";
  private boolean inStruct;
  private int depth;
  private boolean bracketed;
  private Table.Span end;

  /** Whether a line belongs to the description. */
  boolean takes(String line, Table.Span span) {
    String upper = line.substring(0, Math.min(line.length(), 16)).toUpperCase(Locale.ROOT);
    if (inStruct || upper.startsWith("#STRUCTBEGIN")) {
      inStruct = !upper.startsWith("#STRUCTEND");
      end = span;
    } else if (depth > 0 || upper.equals("TABLEDESCRIPTION")) {
      bracketed = true;
      depth +=
          line.replaceAll("\"[^\"]*+\"", "")
              .chars()
              .map(mark -> mark == '(' ? 1 : mark == ')' ? -1 : 0)
              .sum();
    } else {
      return false;
    }
    Matcher property = PROPERTY.matcher(line);
    if (property.matches()) {
      String key = property.group(1).toUpperCase(Locale.ROOT);
      current = key.matches("NAME|KEY") ? property.group(2).toUpperCase(Locale.ROOT) : current;
      columns.computeIfAbsent(current, name -> new HashMap<>()).put(key, property.group(2));
      extents.merge(
          current,
          span,
          (first, last) -> new Table.Span(first.start(), last.next(), last.next(), first.line()));
    }
    return true;
  }

  /** 0 if it is not given. */
  int width(String name) {
    return (int)
        Cells.number(columns.getOrDefault(name, Map.of()).getOrDefault("WIDTH", "")).orElse(0);
  }

  Column describe(Column usual) {
    Map<String, String> said = columns.get(usual.name());
    if (said == null) {
      return usual;
    }
    String type =
        said.getOrDefault("TYPE", said.getOrDefault("TYP", said.getOrDefault("UNIT", "")))
            .toUpperCase(Locale.ROOT);
    Column column = usual;
    if (usual.type() == Column.Type.TEXT && type.matches("N|INT|FLOAT|LENGTH|FEED.*")) {
      column =
          Column.number(
                  usual.name(),
                  usual.meaning(),
                  "",
                  number(said, "MINIMUM", Double.NEGATIVE_INFINITY),
                  number(said, "MAXIMUM", Double.POSITIVE_INFINITY))
              .places((int) number(said, "DEC", type.equals("INT") ? 0 : Column.FINEST));
    }
    String prompt =
        said.getOrDefault("DIA-" + Tongue.current().name(), said.getOrDefault("DIA-ENGLISH", ""));
    column = column.meaning().isEmpty() ? column.about(prompt) : column;
    return width(usual.name()) > 0 ? column.wide(width(usual.name())) : column;
  }

  private static double number(Map<String, String> said, String key, double otherwise) {
    return Cells.number(said.getOrDefault(key, "")).orElse(otherwise);
  }

  /** The lines that change with a new column. */
  Map<Table.Span, String> adding(Column column, Table table) throws Table.Refusal {
    requireEditable();
    boolean number = column.type() == Column.Type.NUMBER;
    return end == null
        ? Map.of()
        : Map.of(
            end,
            String.join(
                table.lineEnd(),
                "   NAME = " + column.name(),
                "     TYPE = " + (number ? "N" : "C"),
                "     WIDTH = " + column.width(),
                "     DEC = " + (number ? Math.min(4, column.decimals()) : 0),
                table.of(end)));
  }

  Map<Table.Span, String> removing(String name) throws Table.Refusal {
    requireEditable();
    return extents.containsKey(name) ? Map.of(extents.get(name), "") : Map.of();
  }

  private void requireEditable() throws Table.Refusal {
    if (bracketed) {
      throw new Table.Refusal(
          Phrase.of(
              "The columns of this table are laid down in its TableDescription. Change them on the"
                  + " Text page."));
    }
  }
}
