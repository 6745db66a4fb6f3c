package org.swarf.contour.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Line;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;

/**
 * Follows a smooth curve with arcs: each stretch is halved until one arc stays within tolerance.
 */
final class CurveFit {
  private static final int SAMPLES = 16;
  private static final int DEEPEST = 14;

  /** An arc wider than this is beyond what the controls accept, and as good as straight. */
  private static final double LARGEST_RADIUS = 10_000;

  private CurveFit() {}

  /** The knots are the parameters between which the curve is smooth, in rising order. */
  static List<Segment> of(DoubleFunction<Vec2> curve, double[] knots, double tolerance) {
    List<Segment> pieces = new ArrayList<>();
    for (int i = 1; i < knots.length; i++) {
      fit(curve, knots[i - 1], knots[i], tolerance, DEEPEST, pieces);
    }
    return pieces;
  }

  private static void fit(
      DoubleFunction<Vec2> curve,
      double from,
      double to,
      double tolerance,
      int depth,
      List<Segment> into) {
    Segment shape = through(curve.apply(from), curve.apply((from + to) / 2), curve.apply(to));
    // The margin covers what lies between the samples.
    if (depth > 0
        && IntStream.range(1, SAMPLES)
            .anyMatch(
                i ->
                    shape.distanceTo(curve.apply(from + (to - from) * i / SAMPLES))
                        > 0.9 * tolerance)) {
      fit(curve, from, (from + to) / 2, tolerance, depth - 1, into);
      fit(curve, (from + to) / 2, to, tolerance, depth - 1, into);
    } else {
      into.add(shape);
    }
  }

  private static Segment through(Vec2 start, Vec2 middle, Vec2 end) {
    Segment bent = bulging(start, end, 2 * middle.minus(start).angleTo(end.minus(middle)));
    return bent instanceof Arc arc && arc.radius() < LARGEST_RADIUS ? arc : new Line(start, end);
  }

  /** The line or arc between two points that turns through an angle. */
  static Segment bulging(Vec2 start, Vec2 end, double sweep) {
    if (Math.abs(sweep) * start.distanceTo(end) < Tolerance.POINT || start.coincides(end)) {
      return new Line(start, end);
    }
    return new Arc(
        start,
        end,
        start.midway(end).plus(end.minus(start).left().times(0.5 / Math.tan(sweep / 2))),
        sweep);
  }
}
