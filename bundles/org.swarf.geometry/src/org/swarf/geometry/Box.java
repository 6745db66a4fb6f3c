package org.swarf.geometry;

/** An axis-parallel box. */
public record Box(Vec3 min, Vec3 max) {
  /** Holds nothing; including a point gives the box of that point. */
  public static final Box EMPTY =
      new Box(
          new Vec3(1, 1, 1).times(Double.POSITIVE_INFINITY),
          new Vec3(1, 1, 1).times(Double.NEGATIVE_INFINITY));

  public boolean isEmpty() {
    return min.x() > max.x();
  }

  public Box including(Vec3 point) {
    return new Box(
        new Vec3(
            Math.min(min.x(), point.x()),
            Math.min(min.y(), point.y()),
            Math.min(min.z(), point.z())),
        new Vec3(
            Math.max(max.x(), point.x()),
            Math.max(max.y(), point.y()),
            Math.max(max.z(), point.z())));
  }

  public Box including(Box other) {
    return other.isEmpty() ? this : including(other.min).including(other.max);
  }

  /** One of the eight corners; bits 0, 1 and 2 of the index choose the high X, Y and Z. */
  public Vec3 corner(int index) {
    return new Vec3(
        ((index & 1) == 0 ? min : max).x(),
        ((index & 2) == 0 ? min : max).y(),
        ((index & 4) == 0 ? min : max).z());
  }
}
