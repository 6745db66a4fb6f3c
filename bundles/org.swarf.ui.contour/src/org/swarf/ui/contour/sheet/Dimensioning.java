package org.swarf.ui.contour.sheet;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.swarf.contour.drawing.Drawing;
import org.swarf.contour.solver.Element;
import org.swarf.contour.solver.Quantity;
import org.swarf.contour.solver.Variant;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Box;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.ui.Ink;

/**
 * Paints the dimensions that were entered: coordinates from zero, diameters across the centre line,
 * and the rest beside their elements. One that would cover another waits for a closer zoom.
 */
final class Dimensioning {
  private static final int MOST_ELEMENTS = 400;
  private static final int CLEAR_PIXELS = 26;

  private final Pen pen;
  private final Sheet sheet;
  private final Drawing drawing;
  private final Variant shown;
  private final Box box;
  private final Set<String> written = new HashSet<>();

  Dimensioning(Pen pen, Sheet sheet) {
    this.pen = pen;
    this.sheet = sheet;
    drawing = sheet.outline().drawing();
    shown = sheet.outline().solution().shown();
    box = sheet.outline().bounds();
  }

  void paint() {
    pen.with(Ink.ADDRESS, 1, null);
    for (int i = 0; i < drawing.size() && drawing.size() <= MOST_ELEMENTS && !box.isEmpty(); i++) {
      Element element = drawing.part(i).element();
      Vec2 end = shown.end(i);
      if (end.isKnown() && element.has(Quantity.X)) {
        along(end);
      }
      if (end.isKnown() && element.has(Quantity.Y)) {
        if (sheet.isTurned()) {
          diameter(i, end);
        } else {
          across(end);
        }
      }
      String words =
          element.dimensions().stream()
              .filter(dimension -> dimension.quantity().name().matches("RADIUS|ANGLE|LENGTH|SWEEP"))
              .map(
                  dimension ->
                      drawing.surface().address(dimension)
                          + Decimals.of(drawing.surface().shown(dimension), 3)
                          + (dimension.quantity().isAngle() ? "\u00b0" : ""))
              .collect(Collectors.joining(" "));
      shown
          .shape(i)
          .filter(shape -> !words.isEmpty() && shape.length() > 0)
          .ifPresent(shape -> leader(shape, words));
    }
    sheet.outline().pieces().stream()
        .filter(piece -> piece.ofForm() && written.add("form " + piece.part()))
        .limit(MOST_ELEMENTS)
        .forEach(
            piece -> leader(piece.shape(), Labels.of(drawing.part(piece.part()).form().shape())));
  }

  private double millimetres(double pixels) {
    return pixels / pen.camera.scale();
  }

  private boolean write(String text, Vec2 at) {
    return pen.text(text, Pen.pixel(pen.camera, at));
  }

  private void along(Vec2 point) {
    String text = Decimals.of(point.x(), 3);
    for (int row = 0; row < 2 && !written.contains("x" + text); row++) {
      double level = box.max().y() + millimetres(CLEAR_PIXELS + 20 * (row + 1));
      if (write(text, new Vec2(point.x(), level))) {
        written.add("x" + text);
        pen.line(
            new Vec2(point.x(), point.y() + millimetres(4)),
            new Vec2(point.x(), level - millimetres(10)));
      }
    }
  }

  private void across(Vec2 point) {
    String text = Decimals.of(point.y(), 3);
    double level = box.max().x() + millimetres(2 * CLEAR_PIXELS);
    if (!written.contains("y" + text) && write(text, new Vec2(level, point.y()))) {
      written.add("y" + text);
      pen.line(
          new Vec2(point.x() + millimetres(4), point.y()),
          new Vec2(level - millimetres(CLEAR_PIXELS), point.y()));
    }
  }

  /** In the middle of the cylinder that follows, if one does. */
  private void diameter(int element, Vec2 end) {
    Vec2 next = element + 1 < drawing.size() ? shown.end(element + 1) : end;
    Vec2 top = Math.abs(next.y() - end.y()) < Tolerance.JOINT ? end.midway(next) : end;
    if (top.y() != 0) {
      pen.line(top, Backdrop.below(top));
      pen.arrow(top, new Vec2(0, top.y()));
      pen.arrow(Backdrop.below(top), new Vec2(0, -top.y()));
      String text = "\u00d8" + Decimals.of(2 * top.y(), 3);
      if (!write(text, new Vec2(top.x(), millimetres(16)))) {
        write(text, new Vec2(top.x(), millimetres(36)));
      }
    }
  }

  private void leader(Segment shape, String text) {
    Vec2 middle = shape.pointAt(shape.length() / 2);
    Vec2 normal =
        (shape instanceof Arc arc ? middle.minus(arc.centre()) : shape.startDirection().left())
            .unit();
    Vec2 inside =
        sheet.isTurned()
            ? new Vec2(middle.x() - 1e-3, 0)
            : Plane.XY.project(box.min().plus(box.max()).times(0.5));
    Vec2 out = normal.dot(middle.minus(inside)) < 0 ? normal.times(-1) : normal;
    if (write(text, middle.plus(out.times(millimetres(CLEAR_PIXELS + 16))))) {
      pen.line(middle, middle.plus(out.times(millimetres(CLEAR_PIXELS))));
      pen.arrow(middle, out.times(-1));
    }
  }
}
