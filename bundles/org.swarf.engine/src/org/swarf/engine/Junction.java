package org.swarf.engine;

import org.swarf.geometry.Tolerance;

/**
 * The speed at which one move may pass into the next: that of the largest arc which rounds the
 * corner within the tolerance and uses no more than half of either move. A curve made of short
 * lines so runs at the speed of the curve itself.
 */
final class Junction {
  private Junction() {}

  /** In mm/s; infinite where the direction stays. */
  static double speed(Course before, Course after, Dynamics machine) {
    double[] in = before.direction(1);
    double[] out = after.direction(0);
    double apart = 0;
    double together = 0;
    for (int axis = 0; axis < in.length; axis++) {
      apart += (out[axis] - in[axis]) * (out[axis] - in[axis]);
      together += (out[axis] + in[axis]) * (out[axis] + in[axis]);
    }
    // Both are of half the angle by which the direction changes.
    double sine = Math.sqrt(apart) / 2;
    double cosine = Math.sqrt(together) / 2;
    double programmed = before.move.setup().guidance().tolerance();
    double tolerance = programmed > 0 ? programmed : machine.tolerance();
    if (2 * sine < (tolerance > 0 ? Tolerance.ANGLE : Tolerance.DIRECTION)) {
      return Double.POSITIVE_INFINITY;
    }
    if (cosine < Tolerance.ANGLE) {
      return 0;
    }
    double radius =
        cosine
            / sine
            * Math.min(tolerance * (1 + cosine) / sine, Math.min(before.length, after.length) / 2);
    double acceleration = Double.POSITIVE_INFINITY;
    double jerk = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < in.length; axis++) {
      if (in[axis] == 0 && out[axis] == 0) {
        continue;
      }
      double across = (out[axis] - in[axis]) / (2 * sine);
      double along = (out[axis] + in[axis]) / (2 * cosine);
      double inPlane = Math.sqrt(across * across + along * along);
      acceleration = Math.min(acceleration, machine.drives().get(axis).acceleration() / inPlane);
      jerk = Math.min(jerk, machine.drives().get(axis).jerk() / inPlane);
    }
    return Course.curveSpeed(acceleration * radius, jerk * radius * radius);
  }
}
