package org.swarf.station;

import org.swarf.engine.Move;
import org.swarf.geometry.Box;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec3;

/** Where the linear axes go during a move: their start, and the box around their way. */
record SlideWay(Vec3 from, Box bounds) {
  private static final int FEWEST_STEPS = 64;
  private static final int MOST_STEPS = 4096;

  static SlideWay of(Move slides) {
    return new SlideWay(slides.from(), slides.bounds());
  }

  /**
   * A lathe's moves turn with the part, but its cross slide does not: X is the distance from the
   * axis, and negative only beyond the centre while C stands. The move before may be null.
   */
  static SlideWay ofLathe(Move before, Move move) {
    double degrees = move.setup().rotary().z();
    Vec3 along = new Vec3(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)), 0);
    boolean stands =
        before == null
            || before.setup().rotary().z() == degrees
            || before.to().distanceTo(move.from()) > Tolerance.JOINT;
    Box way = move.bounds();
    if (stands && degrees == 0 && Math.max(way.max().y(), -way.min().y()) <= Tolerance.POINT) {
      return new SlideWay(move.from(), way);
    }
    int steps = Math.min(MOST_STEPS, Math.max(FEWEST_STEPS, move.chords(Tolerance.JOINT)));
    Box bounds = Box.EMPTY;
    for (int step = 0; step <= steps; step++) {
      bounds = bounds.including(ofSlide(move.pointAt((double) step / steps), along, stands));
    }
    return new SlideWay(ofSlide(move.from(), along, stands), bounds);
  }

  private static Vec3 ofSlide(Vec3 point, Vec3 along, boolean stands) {
    double radius = Math.hypot(point.x(), point.y());
    return new Vec3(stands && point.dot(along) < 0 ? -radius : radius, 0, point.z());
  }
}
