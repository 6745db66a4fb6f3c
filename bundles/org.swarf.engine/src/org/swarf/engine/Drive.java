package org.swarf.engine;

/**
 * The limits of one axis. A rotary axis has degrees in place of millimetres.
 *
 * @param speed in mm/min
 * @param acceleration in mm/s²
 * @param jerk in mm/s³
 */
public record Drive(double speed, double acceleration, double jerk) {
  public Drive {
    if (!(speed > 0 && acceleration > 0 && jerk > 0)
        || Double.isInfinite(speed + acceleration + jerk)) {
      throw new IllegalArgumentException(
          "An axis needs a finite speed, acceleration and jerk above 0, not "
              + speed
              + ", "
              + acceleration
              + " and "
              + jerk
              + ".");
    }
  }
}
