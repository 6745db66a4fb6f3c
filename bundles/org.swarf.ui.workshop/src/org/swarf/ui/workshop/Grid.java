package org.swarf.ui.workshop;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.swarf.tables.Checks;
import org.swarf.tables.Column;
import org.swarf.tables.Listing;
import org.swarf.tables.Table;
import org.swarf.ui.Ink;
import org.swarf.ui.Theme;

/** A table's rows with a cell cursor. Typing edits a cell, and a click on a heading sorts. */
final class Grid {
  /** Where the values go. Rows are those of the file. */
  interface Owner {
    /** False if the values are refused, which the user has been told. */
    boolean enter(Map<Integer, Map<Integer, String>> cells);

    void typed();

    void moved();
  }

  private final Owner owner;
  private final org.eclipse.swt.widgets.Table widget;
  private final TableEditor overlay;
  private Table table;
  private Checks checks;
  private Listing listing = Listing.ALL;
  private List<Integer> rows = List.of();
  private List<String> headings = List.of();
  private int column;
  private int cursor;
  private Text input;
  private Point edited;

  Grid(Composite parent, Owner owner) {
    this.owner = owner;
    widget =
        new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    widget.setHeaderVisible(true);
    widget.setLinesVisible(true);
    overlay = new TableEditor(widget);
    overlay.grabHorizontal = true;
    widget.addListener(SWT.SetData, this::fill);
    widget.addListener(SWT.PaintItem, this::paintCursor);
    widget.addListener(SWT.Selection, this::selected);
    widget.addListener(SWT.MouseDown, this::clicked);
    widget.addListener(SWT.DefaultSelection, event -> edit(null));
    widget.addListener(SWT.KeyDown, this::pressed);
    Theme.follow(widget, widget::clearAll);
  }

  Composite control() {
    return widget;
  }

  /** The file's row at the cursor; -1 if no row is shown. */
  int row() {
    return cursor < rows.size() ? rows.get(cursor) : -1;
  }

  int column() {
    return column;
  }

  /** What is wrong with the cell at the cursor. */
  Optional<String> problem() {
    return checks.of(row(), column);
  }

  int shown() {
    return rows.size();
  }

  Listing listing() {
    return listing;
  }

  List<Integer> selectedRows() {
    return IntStream.of(widget.getSelectionIndices()).sorted().mapToObj(rows::get).toList();
  }

  /** Rows keep their places while cells are edited. Null shows nothing. */
  void show(Table next) {
    boolean sameRows = table != null && next != null && table.size() == next.size();
    closeInput();
    table = next;
    checks = next == null ? null : new Checks(next);
    List<String> names = next == null ? List.of() : List.copyOf(next.names());
    if (!names.equals(headings)) {
      sameRows = false;
      listing = new Listing(listing.filter(), -1, false);
      makeColumns(names);
    }
    if (sameRows) {
      widget.clearAll();
    } else {
      list(listing);
    }
  }

  private void makeColumns(List<String> names) {
    rows = List.of();
    widget.removeAll();
    headings = names;
    Stream.of(widget.getColumns()).forEach(TableColumn::dispose);
    GC gc = new GC(widget);
    for (int i = 0; i < names.size(); i++) {
      int index = i;
      Column described = table.column(i);
      TableColumn heading = new TableColumn(widget, SWT.LEFT);
      heading.setText(described.name().replace("&", "&&"));
      heading.setToolTipText(described.meaning());
      int widest =
          IntStream.range(0, Math.min(table.size(), 300))
              .mapToObj(row -> table.cell(row, index))
              .distinct()
              .mapToInt(cell -> gc.stringExtent(cell).x)
              .max()
              .orElse(0);
      int least =
          described.type() == Column.Type.TEXT && described.choices().isEmpty()
              ? 56
              : table.size() < 3 ? 64 : 18;
      heading.setWidth(
          Math.min(320, Math.max(Math.max(widest, least), gc.stringExtent(names.get(i)).x) + 18));
      heading.addListener(SWT.Selection, event -> sortBy(index));
    }
    gc.dispose();
    column = Math.max(0, Math.min(column, names.size() - 1));
  }

  /** Upwards, then downwards, then as in the file. */
  private void sortBy(int index) {
    boolean again = listing.column() == index;
    if (finishTyping()) {
      list(
          new Listing(
              listing.filter(),
              again && listing.descending() ? -1 : index,
              again && !listing.descending()));
    }
  }

  void list(Listing wanted) {
    int kept = row();
    listing = wanted;
    widget.removeAll();
    rows = table == null ? List.of() : listing.rows(table);
    widget.setItemCount(rows.size());
    widget.setSortColumn(listing.column() < 0 ? null : widget.getColumn(listing.column()));
    widget.setSortDirection(
        listing.column() < 0 ? SWT.NONE : listing.descending() ? SWT.DOWN : SWT.UP);
    moveTo(rows.contains(kept) ? rows.indexOf(kept) : cursor, column);
  }

  /** Puts the cursor on a cell of the file, if its row is shown. */
  void goTo(int row, int toColumn) {
    if (rows.contains(row)) {
      moveTo(rows.indexOf(row), toColumn);
    }
  }

  private void moveTo(int place, int toColumn) {
    cursor = Math.max(0, Math.min(place, rows.size() - 1));
    column = Math.max(0, Math.min(toColumn, headings.size() - 1));
    if (!rows.isEmpty()) {
      widget.setSelection(cursor);
      widget.showColumn(widget.getColumn(column));
    }
    widget.redraw();
    owner.moved();
  }

