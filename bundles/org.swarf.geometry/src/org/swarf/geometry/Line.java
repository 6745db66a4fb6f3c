package org.swarf.geometry;

import java.util.Optional;

/** A straight segment. */
public record Line(Vec2 start, Vec2 end) implements Segment {
  @Override
  public double length() {
    return start.distanceTo(end);
  }

  @Override
  public Vec2 startDirection() {
    return end.minus(start).unit();
  }

  @Override
  public Vec2 endDirection() {
    return startDirection();
  }

  @Override
  public Vec2 pointAt(double distance) {
    return start.plus(startDirection().times(distance));
  }

  @Override
  public double pastStart(Vec2 point) {
    return point.minus(start).dot(startDirection());
  }

  @Override
  public double beforeEnd(Vec2 point) {
    return end.minus(point).dot(startDirection());
  }

  @Override
  public Line between(Vec2 from, Vec2 to) {
    return new Line(from, to);
  }

  @Override
  public Line reversed() {
    return new Line(end, start);
  }

  @Override
  public Line shifted(Vec2 by) {
    return new Line(start.plus(by), end.plus(by));
  }

  @Override
  public Optional<Segment> offset(double left) {
    return Optional.of(shifted(startDirection().left().times(left)));
  }

  @Override
  public Carrier carrierAtStart() {
    return new Carrier.Straight(start, startDirection());
  }

  @Override
  public Carrier carrierAtEnd() {
    return new Carrier.Straight(end, startDirection());
  }

  @Override
  public double distanceTo(Vec2 point) {
    if (length() < Tolerance.ZERO) {
      return start.distanceTo(point);
    }
    return pointAt(Math.max(0, Math.min(length(), pastStart(point)))).distanceTo(point);
  }
}
