package org.swarf.geometry;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The endless line or the whole circle that a segment lies on. Curves that miss each other by no
 * more than {@link Tolerance#POINT} touch in one point.
 */
public sealed interface Carrier {
  /** A line through a point, with a unit direction. */
  record Straight(Vec2 point, Vec2 direction) implements Carrier {}

  /** A circle. */
  record Round(Vec2 centre, double radius) implements Carrier {}

  /** The points in common; none for parallel lines and concentric circles. */
  default List<Vec2> intersect(Carrier other) {
    if (this instanceof Straight line) {
      return other instanceof Straight second
          ? lines(line, second)
          : lineAndCircle(line, (Round) other);
    }
    return other instanceof Straight line
        ? lineAndCircle(line, (Round) this)
        : circles((Round) this, (Round) other);
  }

  /** The common point that lies closest to a given one. */
  default Optional<Vec2> intersectNear(Carrier other, Vec2 near) {
    return intersect(other).stream().min(Comparator.comparingDouble(near::distanceTo));
  }

  private static List<Vec2> lines(Straight first, Straight second) {
    double sine = first.direction().cross(second.direction());
    if (Math.abs(sine) < Tolerance.ANGLE) {
      return List.of();
    }
    double along = second.point().minus(first.point()).cross(second.direction()) / sine;
    return List.of(first.point().plus(first.direction().times(along)));
  }

  private static List<Vec2> lineAndCircle(Straight line, Round circle) {
    Vec2 foot =
        line.point()
            .plus(
                line.direction().times(circle.centre().minus(line.point()).dot(line.direction())));
    double gap = foot.distanceTo(circle.centre());
    if (gap >= circle.radius()) {
      return gap - circle.radius() <= Tolerance.POINT ? List.of(foot) : List.of();
    }
    Vec2 half =
        line.direction().times(Math.sqrt((circle.radius() - gap) * (circle.radius() + gap)));
    return List.of(foot.minus(half), foot.plus(half));
  }

  private static List<Vec2> circles(Round first, Round second) {
    Vec2 between = second.centre().minus(first.centre());
    double apart = between.length();
    if (apart < Tolerance.ZERO) {
      return List.of();
    }
    double along =
        (apart + (first.radius() - second.radius()) * (first.radius() + second.radius()) / apart)
            / 2;
    Vec2 axis = between.unit();
    return lineAndCircle(new Straight(first.centre().plus(axis.times(along)), axis.left()), first);
  }
}
