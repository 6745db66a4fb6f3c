package org.swarf.stock;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.swarf.geometry.Tolerance;

/**
 * A bull-nose or ball cutter as what lies within a distance of a disc, or above that. The disc of a
 * ball is a point.
 *
 * @param corner the corner radius, which is that distance
 * @param facet how far the zones that stand for the corner lie inside it
 * @param straightUpTo the height up to which the tool keeps its radius
 */
record Nose(double radius, double corner, double facet, double straightUpTo) {
  private static final double DEEPEST_FACET = 0.01;
  private static final double LEAST_CORNER = 0.1;

  /** Under a wider disc so many passes tie on a level face that they are cut sooner one by one. */
  private static final double LEAST_SHARE = 0.16;

  /** Empty for a tool of any other shape. */
  static Optional<Nose> of(Cutter cutter) {
    List<Zone> upwards = new ArrayList<>(cutter.shank());
    upwards.addAll(cutter.flutes());
    Collections.reverse(upwards);
    double radius = cutter.radius();
    double corner = upwards.get(0).ball() ? radius : radius - upwards.get(0).lower();
    double facet = 0;
    double height = 0;
    for (Zone zone : upwards) {
      if (Math.abs(zone.bottom() - height) > Tolerance.ZERO || !isOnOutline(zone, radius, corner)) {
        // Only a shank may be of another size, and then nothing of it may reach lower.
        if (!cutter.shank().equals(List.of(zone)) || zone.bottom() < height - Tolerance.ZERO) {
          return Optional.empty();
        }
        break;
      }
      double flare = zone.upper() - zone.lower();
      if (flare != 0) {
        double half = Math.hypot(flare, zone.top() - zone.bottom()) / 2;
        facet = Math.max(facet, corner - Math.sqrt(corner * corner - half * half));
      }
      height = zone.ball() ? radius : zone.top();
    }
    return corner >= Math.max(LEAST_CORNER, LEAST_SHARE * radius)
            && facet <= DEEPEST_FACET
            && height >= corner - Tolerance.ZERO
        ? Optional.of(new Nose(radius, corner, facet, height))
        : Optional.empty();
  }

  private static boolean isOnOutline(Zone zone, double radius, double corner) {
    return zone.ball()
        ? zone.lower() == radius && zone.bottom() == 0
        : isOnOutline(zone.lower(), zone.bottom(), radius, corner)
            && isOnOutline(zone.upper(), zone.top(), radius, corner);
  }

  private static boolean isOnOutline(double out, double height, double radius, double corner) {
    double fromDisc = Math.hypot(out - (radius - corner), Math.max(0, corner - height));
    return Math.abs(fromDisc - corner) < Tolerance.ZERO;
  }
}
