package org.swarf.ui.classroom;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.swarf.classroom.manual.ManualMachine;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Vec3;
import org.swarf.text.Phrase;
import org.swarf.ui.Ink;
import org.swarf.ui.Theme;
import org.swarf.ui.dialog.Presenter;

/** The position display, with the tool, the spindle and the contact beside it. */
public final class Readout extends Canvas {
  private static final int MARGIN = 8;

  private final List<Integer> axes;
  private ManualMachine.Status status;

  Readout(Composite parent, List<Integer> axes) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    this.axes = axes;
    addPaintListener(event -> paint(event.gc));
    Theme.follow(this, this::redraw);
    Presenter.follow(this, this::redraw);
    getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = text()));
  }

  void show(ManualMachine.Status shown) {
    status = shown;
    redraw();
  }

  static String name(int axis) {
    return "XYZ".substring(axis, axis + 1);
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%+.3f", Math.rint(1000 * value) / 1000 + 0.0);
  }

  /** All that it says. */
  public String text() {
    return status == null
        ? ""
        : Stream.concat(
                axes.stream().map(axis -> name(axis) + number(status.display().get(axis))),
                remarks().stream())
            .collect(Collectors.joining(" "));
  }

  private List<String> remarks() {
    Vec3 size = status.dimensions();
    return List.of(
        "T"
            + status.tool()
            + "  "
            + (axes.size() == 3
                ? "L" + Decimals.of(size.z(), 3)
                : "X" + Decimals.of(size.x(), 3) + " Z" + Decimals.of(size.z(), 3)),
        status.modal().getOrDefault(Phrase.of("Spindle"), ""),
        status.spindleOn() ? Phrase.of("Spindle turns") : Phrase.of("Spindle stands"),
        status.touching() ? Phrase.of("Contact") : "");
  }

  private void paint(GC gc) {
    gc.setBackground(Ink.CANVAS.color(true));
    gc.fillRectangle(getClientArea());
    if (status == null) {
      return;
    }
    int line = (getSize().y - MARGIN) / 3;
    gc.setFont(
        JFaceResources.getResources()
            .create(
                JFaceResources.getTextFontDescriptor()
                    .setHeight(Math.max(8, line * 6 / 11))
                    .setStyle(SWT.BOLD)));
    int right = gc.stringExtent("X +000.000").x + MARGIN;
    for (int i = 0; i < axes.size(); i++) {
      int y = (getSize().y - axes.size() * line) / 2 + i * line;
      String value = number(status.display().get(axes.get(i)));
      gc.setForeground(Ink.COMMAND.color(true));
      gc.drawString(name(axes.get(i)), MARGIN, y, true);
      gc.setForeground(Ink.TEXT.color(true));
      gc.drawString(value, right - gc.stringExtent(value).x, y, true);
    }
    gc.setFont(
        JFaceResources.getResources()
            .create(FontDescriptor.createFrom(getFont()).setHeight(Presenter.scaled(10))));
    List<String> remarks = remarks();
    for (int i = 0; i < remarks.size(); i++) {
      gc.setForeground(
          (i == 3 ? Ink.SELECTED : i == 2 && status.spindleOn() ? Ink.AMBIGUOUS : Ink.TEXT)
              .color(true));
      gc.drawString(
          remarks.get(i),
          right + 2 * MARGIN,
          MARGIN + i * (getSize().y - MARGIN) / remarks.size(),
          true);
    }
  }
}
