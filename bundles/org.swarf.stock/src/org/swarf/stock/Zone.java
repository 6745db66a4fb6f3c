package org.swarf.stock;

import java.util.Optional;

/**
 * A convex slice of a rotating tool between two heights above its tip: a cone's frustum, or a whole
 * ball.
 *
 * @param lower the radius at the bottom, or the ball's
 * @param upper the radius at the top, or the ball's
 */
public record Zone(double bottom, double top, double lower, double upper, boolean ball) {
  static Zone cylinder(double bottom, double top, double radius) {
    return new Zone(bottom, top, radius, radius, false);
  }

  double widest() {
    return Math.max(lower, upper);
  }

  double slope() {
    return (upper - lower) / (top - bottom);
  }

  /** The largest radius between two heights. */
  double widest(double from, double to) {
    if (ball) {
      double off = Math.max(0, Math.max(from - bottom - lower, bottom + lower - to));
      return Math.sqrt(Math.max(0, lower * lower - off * off));
    }
    return lower
        + slope() * ((upper > lower ? Math.min(to, top) : Math.max(from, bottom)) - bottom);
  }

  /** The height of the underside at a distance from the axis, which is given squared. */
  double underside(double squared) {
    if (ball) {
      return bottom + lower - Math.sqrt(lower * lower - squared);
    }
    return squared <= lower * lower ? bottom : bottom + (Math.sqrt(squared) - lower) / slope();
  }

  /** What lies deeper than a distance inside the zone, if anything does. */
  Optional<Zone> shrunk(double by) {
    double from = bottom + by;
    double to = top - by;
    if (ball) {
      return from < to
          ? Optional.of(new Zone(from, to, lower - by, lower - by, true))
          : Optional.empty();
    }
    double slope = slope();
    double base = lower - by * Math.hypot(1, slope);
    if (slope > 0) {
      from = Math.max(from, bottom - base / slope);
    } else if (slope < 0) {
      to = Math.min(to, bottom - base / slope);
    } else if (base <= 0) {
      return Optional.empty();
    }
    return from < to
        ? Optional.of(
            new Zone(from, to, base + slope * (from - bottom), base + slope * (to - bottom), false))
        : Optional.empty();
  }
}
