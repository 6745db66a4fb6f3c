package org.swarf.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.swarf.geometry.Box;

/** Adds up the extents of moves, and their times as they are planned. */
final class Tally implements MoveSink, Schedule {
  private final Map<String, Double> byTool = new LinkedHashMap<>();
  private Box extents = Box.EMPTY;
  private double cutting;
  private double rapid;
  private double dwell;
  private double toolChanges;

  @Override
  public void add(Move move) {
    if (move.cuts()) {
      extents = extents.including(move.bounds());
    }
    if (!move.setup().tool().isEmpty()) {
      byTool.putIfAbsent(move.setup().tool(), 0.0);
    }
  }

  @Override
  public void spend(Course course, double length, double seconds) {
    if (course.move.kind() == MoveKind.DWELL) {
      dwell += seconds;
    } else if (course.move.cuts()) {
      cutting += seconds;
    } else {
      rapid += seconds;
    }
    charge(course, seconds);
  }

  @Override
  public void changeTool(Course course, double seconds) {
    toolChanges += seconds;
    charge(course, seconds);
  }

  private void charge(Course course, double seconds) {
    if (!course.move.setup().tool().isEmpty()) {
      byTool.merge(course.move.setup().tool(), seconds, Double::sum);
    }
  }

  Totals totals() {
    return new Totals(
        cutting,
        rapid,
        dwell,
        toolChanges,
        extents,
        Collections.unmodifiableMap(new LinkedHashMap<>(byTool)));
  }
}
