package org.swarf.geometry;

/** A main plane. Its first axis, second axis and normal are right-handed. */
public enum Plane {
  YZ,
  ZX,
  XY;

  private static final Plane[] BY_NORMAL = values();

  public static Plane normalTo(int axis) {
    return BY_NORMAL[axis];
  }

  public int firstAxis() {
    return (ordinal() + 1) % 3;
  }

  public int secondAxis() {
    return (ordinal() + 2) % 3;
  }

  public int normalAxis() {
    return ordinal();
  }

  public Vec3 normal() {
    return Vec3.ZERO.with(normalAxis(), 1);
  }

  public Vec2 project(Vec3 point) {
    return new Vec2(point.get(firstAxis()), point.get(secondAxis()));
  }

  public double height(Vec3 point) {
    return point.get(normalAxis());
  }

  public Vec3 lift(Vec2 point, double height) {
    return switch (this) {
      case YZ -> new Vec3(height, point.x(), point.y());
      case ZX -> new Vec3(point.y(), height, point.x());
      case XY -> new Vec3(point.x(), point.y(), height);
    };
  }
}
