package org.swarf.engine;

import java.util.Map;
import org.swarf.geometry.Box;

/**
 * What a run adds up to. Times are seconds.
 *
 * @param extents the box around the feed moves
 * @param byTool the time under each tool, with the change to it, in the order of first use
 */
public record Totals(
    double cutting,
    double rapid,
    double dwell,
    double toolChanges,
    Box extents,
    Map<String, Double> byTool) {
  public Totals(
      double cutting, double rapid, double dwell, Box extents, Map<String, Double> byTool) {
    this(cutting, rapid, dwell, 0, extents, byTool);
  }

  public double total() {
    return cutting + rapid + dwell + toolChanges;
  }
}
