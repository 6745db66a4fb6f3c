package org.swarf.ui.workshop;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.swarf.geometry.Vec2;
import org.swarf.tables.workshop.ToolSketch;
import org.swarf.text.Phrase;
import org.swarf.ui.Ink;
import org.swarf.ui.Theme;

/** Paints the drawing of a tool, with the dimension of the field at hand picked out. */
final class SketchCanvas {
  private final Canvas canvas;
  private ToolSketch sketch;
  private boolean lathe;
  private String picked = "";

  SketchCanvas(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.addPaintListener(event -> paint(event.gc));
    Theme.follow(canvas, canvas::redraw);
  }

  Canvas control() {
    return canvas;
  }

  /** Null shows nothing. */
  void show(ToolSketch shown, boolean ofLathe) {
    sketch = shown;
    lathe = ofLathe;
    canvas.setToolTipText(
        shown == null
            ? null
            : shown.marks().stream().map(ToolSketch.Mark::text).collect(Collectors.joining("  ")));
    canvas.redraw();
  }

  void pick(String column) {
    picked = column;
    canvas.redraw();
  }

  private int[] pixels(List<Vec2> points) {
    Rectangle area = canvas.getClientArea();
    double scale = Math.min(area.width, area.height) / (2 * sketch.reach());
    return points.stream()
        .map(point -> point.minus(sketch.centre()).times(scale))
        .flatMapToInt(
            point ->
                IntStream.of(
                    (int) Math.round(area.width / 2.0 + point.x()),
                    (int) Math.round(area.height / 2.0 - point.y())))
        .toArray();
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    gc.setAntialias(SWT.ON);
    gc.setBackground(Ink.CANVAS.color());
    gc.fillRectangle(area);
    if (sketch == null || sketch.shapes().isEmpty()) {
      gc.setForeground(Ink.FAINT.color());
      gc.drawText(
          sketch == null ? "" : Phrase.of("The drawing needs the size of the tool."), 12, 12, true);
      return;
    }
    int[] tip = pixels(List.of(Vec2.ZERO));
    for (ToolSketch.Shape shape : sketch.shapes()) {
      gc.setBackground((shape.cutting() ? Ink.NOTICE : Ink.BLANK).color());
      gc.setForeground((shape.cutting() ? Ink.RAPID : Ink.BLANK_EDGE).color());
      gc.setLineWidth(2);
      gc.fillPolygon(pixels(shape.points()));
      gc.drawPolygon(pixels(shape.points()));
    }
    gc.setLineWidth(1);
    gc.setForeground(Ink.AXIS.color());
    gc.setLineStyle(SWT.LINE_DASHDOT);
    gc.drawLine(0, tip[1], area.width, tip[1]);
    gc.drawLine(tip[0], 0, tip[0], area.height);
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.setForeground(Ink.FAINT.color());
    gc.drawString(lathe ? "+X" : "+Z", tip[0] - gc.stringExtent("+X ").x, 2, true);
    if (lathe) {
      gc.drawString("+Z", area.width - gc.stringExtent("+Z ").x, tip[1] + 1, true);
    }
    gc.setBackground(Ink.SELECTED.color());
    gc.fillOval(tip[0] - 3, tip[1] - 3, 7, 7);
    sketch.marks().forEach(mark -> paint(gc, mark));
  }

  private void paint(GC gc, ToolSketch.Mark mark) {
    Color colour = (mark.column().equalsIgnoreCase(picked) ? Ink.SELECTED : Ink.FEED).color();
    gc.setForeground(colour);
    gc.setBackground(colour);
    int[] line = pixels(mark.line());
    gc.drawPolyline(line);
    gc.fillOval(line[0] - 2, line[1] - 2, 4, 4);
    gc.fillOval(line[line.length - 2] - 2, line[line.length - 1] - 2, 4, 4);
    int[] at = pixels(List.of(mark.at()));
    Point size = gc.stringExtent(mark.text());
    gc.drawString(
        mark.text(),
        at[0] - size.x / 2,
        Math.max(0, Math.min(canvas.getSize().y - size.y, at[1] - size.y / 2)),
        true);
  }
}
