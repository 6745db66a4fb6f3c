package org.swarf.ui.classroom;

import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Vec2;
import org.swarf.text.Phrase;
import org.swarf.ui.Ink;
import org.swarf.ui.Theme;

/** A handwheel of a hundred marks. It is turned by dragging around it, or by the mouse wheel. */
public final class Handwheel extends Canvas {
  private static final int MARKS = 100;

  private final IntConsumer turned;
  private int position;
  private Vec2 grip;
  private double slack;

  /** The consumer gets the marks that it was turned by, clockwise as plus. */
  Handwheel(Composite parent, IntConsumer turned) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    this.turned = turned;
    setToolTipText(Phrase.of("Handwheel: drag around it, or roll the mouse wheel over it"));
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.MouseVerticalWheel, event -> turn(Integer.signum(event.count)));
    addListener(SWT.MouseDown, event -> grip = spoke(event));
    addListener(SWT.MouseUp, event -> grip = null);
    addListener(
        SWT.MouseMove,
        event -> {
          if (grip != null && spoke(event).length() > 4) {
            slack += grip.angleTo(spoke(event)) / Arc.TURN * MARKS;
            grip = spoke(event);
            int whole = (int) slack;
            slack -= whole;
            turn(whole);
          }
        });
    Theme.follow(this, this::redraw);
  }

  private Vec2 spoke(Event event) {
    return new Vec2(event.x - getSize().x / 2.0, event.y - getSize().y / 2.0);
  }

  private void turn(int marks) {
    if (marks != 0) {
      position += marks;
      redraw();
      turned.accept(marks);
    }
  }

  private void paint(GC gc) {
    gc.setBackground(Ink.PAPER.color());
    gc.fillRectangle(getClientArea());
    gc.setAntialias(SWT.ON);
    Vec2 middle = new Vec2(getSize().x / 2.0, getSize().y / 2.0);
    double radius = Math.min(middle.x(), middle.y()) - 3;
    disc(gc, middle, radius, Ink.BLANK);
    gc.setForeground(Ink.FAINT.color());
    for (int mark = 0; mark < MARKS; mark += 2) {
      Vec2 way = Vec2.polar(radius, Arc.TURN * (mark + position) / MARKS);
      Vec2 from = middle.plus(way.times(mark % 10 == 0 ? 0.8 : 0.9));
      gc.drawLine(
          (int) from.x(),
          (int) from.y(),
          (int) (middle.x() + way.x()),
          (int) (middle.y() + way.y()));
    }
    disc(gc, middle, 0.72 * radius, Ink.BLANK_EDGE);
    disc(
        gc,
        middle.plus(Vec2.polar(0.48 * radius, Arc.TURN * (position - MARKS / 4.0) / MARKS)),
        0.16 * radius,
        Ink.TEXT);
    gc.setForeground(Ink.TEXT.color());
    gc.drawString("\u2212", 2, 0, true);
    gc.drawString("+", getSize().x - 14, 0, true);
  }

  private static void disc(GC gc, Vec2 middle, double radius, Ink ink) {
    gc.setBackground(ink.color());
    gc.fillOval(
        (int) (middle.x() - radius),
        (int) (middle.y() - radius),
        (int) (2 * radius),
        (int) (2 * radius));
  }
}
