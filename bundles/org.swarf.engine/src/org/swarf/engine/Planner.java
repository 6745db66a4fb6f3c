package org.swarf.engine;

import org.swarf.geometry.Tolerance;

/**
 * Decides where the machine stands still, and hands what lies between to the look-ahead as legs.
 */
final class Planner implements MoveSink {
  /** A feed that follows the diameter is taken in steps of at most this ratio. */
  private static final double FEED_STEP = 1.02;

  /** No such step is split below this many millimetres. */
  private static final double SHORTEST_STEP = 0.05;

  private final Dynamics machine;
  private final Schedule schedule;
  private final LookAhead lookAhead;
  private Move previous;
  private long count;

  /** The tool in the spindle; null until the first one, which is taken to be there already. */
  private String tool;

  /** The last course that went somewhere; null while the machine is at rest. */
  private Course moving;

  Planner(Dynamics machine, Schedule schedule) {
    this.machine = machine;
    this.schedule = schedule;
    lookAhead = new LookAhead(schedule);
  }

  @Override
  public void add(Move move) {
    Course course = new Course(previous, move, count++);
    if (!continues(move)) {
      stop();
    }
    previous = move;
    String called = move.setup().tool();
    if (tool != null && !tool.equals(called)) {
      schedule.changeTool(course, machine.toolChange());
    }
    tool = tool == null && called.isEmpty() ? null : called;
    if (move.kind() == MoveKind.DWELL) {
      stop();
      schedule.spend(course, 0, move.dwell());
    } else if (course.length > Tolerance.ZERO) {
      travel(course);
    }
    if (move.setup().guidance().exactStop()) {
      stop();
    }
  }

  /** Brings the machine to rest, and reports everything up to there. */
  void stop() {
    lookAhead.stop();
    moving = null;
  }

  private boolean continues(Move move) {
    return Course.joins(previous, move)
        && previous.setup().tool().equals(move.setup().tool())
        && previous.setup().spindleOn() == move.setup().spindleOn()
        && (previous.kind() == MoveKind.THREAD) == (move.kind() == MoveKind.THREAD);
  }

  private void travel(Course course) {
    double wanted = course.wanted(0, machine);
    if (!(wanted > 0)) {
      // An unknown feed has been reported, and must not wipe out the time of the rest.
      stop();
      return;
    }
    double junction = moving == null ? 0 : Junction.speed(moving, course, machine);
    moving = course;
    if (course.move.feed() instanceof Feed.CuttingSpeed) {
      followDiameter(course, 0, 1, junction);
    } else {
      lookAhead.add(course.leg(1, wanted, machine), junction);
    }
  }

  /** Halves a part until its feed is nearly steady, and runs it at the feed that takes as long. */
  private void followDiameter(Course course, double from, double to, double junction) {
    double middle = (from + to) / 2;
    double first = course.wanted(from, machine);
    double second = course.wanted(middle, machine);
    double third = course.wanted(to, machine);
    Turn turn = course.move.turn();
    boolean varies =
        Math.max(first, Math.max(second, third))
                > FEED_STEP * Math.min(first, Math.min(second, third))
            || turn != null && turn.sweep() * (to - from) > Math.PI;
    if (varies && course.length * (to - from) > 2 * SHORTEST_STEP) {
      followDiameter(course, from, middle, junction);
      followDiameter(course, middle, to, Double.POSITIVE_INFINITY);
    } else {
      lookAhead.add(
          course.leg(to - from, 6 / (1 / first + 4 / second + 1 / third), machine), junction);
    }
  }
}
