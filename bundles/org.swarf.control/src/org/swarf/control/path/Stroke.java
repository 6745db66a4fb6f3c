package org.swarf.control.path;

import java.util.List;
import java.util.Optional;
import org.swarf.contour.Parallel;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Line;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;

/**
 * A programmed element in the blank's coordinates. Any coordinate may be unknown.
 *
 * @param arc in the plane; null for a line
 * @param offset the compensation in force at its end, or null
 * @param dwell seconds to wait in place of moving, or 0
 * @param approach how the tool comes in, on the stroke that starts a compensation; may be null
 */
public record Stroke(
    Vec3 from,
    Vec3 to,
    Plane plane,
    Arc arc,
    Stamp stamp,
    Offset offset,
    Parallel.Joint joint,
    double dwell,
    Approach approach) {
  /** Leads the tool from where it is to the first point of its path along the contour. */
  @FunctionalInterface
  public interface Approach {
    List<Stroke> strokes(Vec3 tool, Vec2 onPath, Vec2 direction);
  }

  public static Stroke line(Vec3 from, Vec3 to, Stamp stamp) {
    return new Stroke(from, to, Plane.XY, null, stamp, null, Parallel.Joint.NORMAL, 0, null);
  }

  public static Stroke of(
      Segment shape, Plane plane, double fromHeight, double toHeight, Stamp stamp) {
    return new Stroke(
        plane.lift(shape.start(), fromHeight),
        plane.lift(shape.end(), toHeight),
        plane,
        shape instanceof Arc arc ? arc : null,
        stamp,
        null,
        Parallel.Joint.NORMAL,
        0,
        null);
  }

  public static Stroke dwell(Vec3 at, double seconds, Stamp stamp) {
    return new Stroke(at, at, Plane.XY, null, stamp, null, Parallel.Joint.NORMAL, seconds, null);
  }

  public Stroke under(Offset compensation, Parallel.Joint atEnd, Approach leadIn) {
    return new Stroke(from, to, plane, arc, stamp, compensation, atEnd, dwell, leadIn);
  }

  public Stroke under(Offset compensation) {
    return under(compensation, joint, approach);
  }

  /** The same element with other ends. */
  Stroke reshaped(Segment shape, Plane in, double fromHeight, double toHeight) {
    return of(shape, in, fromHeight, toHeight, stamp).under(offset, joint, approach);
  }

  public boolean isKnown() {
    return from.isKnown()
        && to.isKnown()
        && (arc == null || arc.centre().isKnown() && !Double.isNaN(arc.sweep()));
  }

  /** The element seen along a plane's normal; empty if it is a point there or an arc out of it. */
  public Optional<Segment> in(Plane view) {
    if (arc != null) {
      return view == plane ? Optional.of(arc) : Optional.empty();
    }
    Line line = new Line(view.project(from), view.project(to));
    return line.length() > Tolerance.POINT ? Optional.of(line) : Optional.empty();
  }

  /** The direction at the end; of no length for a stroke that goes nowhere. */
  public Vec3 endDirection() {
    return arc == null ? to.minus(from) : plane.lift(arc.endDirection(), 0);
  }
}
