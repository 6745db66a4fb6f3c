package org.swarf.tables.workshop;

import java.util.ArrayList;
import java.util.List;
import org.swarf.tables.Column;
import org.swarf.tables.LatheColumns;
import org.swarf.tables.Table;
import org.swarf.tables.TableKind;
import org.swarf.text.Phrase;

/**
 * A line of a form.
 *
 * @param group the heading that it stands under
 * @param fallback what holds while the value is empty
 * @param choices the values that are offered
 */
public record Field(
    String group,
    String key,
    String meaning,
    String unit,
    String value,
    String fallback,
    List<String> choices) {
  /**
   * The form of a table's row. A lathe tool has the columns of its type, whether the file has them
   * or not, and then any other that holds a value.
   */
  public static List<Field> of(Table table, int row) {
    List<Field> fields = new ArrayList<>();
    boolean lathe = table.kind() == TableKind.LATHE_TOOLS;
    for (Column column : lathe ? LatheColumns.of(table.cell(row, "type")) : List.<Column>of()) {
      fields.add(of(table, row, column, LatheColumns.group(column.name())));
    }
    for (int index = 0; index < table.names().size(); index++) {
      Column column = table.column(index);
      boolean placed = fields.stream().anyMatch(field -> field.key.equalsIgnoreCase(column.name()));
      boolean needless =
          lathe && !column.meaning().isEmpty() && table.cell(row, index).matches("0?");
      if (!placed && !needless && !column.name().isEmpty()) {
        fields.add(of(table, row, column, lathe ? Phrase.of("Other columns") : ""));
      }
    }
    return fields;
  }

  private static Field of(Table table, int row, Column column, String group) {
    return new Field(
        group,
        column.name(),
        column.meaning(),
        table.isInch() && column.unit().equals("mm") ? "inch" : column.unit(),
        table.cell(row, column.name()),
        "",
        column.choices());
  }
}
