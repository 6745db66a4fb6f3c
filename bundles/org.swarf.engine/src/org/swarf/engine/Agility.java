package org.swarf.engine;

/**
 * The acceleration and jerk that are allowed along the path, and the arithmetic of the quickest
 * ramp between two speeds under them. A ramp starts and ends with no acceleration, and is symmetric
 * about its middle. Units are millimetres and seconds.
 */
record Agility(double acceleration, double jerk) {
  Agility weaker(Agility other) {
    return new Agility(Math.min(acceleration, other.acceleration), Math.min(jerk, other.jerk));
  }

  /** How long it takes to build up the full acceleration. */
  double riseTime() {
    return acceleration / jerk;
  }

  /** The time of a ramp that changes the speed by this much. */
  double rampTime(double change) {
    return change >= acceleration * riseTime()
        ? change / acceleration + riseTime()
        : 2 * Math.sqrt(change / jerk);
  }

  double rampLength(double low, double high) {
    return (low + high) / 2 * rampTime(high - low);
  }

  /** The way covered after some time on a ramp that rises from one speed to another. */
  double covered(double low, double high, double time) {
    double whole = rampTime(high - low);
    double rise = Math.min(riseTime(), whole / 2);
    if (time > whole - rise) {
      double left = whole - time;
      return (low + high) / 2 * whole - high * left + jerk * left * left * left / 6;
    }
    if (time <= rise) {
      return low * time + jerk * time * time * time / 6;
    }
    return low * time + jerk * rise * (rise * rise / 6 + time * (time - rise) / 2);
  }

  /** The speed at the end of a rising ramp of a given length. */
  double reach(double low, double length) {
    double knee = acceleration * riseTime();
    if (length >= (2 * low + knee) * riseTime()) {
      return (Math.sqrt((2 * low - knee) * (2 * low - knee) + 8 * acceleration * length) - knee)
          / 2;
    }
    // Cardano's root of x³ + 3px = 2q, in a form that does not cancel. The gain in speed is x².
    double p = 2 * low / 3;
    double q = length * Math.sqrt(jerk) / 2;
    double w = Math.cbrt(q + Math.sqrt(q * q + p * p * p));
    double x = 2 * q / (w * w + p + p * p / (w * w));
    return low + x * x;
  }

  /**
   * The highest speed from which a length is enough to brake to {@code low} and to every speed
   * above it. Braking to a crawl takes more room than braking to rest, so {@link #reach} alone
   * could fall when more of the path becomes known, and undo what was promised.
   */
  double brakesFrom(double low, double length) {
    double hardest =
        Math.min(Math.cbrt(length * length * jerk / 32), acceleration * riseTime() / 2);
    return reach(Math.max(low, hardest), length);
  }
}
