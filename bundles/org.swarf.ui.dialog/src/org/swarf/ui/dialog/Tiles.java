package org.swarf.ui.dialog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.swarf.dialog.Key;
import org.swarf.ui.Ink;
import org.swarf.ui.Theme;

/** Rows of things in equal cells, painted here so that they fit any size. A click is a key. */
abstract class Tiles<T> extends Canvas {
  private List<List<T>> rows = List.of();

  Tiles(Composite parent, Consumer<Key> pressed) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    addPaintListener(event -> paintAll(event.gc));
    addListener(
        SWT.MouseDown,
        event ->
            at(event.x, event.y)
                .filter(tile -> event.button == 1)
                .flatMap(this::key)
                .ifPresent(pressed));
    addListener(
        SWT.MouseMove, event -> setToolTipText(at(event.x, event.y).map(this::hint).orElse(null)));
    Theme.follow(this, this::redraw);
    Presenter.follow(this, this::redraw);
  }

  abstract Optional<Key> key(T tile);

  abstract String hint(T tile);

  abstract void paint(GC gc, T tile, Rectangle cell);

  final void lay(List<List<T>> shown) {
    rows = shown;
    redraw();
  }

  /** Where the first tile is that passes a test. */
  final Optional<Rectangle> placeOf(Predicate<T> wanted) {
    return cells().entrySet().stream()
        .filter(cell -> wanted.test(cell.getValue()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private Map<Rectangle, T> cells() {
    Map<Rectangle, T> cells = new LinkedHashMap<>();
    Point size = getSize();
    for (int row = 0; row < rows.size(); row++) {
      int columns = rows.get(row).size();
      for (int column = 0; column < columns; column++) {
        cells.put(
            new Rectangle(
                column * size.x / columns,
                row * size.y / rows.size(),
                size.x / columns,
                size.y / rows.size()),
            rows.get(row).get(column));
      }
    }
    return cells;
  }

  private Optional<T> at(int x, int y) {
    return cells().entrySet().stream()
        .filter(cell -> cell.getKey().contains(x, y))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private void paintAll(GC gc) {
    gc.setBackground(Ink.PAPER.color());
    gc.fillRectangle(getClientArea());
    gc.setAntialias(SWT.ON);
    cells()
        .forEach(
            (cell, tile) -> {
              gc.setClipping(cell);
              paint(gc, tile, cell);
            });
  }

  final Font font(int points, int style) {
    return JFaceResources.getResources()
        .create(
            FontDescriptor.createFrom(getFont())
                .setHeight(Presenter.scaled(points))
                .setStyle(style));
  }

  /** As much of a text as fits a width. */
  static String cut(GC gc, String text, int width) {
    String shown = text;
    for (int length = text.length() - 1; length > 0 && gc.stringExtent(shown).x > width; length--) {
      shown = text.substring(0, length) + "\u2026";
    }
    return shown;
  }
}
