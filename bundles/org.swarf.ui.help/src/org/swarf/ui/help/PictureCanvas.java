package org.swarf.ui.help;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.swarf.catalog.Entry;
import org.swarf.control.Control;
import org.swarf.pictures.Picture;
import org.swarf.pictures.Pictures;
import org.swarf.pictures.Sheet;
import org.swarf.ui.Ink;
import org.swarf.ui.Theme;

/** Shows the help picture of a command, with one parameter lit. */
public final class PictureCanvas extends Canvas {
  /** A font's size in points for each pixel of a line, at the 96 dpi that widgets count in. */
  private static final double POINTS_PER_PIXEL = 0.68;

  private static final int LEAST_SIDE = 40;

  private List<Object> shown;
  private Picture picture;
  private String litRole;
  private Sheet sheet;
  private Font font;
  private int fontHeight;

  public PictureCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.Resize, event -> sheet = null);
    addDisposeListener(event -> Optional.ofNullable(font).ifPresent(Font::dispose));
    Theme.follow(this, this::redraw);
  }

  /** The entry may be null for no picture, and the role null for nothing lit. */
  public void show(Control control, Entry entry, String litRole, boolean inside) {
    // Typing asks again after every key.
    List<Object> subject = Arrays.asList(control, entry, inside);
    if (subject.equals(shown)) {
      if (!Objects.equals(litRole, this.litRole)) {
        this.litRole = litRole;
        redraw();
      }
      return;
    }
    shown = subject;
    Picture wanted = entry == null ? null : Pictures.of(control.id(), entry, inside);
    if (wanted == null || !wanted.equals(picture)) {
      picture = wanted;
      sheet = null;
    }
    this.litRole = litRole;
    redraw();
  }

  public Optional<Picture> picture() {
    return Optional.ofNullable(picture);
  }

  /** The names that are lit in the picture as it was last painted. */
  public List<String> litNames() {
    return sheet == null
        ? List.of()
        : sheet.texts().stream()
            .filter(text -> text.role().equals(litRole))
            .map(Sheet.Text::text)
            .toList();
  }

  private void paint(GC gc) {
    gc.setBackground(Ink.CANVAS.color());
    gc.fillRectangle(getClientArea());
    Point size = getSize();
    if (picture == null || Math.min(size.x, size.y) < LEAST_SIDE) {
      return;
    }
    if (sheet == null) {
      sheet =
          picture.fit(
              size.x,
              size.y,
              (text, height) -> {
                gc.setFont(font(height));
                return gc.stringExtent(text).x;
              });
    }
    gc.setFont(font(sheet.textHeight()));
    new SheetPainter(gc, sheet, litRole).paint();
  }

  private Font font(int height) {
    if (height != fontHeight) {
      Optional.ofNullable(font).ifPresent(Font::dispose);
      FontData data = getFont().getFontData()[0];
      // On macOS a point is a pixel.
      double points = POINTS_PER_PIXEL * ("cocoa".equals(SWT.getPlatform()) ? 96 / 72.0 : 1);
      data.setHeight((int) Math.round(height * points));
      font = new Font(getDisplay(), data);
      fontHeight = height;
    }
    return font;
  }
}
