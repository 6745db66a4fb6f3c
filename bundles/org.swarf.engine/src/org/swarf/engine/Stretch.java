package org.swarf.engine;

import java.util.ArrayList;
import java.util.List;

/**
 * Legs that share one profile, under the lowest of their limits. The acceleration is zero where two
 * stretches meet, so a ramp can only span many short blocks if they are one stretch.
 */
final class Stretch {
  static final int MOST_LEGS = 2048;

  /** The time that short moves may lose under a common limit, as a share of the rise time. */
  private static final double SACRIFICE = 0.25;

  /** Speeds in this ratio differ only by rounding. */
  private static final double SAME = 1 + 1e-9;

  /** The limit at the start, in mm/s. */
  final double junction;

  final List<Leg> legs = new ArrayList<>(2);
  double length;
  double speed = Double.POSITIVE_INFINITY;
  Agility agility;

  /** The time if each leg ran at its own limit. */
  private double ideal;

  Stretch(Leg first, double junction) {
    this.junction = junction;
    agility = first.agility();
    append(first, first.speed());
  }

  /** Takes in the next leg if that costs next to no time, and tells whether it did. */
  boolean absorb(Leg leg, double joint) {
    double common = Math.min(joint, Math.min(speed, leg.speed()));
    double loss = (length + leg.length()) / common - ideal - leg.length() / leg.speed();
    boolean alike = Math.max(speed, leg.speed()) <= SAME * common;
    boolean cheap =
        leg.isWholeMove()
            && leg.length() < common * agility.riseTime()
            && loss <= SACRIFICE * agility.riseTime();
    if (legs.size() == MOST_LEGS || !(alike || cheap)) {
      return false;
    }
    append(leg, common);
    return true;
  }

  private void append(Leg leg, double limit) {
    legs.add(leg);
    length += leg.length();
    ideal += leg.length() / leg.speed();
    speed = limit;
    agility = agility.weaker(leg.agility());
  }

  /** Runs the stretch between two speeds, and reports the time of each leg. */
  void run(double entry, double exit, Schedule schedule) {
    Profile profile = Profile.quickest(length, entry, speed, exit, agility);
    schedule.begin(profile);
    double distance = 0;
    double time = 0;
    for (Leg leg : legs) {
      distance += leg.length();
      double end = Math.max(time, profile.timeAt(distance));
      schedule.spend(leg.course(), leg.length(), end - time);
      time = end;
    }
  }
}
