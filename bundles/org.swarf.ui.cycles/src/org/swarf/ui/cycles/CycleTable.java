package org.swarf.ui.cycles;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.swarf.geometry.Decimals;
import org.swarf.teach.Cycle;
import org.swarf.text.Phrase;

/** The list of cycles, each with the sign of its worst problem. */
final class CycleTable {
  private final Table table;
  private final OpenCycles cycles;

  CycleTable(Composite parent, OpenCycles cycles) {
    this.cycles = cycles;
    table = new Table(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    for (String title : List.of("N", "T", Phrase.of("Cycle"))) {
      new TableColumn(table, SWT.NONE).setText(title);
    }
    table.addListener(
        SWT.Selection,
        event -> {
          IntSummaryStatistics rows = IntStream.of(table.getSelectionIndices()).summaryStatistics();
          if (rows.getCount() > 0) {
            cycles.select(rows.getMin(), rows.getMax() + 1);
          }
          showSelection();
        });
  }

  Table table() {
    return table;
  }

  /** The icon of a row is by its index, and may be null. */
  void show(IntFunction<Image> icons) {
    List<Cycle> all = cycles.program().cycles();
    table.setItemCount(all.size());
    for (int i = 0; i < all.size(); i++) {
      Cycle cycle = all.get(i);
      TableItem item = table.getItem(i);
      item.setImage(icons.apply(i));
      item.setText(
          new String[] {
            String.valueOf(i + 1),
            cycle.value("tool") > 0 ? Decimals.of(cycle.value("tool")) : "",
            cycle.title()
                + (cycle.field(Cycle.NAME).isPresent() ? "  " + cycle.name() : "")
                + (cycle.comment().isBlank() ? "" : "  [" + cycle.comment() + "]")
          });
    }
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
    showSelection();
  }

  private void showSelection() {
    if (!Arrays.equals(
        table.getSelectionIndices(), IntStream.range(cycles.from(), cycles.to()).toArray())) {
      table.setSelection(cycles.from(), cycles.to() - 1);
    }
  }
}
