package org.swarf.engine;

import java.util.ArrayList;
import java.util.List;

/**
 * Chooses the speeds between stretches. A backward pass finds from how fast the machine can still
 * brake for everything ahead, and a forward pass how fast it can get. When the window is full, its
 * older half is run as if the path ended with the window, so memory is bounded and no later move
 * can come too late.
 */
final class LookAhead {
  private static final int WINDOW = 8 * Stretch.MOST_LEGS;

  /** A leg does not speed up between two corners for less than this ratio. */
  private static final double WORTHWHILE = 1.05;

  private final Schedule schedule;
  private final List<Stretch> window = new ArrayList<>();
  private int legs;

  /** The speed at the start of the window. */
  private double speed;

  /** The latest leg, which waits for the limit at its end. */
  private Leg held;

  private double heldJunction;

  LookAhead(Schedule schedule) {
    this.schedule = schedule;
  }

  /** Adds a leg, with the speed limit of the junction at its start. */
  void add(Leg leg, double junction) {
    release(junction);
    held = leg;
    heldJunction = junction;
  }

  /** Ends the path at rest. */
  void stop() {
    release(0);
    run(0);
  }

  private void release(double exit) {
    if (held == null) {
      return;
    }
    Leg leg = held;
    held = null;
    double corner = Math.max(heldJunction, exit);
    if (corner < leg.speed()
        && leg.length() < 2 * leg.agility().rampLength(corner, WORTHWHILE * corner)) {
      leg = leg.limitedTo(corner);
    }
    if (window.isEmpty() || !window.get(window.size() - 1).absorb(leg, heldJunction)) {
      window.add(new Stretch(leg, heldJunction));
    }
    if (++legs == WINDOW) {
      run(WINDOW / 2);
    }
  }

  /**
   * Runs the oldest stretches until no more than a number of legs are left. The newest stretch may
   * still take in legs and get slower by that, so unless the path ends, the plan stops short of it.
   */
  private void run(int keep) {
    int settled = keep == 0 ? window.size() : window.size() - 1;
    double[] limits = new double[settled + 1];
    for (int i = settled - 1; i > 0; i--) {
      Stretch stretch = window.get(i);
      double allowed = Math.min(stretch.junction, Math.min(stretch.speed, window.get(i - 1).speed));
      limits[i] = Math.min(allowed, stretch.agility.brakesFrom(limits[i + 1], stretch.length));
    }
    int done = 0;
    while (legs > keep) {
      Stretch stretch = window.get(done++);
      double exit = Math.min(limits[done], stretch.agility.reach(speed, stretch.length));
      stretch.run(speed, exit, schedule);
      speed = exit;
      legs -= stretch.legs.size();
    }
    window.subList(0, done).clear();
  }
}
