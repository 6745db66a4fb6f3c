package org.swarf.engine;

/** Hears what the planner has decided, in the order in which it happens. */
interface Schedule {
  /** The legs that are reported next share this profile. */
  default void begin(Profile profile) {}

  /** Time that goes to a move, or to a part of it of this length. */
  void spend(Course course, double length, double seconds);

  /** Time that passes before a move, to change to its tool. */
  void changeTool(Course course, double seconds);
}