  private void fill(Event event) {
    // While the table is emptied, GTK still asks for rows that have gone.
    if (event.index < 0
        || event.index >= rows.size()
        || table == null
        || rows.get(event.index) >= table.size()) {
      return;
    }
    TableItem item = (TableItem) event.item;
    int row = rows.get(event.index);
    for (int i = 0; i < Math.min(headings.size(), table.names().size()); i++) {
      item.setText(i, table.cell(row, i));
      if (checks.of(row, i).isPresent()) {
        item.setForeground(i, Ink.ERROR.color());
        item.setBackground(i, Ink.NOTICE.color());
      }
    }
  }

  private void paintCursor(Event event) {
    if (event.index == column && widget.indexOf((TableItem) event.item) == cursor) {
      Rectangle cell = event.gc.getClipping();
      event.gc.setForeground(Ink.RAPID.color());
      event.gc.setLineWidth(2);
      event.gc.drawRectangle(
          cell.x + 1,
          event.y + 1,
          widget.getColumn(column).getWidth() - 3,
          widget.getItemHeight() - 3);
    }
  }

  private void selected(Event event) {
    if (event.item instanceof TableItem item) {
      cursor = widget.indexOf(item);
      widget.redraw();
      owner.moved();
    }
  }

  private void clicked(Event event) {
    TableItem item = widget.getItem(new Point(event.x, event.y));
    if (item != null) {
      cursor = widget.indexOf(item);
      IntStream.range(0, headings.size())
          .filter(i -> item.getBounds(i).x <= event.x)
          .reduce((first, second) -> item.getBounds(second).width > 0 ? second : first)
          .ifPresent(found -> column = found);
      widget.redraw();
      owner.moved();
    }
  }

  private void pressed(Event event) {
    if (row() < 0 || (event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0) {
      return;
    }
    event.doit = false;
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> moveTo(cursor, column - 1);
      case SWT.ARROW_RIGHT -> moveTo(cursor, column + 1);
      case SWT.HOME -> moveTo(cursor, 0);
      case SWT.END -> moveTo(cursor, headings.size());
      case SWT.F2 -> edit(null);
      case SWT.DEL, SWT.BS -> fillSelection("");
      default -> {
        event.doit = event.character <= ' ';
        if (!event.doit) {
          edit(String.valueOf(event.character));
        }
      }
    }
  }

  private void fillSelection(String value) {
    owner.enter(
        selectedRows().stream()
            .collect(Collectors.toMap(row -> row, row -> Map.of(column, value))));
  }

  /** Opens the cell at the cursor, with its value or with the first key of a new one. */
  private void edit(String begun) {
    if (row() < 0 || !finishTyping()) {
      return;
    }
    edited = new Point(column, row());
    Text text = new Text(widget, SWT.NONE);
    input = text;
    text.setText(begun == null ? table.cell(row(), column) : begun);
    overlay.setEditor(text, widget.getItem(cursor), column);
    text.setFocus();
    text.setSelection(begun == null ? 0 : 1, text.getCharCount());
    text.addListener(SWT.Traverse, this::traversed);
    text.addListener(
        SWT.FocusOut,
        event -> {
          if (input == text && !finishTyping()) {
            closeInput();
          }
        });
    owner.typed();
  }

  private void traversed(Event event) {
    boolean vertical = event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN;
    int down =
        event.keyCode == SWT.ARROW_UP
            ? -1
            : vertical || event.detail == SWT.TRAVERSE_RETURN ? 1 : 0;
    int right =
        event.detail == SWT.TRAVERSE_TAB_NEXT
            ? 1
            : event.detail == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0;
    if (event.detail == SWT.TRAVERSE_ESCAPE) {
      closeInput();
    } else if (down == 0 && right == 0) {
      return;
    } else if (finishTyping()) {
      moveTo(cursor + down, column + right);
    }
    event.detail = SWT.TRAVERSE_NONE;
    event.doit = true;
  }

  boolean isTyping() {
    return input != null;
  }

  /** A value that is refused stays open, to be corrected. */
  boolean finishTyping() {
    return input == null || owner.enter(Map.of(edited.y, Map.of(edited.x, input.getText())));
  }

  private void closeInput() {
    Text closed = input;
    input = null;
    if (closed != null) {
      if (closed.isFocusControl()) {
        widget.setFocus();
      }
      closed.setVisible(false);
      widget.getDisplay().asyncExec(closed::dispose);
      owner.typed();
    }
  }

  /** The cell at the cursor, or several selected rows as a spreadsheet takes them. */
  void copy() {
    List<Integer> chosen = selectedRows();
    String text =
        chosen.size() < 2
            ? row() < 0 ? "" : table.cell(row(), column)
            : chosen.stream()
                .map(
                    row ->
                        IntStream.range(0, headings.size())
                            .mapToObj(i -> table.cell(row, i))
                            .collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    if (!text.isEmpty()) {
      Clipboard clipboard = new Clipboard(widget.getDisplay());
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }

  /**
   * One value goes into every selected row, and a block starts at the cursor. False if it is too
   * large.
   */
  boolean paste() {
    Clipboard clipboard = new Clipboard(widget.getDisplay());
    String text = (String) clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    List<String[]> block =
        text == null || row() < 0
            ? List.of()
            : text.lines().map(line -> line.split("\t", -1)).toList();
    if (block.size() == 1 && block.get(0).length == 1) {
      fillSelection(block.get(0)[0]);
      return true;
    }
    Map<Integer, Map<Integer, String>> cells = new HashMap<>();
    for (int i = 0; i < block.size(); i++) {
      String[] values = block.get(i);
      if (cursor + i >= rows.size() || column + values.length > headings.size()) {
        return false;
      }
      cells.put(
          rows.get(cursor + i),
          IntStream.range(0, values.length)
              .boxed()
              .collect(Collectors.toMap(j -> column + j, j -> values[j])));
    }
    owner.enter(cells);
    return true;
  }
}
