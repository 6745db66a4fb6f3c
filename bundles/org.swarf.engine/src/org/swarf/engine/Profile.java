package org.swarf.engine;

/**
 * The speed over a stretch: a ramp up, a steady part and a ramp down, any of which may be missing.
 * Units are millimetres and seconds.
 */
record Profile(double length, double entry, double peak, double exit, Agility agility) {
  /** Enough to narrow an interval to a part in 10¹². */
  private static final int HALVINGS = 40;

  /** The quickest profile under a speed limit. One ramp from entry to exit must fit the length. */
  static Profile quickest(double length, double entry, double limit, double exit, Agility agility) {
    double low = Math.max(entry, exit);
    if (agility.rampLength(entry, limit) + agility.rampLength(exit, limit) <= length) {
      return new Profile(length, entry, limit, exit, agility);
    }
    double high = Math.max(low, Math.min(limit, agility.reach(low, length)));
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (agility.rampLength(entry, middle) + agility.rampLength(exit, middle) <= length) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new Profile(length, entry, low, exit, agility);
  }

  double seconds() {
    double steady = length - agility.rampLength(entry, peak) - agility.rampLength(exit, peak);
    return agility.rampTime(peak - entry) + steady / peak + agility.rampTime(peak - exit);
  }

  /** The way covered after a time of 0 or more; the whole length once the profile has ended. */
  double distanceAt(double time) {
    double up = agility.rampTime(peak - entry);
    if (time < up) {
      return agility.covered(entry, peak, time);
    }
    double left = Math.max(0, seconds() - time);
    return left < agility.rampTime(peak - exit)
        ? length - agility.covered(exit, peak, left)
        : Math.min(length, agility.rampLength(entry, peak) + peak * (time - up));
  }

  /** The inverse of {@link #distanceAt}. */
  double timeAt(double distance) {
    if (distance >= length) {
      return seconds();
    }
    double up = agility.rampLength(entry, peak);
    if (distance < up) {
      return timeOnRamp(entry, distance);
    }
    return length - distance < agility.rampLength(exit, peak)
        ? seconds() - timeOnRamp(exit, length - distance)
        : agility.rampTime(peak - entry) + (distance - up) / peak;
  }

  private double timeOnRamp(double low, double distance) {
    double early = 0;
    double late = agility.rampTime(peak - low);
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (early + late) / 2;
      if (agility.covered(low, peak, middle) < distance) {
        early = middle;
      } else {
        late = middle;
      }
    }
    return late;
  }
}
