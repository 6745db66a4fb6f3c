package org.swarf.geometry;

import java.util.Optional;

/**
 * A circular segment. Both ends are kept as programmed, so their radii may differ by what the
 * control tolerates.
 *
 * @param sweep counter-clockwise positive; more than a turn for the plan view of a helix
 */
public record Arc(Vec2 start, Vec2 end, Vec2 centre, double sweep) implements Segment {
  public static final double TURN = 2 * Math.PI;

  /** The arc about a centre in a sense of +1 or -1. Ends on one ray make a full circle. */
  public static Arc about(Vec2 centre, Vec2 start, Vec2 end, int sense) {
    Vec2 spoke = start.minus(centre);
    double turn = sense * spoke.angleTo(end.minus(centre));
    if (Math.abs(turn) * spoke.length() <= Tolerance.POINT) {
      return new Arc(start, end, centre, sense * TURN);
    }
    return new Arc(start, end, centre, sense * (turn < 0 ? turn + TURN : turn));
  }

  public static Arc sweeping(Vec2 centre, Vec2 start, double sweep) {
    return new Arc(start, centre.plus(start.minus(centre).rotated(sweep)), centre, sweep);
  }

  /** The arc of a radius between two points, or empty if they coincide or lie too far apart. */
  public static Optional<Arc> ofRadius(
      Vec2 start, Vec2 end, double radius, int sense, boolean overHalf) {
    double chord = start.distanceTo(end);
    if (chord <= Tolerance.POINT || chord > 2 * radius + Tolerance.CHORD) {
      return Optional.empty();
    }
    double rise = Math.sqrt(Math.max(0, radius * radius - chord * chord / 4));
    Vec2 towardsCentre = end.minus(start).unit().left().times(overHalf ? -sense : sense);
    return Optional.of(about(start.midway(end).plus(towardsCentre.times(rise)), start, end, sense));
  }

  /** The arc that leaves in a direction and meets a point, or empty if that lies on the tangent. */
  public static Optional<Arc> tangent(Vec2 start, Vec2 direction, Vec2 end) {
    Vec2 chord = end.minus(start);
    double aside = direction.cross(chord);
    if (Math.abs(aside) <= Tolerance.ZERO) {
      return Optional.empty();
    }
    Vec2 centre = start.plus(direction.left().times(chord.dot(chord) / (2 * aside)));
    return Optional.of(new Arc(start, end, centre, 2 * direction.angleTo(chord)));
  }

  public double radius() {
    return start.distanceTo(centre);
  }

  /** +1 counter-clockwise, -1 clockwise. */
  public int sense() {
    return sweep < 0 ? -1 : 1;
  }

  /** Whether the arc passes the ray that leaves its centre in a direction. */
  public boolean passes(Vec2 direction) {
    double turn = sense() * start.minus(centre).angleTo(direction);
    return (turn < 0 ? turn + TURN : turn) <= Math.abs(sweep);
  }

  @Override
  public double length() {
    return radius() * Math.abs(sweep);
  }

  @Override
  public Vec2 startDirection() {
    return directionAt(start);
  }

  @Override
  public Vec2 endDirection() {
    return directionAt(end);
  }

  private Vec2 directionAt(Vec2 point) {
    return point.minus(centre).unit().left().times(sense());
  }

  @Override
  public Vec2 pointAt(double distance) {
    return centre.plus(start.minus(centre).rotated(sense() * distance / radius()));
  }

  @Override
  public double pastStart(Vec2 point) {
    return turnBetween(start, point) * radius();
  }

  @Override
  public double beforeEnd(Vec2 point) {
    return turnBetween(point, end) * radius();
  }

  private double turnBetween(Vec2 from, Vec2 to) {
    return sense() * from.minus(centre).angleTo(to.minus(centre));
  }

  @Override
  public Arc between(Vec2 from, Vec2 to) {
    double kept = Math.abs(sweep) - turnBetween(start, from) - turnBetween(to, end);
    return new Arc(from, to, centre, sense() * Math.max(kept, Double.MIN_NORMAL));
  }

  @Override
  public Arc reversed() {
    return new Arc(end, start, centre, -sweep);
  }

  @Override
  public Arc shifted(Vec2 by) {
    return new Arc(start.plus(by), end.plus(by), centre.plus(by), sweep);
  }

  @Override
  public Optional<Segment> offset(double left) {
    if (radius() - sense() * left < Tolerance.JOINT && sense() * left > 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Arc(
            start.plus(startDirection().left().times(left)),
            end.plus(endDirection().left().times(left)),
            centre,
            sweep));
  }

  @Override
  public Carrier carrierAtStart() {
    return new Carrier.Round(centre, radius());
  }

  @Override
  public Carrier carrierAtEnd() {
    return new Carrier.Round(centre, end.distanceTo(centre));
  }

  @Override
  public double distanceTo(Vec2 point) {
    return passes(point.minus(centre))
        ? Math.abs(point.distanceTo(centre) - radius())
        : Math.min(point.distanceTo(start), point.distanceTo(end));
  }
}
