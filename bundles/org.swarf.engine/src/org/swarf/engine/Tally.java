package org.swarf.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.swarf.geometry.Box;
import org.swarf.geometry.Vec3;

/** Adds up the extents of moves, and their times as they are planned. */
final class Tally implements MoveSink, Schedule {
  private final Map<String, double[]> byTool = new LinkedHashMap<>();

  /** The tool that was looked up last, and its seconds. */
  private String tool = "";

  private double[] ofTool = new double[1];

  private Box extents = Box.EMPTY;
  private double cutting;
  private double rapid;
  private double dwell;
  private double toolChanges;

  @Override
  public void add(Move move) {
    if (move.cuts() && (move.turn() != null || !holds(move.from()) || !holds(move.to()))) {
      extents = extents.including(move.bounds());
    }
    secondsOf(move.setup().tool());
  }

  private double[] secondsOf(String name) {
    if (!name.equals(tool)) {
      tool = name;
      ofTool = name.isEmpty() ? new double[1] : byTool.computeIfAbsent(name, key -> new double[1]);
    }
    return ofTool;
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
    secondsOf(course.move.setup().tool())[0] += seconds;
  }

  private boolean holds(Vec3 point) {
    Vec3 min = extents.min();
    Vec3 max = extents.max();
    return point.x() >= min.x()
        && point.x() <= max.x()
        && point.y() >= min.y()
        && point.y() <= max.y()
        && point.z() >= min.z()
        && point.z() <= max.z();
  }

  Totals totals() {
    Map<String, Double> tools = new LinkedHashMap<>();
    byTool.forEach((name, seconds) -> tools.put(name, seconds[0]));
    return new Totals(
        cutting, rapid, dwell, toolChanges, extents, Collections.unmodifiableMap(tools));
  }
}
