package org.swarf.contour.solver;

import java.util.Optional;
import java.util.stream.IntStream;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Carrier;
import org.swarf.geometry.Line;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;

/** One solution of a contour, as far as it is determined. What is not is NaN or empty. */
public final class Variant {
  private final Equations system;
  private final double[] values;

  Variant(Construction state) {
    system = state.system;
    values = state.values;
  }

  public int size() {
    return system.elements.size();
  }

  private Element.Kind kind(int element) {
    return system.elements.get(element).kind();
  }

  private Vec2 pair(int variable) {
    // Adding zero turns a negative zero into the plain one.
    return new Vec2(values[variable] + 0.0, values[variable + 1] + 0.0);
  }

  public Vec2 end(int element) {
    return pair(system.end[element]);
  }

  public Vec2 start(int element) {
    return end(kind(element) == Element.Kind.START ? element : element - 1);
  }

  public Vec2 centre(int element) {
    return kind(element).isArc() ? pair(system.carrier[element]) : Vec2.UNKNOWN;
  }

  public double radius(int element) {
    return kind(element).isArc() ? Math.abs(values[system.carrier[element] + 2]) : Double.NaN;
  }

  public Vec2 startDirection(int element) {
    return pair(system.entry[element]);
  }

  public Vec2 endDirection(int element) {
    return pair(system.exit[element]);
  }

  /** The line or circle that an element lies on, which may be known before its ends are. */
  public Optional<Carrier> carrier(int element) {
    if (kind(element).isArc()) {
      return centre(element).isKnown() && radius(element) > 0
          ? Optional.of(new Carrier.Round(centre(element), radius(element)))
          : Optional.empty();
    }
    Vec2 foot =
        kind(element) == Element.Kind.LINE
            ? startDirection(element).left().times(values[system.carrier[element] + 1])
            : Vec2.UNKNOWN;
    return foot.isKnown()
        ? Optional.of(new Carrier.Straight(foot, startDirection(element)))
        : Optional.empty();
  }

  public boolean isKnown(int element) {
    return start(element).isKnown()
        && end(element).isKnown()
        && (!kind(element).isArc() || centre(element).isKnown() && radius(element) > 0);
  }

  /** The element's shape; that of a start has no length. */
  public Optional<Segment> shape(int element) {
    if (!isKnown(element)) {
      return Optional.empty();
    }
    return Optional.of(
        kind(element).isArc()
            ? Arc.about(
                centre(element),
                start(element),
                end(element),
                values[system.carrier[element] + 2] > 0 ? 1 : -1)
            : new Line(start(element), end(element)));
  }

  /** Whether both put an element in the same place, or leave the same parts of it open. */
  public boolean agrees(Variant other, int element) {
    return same(start(element), other.start(element))
        && same(end(element), other.end(element))
        && same(centre(element), other.centre(element))
        && !(kind(element) == Element.Kind.ARC
            && startDirection(element).dot(other.startDirection(element)) < 0);
  }

  /** Whether a fuller solution has everything that this one has, up to an element. */
  public boolean leadsTo(Variant fuller, int last) {
    return IntStream.rangeClosed(0, last)
        .noneMatch(
            element ->
                end(element).distanceTo(fuller.end(element)) > Tolerance.SOLUTION
                    || centre(element).distanceTo(fuller.centre(element)) > Tolerance.SOLUTION);
  }

  private static boolean same(Vec2 one, Vec2 other) {
    return one.isKnown() == other.isKnown() && !(one.distanceTo(other) > Tolerance.SOLUTION);
  }

  /** The value that a dimension of an element has in this solution, whatever value it states. */
  public double measure(int element, Dimension dimension) {
    int reference = dimension.referenceOf(element);
    Vec2 point = dimension.quantity().isOfCentre() ? centre(element) : end(element);
    Vec2 base = reference < 0 ? Vec2.ZERO : end(reference);
    Vec2 pole = dimension.point();
    Vec2 along = startDirection(element);
    return switch (dimension.quantity()) {
      case X, CENTRE_X -> point.x() - base.x();
      case Y, CENTRE_Y -> point.y() - base.y();
      case POLAR_RADIUS, CENTRE_POLAR_RADIUS ->
          point.distanceTo(pole) - (reference < 0 ? 0 : base.distanceTo(pole));
      case POLAR_ANGLE, CENTRE_POLAR_ANGLE ->
          degrees(reference < 0 ? new Vec2(1, 0) : base.minus(pole), point.minus(pole));
      case RADIUS -> radius(element);
      case ANGLE, SLOPE, PARALLEL ->
          degrees(reference < 0 ? new Vec2(1, 0) : endDirection(reference), along);
      case END_ANGLE -> degrees(new Vec2(1, 0), endDirection(element));
      case TANGENT -> element == 0 ? Double.NaN : degrees(endDirection(element - 1), along);
      case LENGTH -> start(element).distanceTo(end(element));
      case SWEEP ->
          shape(element)
              .map(shape -> shape instanceof Arc arc ? Math.toDegrees(Math.abs(arc.sweep())) : 0)
              .orElse(Double.NaN);
      case DISTANCE ->
          kind(element).isArc()
              ? Math.abs(pole.distanceTo(centre(element)) - radius(element))
              : Math.abs(along.cross(pole) - values[system.carrier[element] + 1]);
      case GAP -> Math.abs(startDirection(reference).cross(start(element).minus(base)));
    };
  }

  private static double degrees(Vec2 from, Vec2 to) {
    return Math.toDegrees(from.angleTo(to));
  }
}
