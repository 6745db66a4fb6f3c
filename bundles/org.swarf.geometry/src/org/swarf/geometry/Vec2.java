package org.swarf.geometry;

/** A point or direction in a plane. */
public record Vec2(double x, double y) {
  public static final Vec2 ZERO = new Vec2(0, 0);

  public static final Vec2 UNKNOWN = new Vec2(Double.NaN, Double.NaN);

  public static Vec2 polar(double length, double angle) {
    return new Vec2(length * Math.cos(angle), length * Math.sin(angle));
  }

  public Vec2 plus(Vec2 other) {
    return new Vec2(x + other.x, y + other.y);
  }

  public Vec2 minus(Vec2 other) {
    return new Vec2(x - other.x, y - other.y);
  }

  public Vec2 times(double factor) {
    return new Vec2(x * factor, y * factor);
  }

  public double dot(Vec2 other) {
    return x * other.x + y * other.y;
  }

  public double cross(Vec2 other) {
    return x * other.y - y * other.x;
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  public double distanceTo(Vec2 other) {
    return minus(other).length();
  }

  public double angle() {
    return Math.atan2(y, x);
  }

  /** The turn from this direction to the other, from -pi to pi, counter-clockwise positive. */
  public double angleTo(Vec2 other) {
    return Math.atan2(cross(other), dot(other));
  }

  public Vec2 unit() {
    return times(1 / length());
  }

  /** This direction turned a quarter counter-clockwise. */
  public Vec2 left() {
    return new Vec2(-y, x);
  }

  public Vec2 rotated(double angle) {
    return times(Math.cos(angle)).plus(left().times(Math.sin(angle)));
  }

  public Vec2 midway(Vec2 other) {
    return plus(other).times(0.5);
  }

  public boolean coincides(Vec2 other) {
    return distanceTo(other) <= Tolerance.POINT;
  }

  /** False when a coordinate is NaN, which stands for a value that the simulation lacks. */
  public boolean isKnown() {
    return !Double.isNaN(x + y);
  }
}
