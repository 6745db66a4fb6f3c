package org.swarf.contour.dxf;

import java.util.List;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Line;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;

/** An affine map of the plane: where an entity's own coordinates lie in the drawing. */
record Placement(Vec2 xAxis, Vec2 yAxis, Vec2 origin) {
  static Placement scaling(double x, double y) {
    return new Placement(new Vec2(x, 0), new Vec2(0, y), Vec2.ZERO);
  }

  Vec2 of(Vec2 point) {
    return origin.plus(along(point));
  }

  private Vec2 along(Vec2 direction) {
    return xAxis.times(direction.x()).plus(yAxis.times(direction.y()));
  }

  /** This map after another. */
  Placement after(Placement inner) {
    return new Placement(along(inner.xAxis), along(inner.yAxis), of(inner.origin));
  }

  Placement movedTo(Vec2 point, double turn) {
    return after(new Placement(Vec2.polar(1, turn), Vec2.polar(1, turn).left(), point));
  }

  /** A segment stays one unless it is an arc that is stretched out of round. */
  List<Segment> of(Segment shape, double tolerance) {
    if (!(shape instanceof Arc arc)) {
      return List.of(new Line(of(shape.start()), of(shape.end())));
    }
    double handedness = Math.signum(xAxis.cross(yAxis));
    if (xAxis.left().times(handedness).distanceTo(yAxis) <= Tolerance.ANGLE * xAxis.length()) {
      return List.of(
          new Arc(of(arc.start()), of(arc.end()), of(arc.centre()), handedness * arc.sweep()));
    }
    return CurveFit.of(
        at -> of(arc.pointAt(arc.length() * at)), new double[] {0, 0.25, 0.5, 0.75, 1}, tolerance);
  }
}
