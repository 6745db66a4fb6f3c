package org.swarf.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A table that makes only the rows that are seen, so that it can hold any number. */
public final class RowTable<T> {
  private final Table table;
  private List<T> rows = List.of();

  /** The filler writes a row into its item; the chosen row goes to the other consumer. */
  public RowTable(Composite parent, BiConsumer<T, TableItem> filler, Consumer<T> chosen) {
    table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION);
    table.addListener(
        SWT.SetData,
        event -> {
          // While the table is emptied, GTK still asks for rows that have gone.
          if (event.index >= 0) {
            filler.accept(rows.get(event.index), (TableItem) event.item);
          }
        });
    table.addListener(SWT.Selection, event -> selected().ifPresent(chosen));
    table.addListener(SWT.Resize, event -> stretchLastColumn());
  }

  public Table table() {
    return table;
  }

  public Optional<T> selected() {
    return table.getSelectionIndex() < 0
        ? Optional.empty()
        : Optional.of(rows.get(table.getSelectionIndex()));
  }

  public void addColumn(String title, int width) {
    TableColumn column = new TableColumn(table, SWT.NONE);
    column.setText(title);
    column.setWidth(width);
    table.setHeaderVisible(true);
  }

  public void show(List<T> shown) {
    if (!shown.equals(rows)) {
      table.removeAll();
      rows = shown;
      table.setItemCount(rows.size());
    }
  }

  private void stretchLastColumn() {
    int last = table.getColumnCount() - 1;
    if (last >= 0) {
      int others = IntStream.range(0, last).map(i -> table.getColumn(i).getWidth()).sum();
      table.getColumn(last).setWidth(Math.max(120, table.getClientArea().width - others));
    }
  }
}
