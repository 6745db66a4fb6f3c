package org.swarf.ui.contour.sheet;

import java.util.List;
import org.swarf.contour.drawing.Outline;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Line;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.ui.Ink;
import org.swarf.ui.graphics.Camera;

/** Paints what lies behind the elements: grid, axes and the mirrored half of a turned part. */
final class Backdrop {
  static final int GRID_PIXELS = 60;

  private Backdrop() {}

  static void paint(Pen pen, Sheet sheet) {
    Camera camera = pen.camera;
    Vec2 low = pen.point(0, camera.height());
    Vec2 high = pen.point(camera.width(), 0);
    double step = camera.gridStep(GRID_PIXELS);
    pen.clear();
    for (double x = Math.ceil(low.x() / step) * step; x < high.x(); x += step) {
      pen.with(Ink.GRID, 1, null).line(new Vec2(x, low.y()), new Vec2(x, high.y()));
      pen.with(Ink.FAINT, 1, null)
          .text(
              Decimals.of(x),
              new Vec2(Pen.pixel(camera, new Vec2(x, 0)).x(), camera.height() - 10));
    }
    for (double y = Math.ceil(low.y() / step) * step; y < high.y(); y += step) {
      pen.with(Ink.GRID, 1, null).line(new Vec2(low.x(), y), new Vec2(high.x(), y));
      pen.with(Ink.FAINT, 1, null)
          .text(
              Decimals.of(sheet.isTurned() ? 2 * y : y),
              new Vec2(22, Pen.pixel(camera, new Vec2(0, y)).y()));
    }
    pen.with(Ink.AXIS, 1, null).line(new Vec2(0, low.y()), new Vec2(0, high.y()));
    pen.with(sheet.isTurned() ? Ink.FAINT : Ink.AXIS, 1, sheet.isTurned() ? Pen.CHAIN : null)
        .line(new Vec2(low.x(), 0), new Vec2(high.x(), 0));
    Vec2 zero = Pen.pixel(camera, Vec2.ZERO);
    pen.with(Ink.FAINT, 1, null)
        .text(sheet.axes().get(0), new Vec2(camera.width() - 14, zero.y() - 12));
    pen.text(sheet.axes().get(1), new Vec2(zero.x() + 14, 12));
    if (sheet.isTurned()) {
      otherHalf(pen, sheet.outline());
    }
    if (sheet.outline() != null) {
      new Dimensioning(pen, sheet).paint();
    }
  }

  private static void otherHalf(Pen pen, Outline outline) {
    List<Segment> shapes = outline.pieces().stream().map(Outline.Piece::shape).toList();
    pen.with(Ink.BLANK_EDGE, 2, null)
        .draw(
            shapes.stream()
                .<Segment>map(
                    shape ->
                        shape instanceof Arc arc
                            ? new Arc(
                                below(arc.start()),
                                below(arc.end()),
                                below(arc.centre()),
                                -arc.sweep())
                            : new Line(below(shape.start()), below(shape.end())))
                .toList());
    pen.with(Ink.BLANK_EDGE, 1, null);
    for (int i = 0; i < shapes.size(); i++) {
      Segment shape = shapes.get(i);
      if (i == 0
          || shapes.get(i - 1).endDirection().distanceTo(shape.startDirection())
              > Tolerance.DIMENSION) {
        pen.line(new Vec2(shape.start().x(), 0), below(shape.start()));
      }
      if (i + 1 == shapes.size()) {
        pen.line(new Vec2(shape.end().x(), 0), below(shape.end()));
      }
    }
  }

  static Vec2 below(Vec2 point) {
    return new Vec2(point.x(), -point.y());
  }
}
