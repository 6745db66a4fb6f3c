package org.swarf.ui.dialog;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.swarf.dialog.Key;
import org.swarf.dialog.Screen;
import org.swarf.ui.Ink;

/** The fields of a form or the functions of a list, a page at a time. */
public final class Rows extends Tiles<Integer> {
  private static final int ROW_PIXELS = 19;
  private static final int VALUE_PIXELS = 90;
  private static final int UNIT_PIXELS = 44;

  private Screen.Table table = new Screen.Table(false, List.of(), 0);
  private int top;

  Rows(Composite parent, Consumer<Key> pressed) {
    super(parent, pressed);
    addListener(SWT.Resize, event -> show(table));
    addListener(
        SWT.MouseVerticalWheel, event -> pressed.accept(event.count > 0 ? Key.UP : Key.DOWN));
    addListener(
        SWT.MouseDoubleClick,
        event -> {
          if (!table.isForm()) {
            pressed.accept(Key.ENT);
          }
        });
  }

  /** Keeps the current row and its neighbours in view. */
  void show(Screen.Table shown) {
    table = shown;
    int count = rowsInView();
    top = Math.max(Math.min(top, table.current() - 1), table.current() + 2 - count);
    top = Math.max(0, Math.min(top, table.rows().size() - count));
    lay(IntStream.range(top, top + count).mapToObj(List::of).toList());
  }

  /** Where the row with an address or a name is, if it is in view. */
  public Optional<Rectangle> placeOf(String name) {
    return placeOf(index -> row(index).filter(row -> row.name().equals(name)).isPresent());
  }

  private int rowsInView() {
    return Math.max(3, getSize().y / Presenter.scaled(ROW_PIXELS));
  }

  private Optional<Screen.Row> row(int index) {
    return table.rows().stream().skip(index).findFirst();
  }

  @Override
  Optional<Key> key(Integer index) {
    return row(index).map(row -> Key.row(index));
  }

  @Override
  String hint(Integer index) {
    return row(index).map(Screen.Row::meaning).orElse("");
  }

  @Override
  void paint(GC gc, Integer index, Rectangle cell) {
    row(index).ifPresent(row -> paint(gc, row, index == table.current(), cell));
    int count = rowsInView();
    if (table.rows().size() > count) {
      gc.setBackground(Ink.AXIS.color());
      gc.fillRectangle(
          cell.width - 4,
          top * getSize().y / table.rows().size(),
          4,
          Math.max(8, count * getSize().y / table.rows().size()));
    }
  }

  private void paint(GC gc, Screen.Row row, boolean current, Rectangle cell) {
    gc.setBackground((current ? Ink.BLANK : Ink.PAPER).color());
    gc.fillRectangle(cell);
    gc.setFont(font(9, row.required() ? SWT.BOLD : SWT.NORMAL));
    int y = cell.y + (cell.height - gc.getFontMetrics().getHeight()) / 2;
    int name = Presenter.scaled(table.isForm() ? 52 : 130);
    int box = Presenter.scaled(VALUE_PIXELS);
    int unit =
        cell.width
            - (table.isForm() ? Presenter.scaled(UNIT_PIXELS) : row.unit().isEmpty() ? 0 : box);
    int value = unit - (table.isForm() ? box : 0);
    write(gc, Ink.COMMAND, row.name(), new Rectangle(4, y, name - 6, 0));
    gc.setFont(font(9, SWT.NORMAL));
    write(gc, Ink.TEXT, row.meaning(), new Rectangle(name, y, value - name - 6, 0));
    write(gc, Ink.FAINT, row.unit(), new Rectangle(unit + 2, y, cell.width - unit - 4, 0));
    if (table.isForm()) {
      gc.setBackground(Ink.PAPER.color());
      gc.fillRectangle(value, cell.y + 1, box - 3, cell.height - 3);
      gc.setForeground((current ? Ink.SELECTED : Ink.AXIS).color());
      gc.drawRectangle(value, cell.y + 1, box - 3, cell.height - 3);
      write(
          gc,
          row.changed() ? Ink.SELECTED : Ink.TEXT,
          row.value(),
          new Rectangle(value + 4, y, box - 10, 0));
    }
  }

  private static void write(GC gc, Ink ink, String text, Rectangle place) {
    gc.setForeground(ink.color());
    gc.drawString(cut(gc, text, place.width), place.x, place.y, true);
  }
}
