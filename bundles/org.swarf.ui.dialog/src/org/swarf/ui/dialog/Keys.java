package org.swarf.ui.dialog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.swarf.dialog.Cap;
import org.swarf.dialog.Key;
import org.swarf.ui.Ink;

/** A block of keys on the screen. */
public final class Keys extends Tiles<Cap> {
  private static final int LARGEST_FONT = 10;
  private static final int SMALLEST_FONT = 7;

  private final boolean explained;
  private Key lit;

  /** Explained keys have their hints written on them. */
  public Keys(Composite parent, boolean explained, Consumer<Key> pressed) {
    super(parent, pressed);
    this.explained = explained;
  }

  public void show(List<List<Cap>> caps) {
    lay(caps);
  }

  /** Lights a key, in place of the one that was lit; null lights none. */
  public void light(Key key) {
    lit = key;
    redraw();
  }

  /** Where the key with a label is. */
  public Optional<Rectangle> placeOf(String label) {
    return placeOf(cap -> cap.label().equals(label));
  }

  @Override
  Optional<Key> key(Cap cap) {
    return cap.isBlank() ? Optional.empty() : Optional.of(cap.key());
  }

  @Override
  String hint(Cap cap) {
    return cap.hint();
  }

  @Override
  void paint(GC gc, Cap cap, Rectangle cell) {
    boolean isLit = cap.key().equals(lit);
    boolean dark = cap.on() || isLit;
    Ink ink =
        cap.isBlank() ? Ink.CANVAS : isLit ? Ink.SELECTED : cap.on() ? Ink.COMMAND : Ink.BLANK;
    gc.setBackground(ink.color());
    gc.fillRoundRectangle(cell.x + 2, cell.y + 2, cell.width - 4, cell.height - 4, 6, 6);
    gc.setForeground((cap.isBlank() ? Ink.GRID : Ink.AXIS).color());
    gc.drawRoundRectangle(cell.x + 2, cell.y + 2, cell.width - 5, cell.height - 5, 6, 6);
    gc.setFont(font(SMALLEST_FONT, SWT.NORMAL));
    gc.setForeground((dark ? Ink.PAPER : Ink.FAINT).color());
    gc.drawString(cap.shortcut(), cell.x + 5, cell.y + 3, true);
    int top = cell.y + (cap.shortcut().isEmpty() ? 2 : 8);
    int width = cell.width - 8;
    List<String> hint =
        explained ? wrapped(gc, cap.hint(), width).stream().limit(2).toList() : List.of();
    int small = gc.getFontMetrics().getHeight() - 1;
    int room = cell.y + cell.height - 2 - top - hint.size() * small;
    List<String> label = List.of();
    for (int points = LARGEST_FONT;
        points >= SMALLEST_FONT - (Presenter.isOn() ? 2 : 0);
        points--) {
      gc.setFont(font(points, SWT.NORMAL));
      label = wrapped(gc, cap.label(), width);
      if (label.size() * gc.getFontMetrics().getHeight() <= room
          && label.stream().allMatch(line -> gc.stringExtent(line).x <= width)) {
        break;
      }
    }
    gc.setForeground((dark ? Ink.PAPER : Ink.TEXT).color());
    int y =
        centred(
            gc,
            label,
            cell,
            top + (room - label.size() * (gc.getFontMetrics().getHeight() - 1)) / 2);
    gc.setFont(font(SMALLEST_FONT, SWT.NORMAL));
    centred(gc, hint, cell, y);
  }

  /** Returns where the next line would begin. */
  private static int centred(GC gc, List<String> lines, Rectangle cell, int top) {
    int y = top;
    for (String line : lines) {
      String shown = cut(gc, line, cell.width - 6);
      gc.drawString(shown, cell.x + (cell.width - gc.stringExtent(shown).x) / 2, y, true);
      y += gc.getFontMetrics().getHeight() - 1;
    }
    return y;
  }

  private static List<String> wrapped(GC gc, String text, int width) {
    List<String> lines = new ArrayList<>();
    for (String word : text.isEmpty() ? new String[0] : text.split(" ")) {
      int last = lines.size() - 1;
      if (last >= 0 && gc.stringExtent(lines.get(last) + " " + word).x <= width) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }
}
