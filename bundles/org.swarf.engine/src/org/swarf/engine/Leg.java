package org.swarf.engine;

/**
 * A move, or a part of one, under one speed limit.
 *
 * @param speed the limit in mm/s
 */
record Leg(Course course, double length, double speed, Agility agility) {
  Leg limitedTo(double limit) {
    return new Leg(course, length, Math.min(speed, limit), agility);
  }

  boolean isWholeMove() {
    return length == course.length;
  }
}
