package org.swarf.mill;

import org.swarf.engine.Feed;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Tolerance;

/** Cycle 200: drills in equal pecks, and draws right out to the clearance after each. */
final class Drilling {
  private Drilling() {}

  static void run(CycleCall cycle) {
    double surface = cycle.get("surface");
    double depth = cycle.get("depth");
    double clearance = cycle.get("clearance");
    double secondClearance = cycle.get("secondClearance");
    double peck = Math.abs(cycle.get("peck"));
    double dwellAtTop = cycle.get("dwellAtTop");
    if (Double.isNaN(surface + depth + clearance + secondClearance + peck)
        || cycle.get("depthReference") != 0) {
      cycle.giveUp("with an unknown value, or with its depth measured at the full diameter,");
      return;
    }
    if (depth == 0) {
      cycle.warn(
          "zero-depth",
          "The depth Q201 is 0, so the control does not run the cycle. Give a negative depth.");
      return;
    }
    if (depth > 0) {
      cycle.warn(
          "positive-depth",
          "The depth Q201 is positive, so the tool goes at rapid to "
              + Decimals.of(clearance)
              + " mm below the surface and drills upwards. Give a negative depth.");
    }
    double down = Math.signum(depth);
    double step = peck == 0 ? Math.abs(depth) : peck;
    double pecks = Math.max(1, Math.ceil((Math.abs(depth) - Tolerance.POINT) / step));
    cycle.expectMoves(3 * pecks);
    Feed feed = cycle.feed("plungeFeed");
    double above = surface - down * clearance;

    cycle.rapidTo(above);
    for (int done = 1; done < pecks; done++) {
      double reached = surface + down * done * step;
      cycle.feedTo(reached, feed);
      cycle.rapidTo(above);
      cycle.dwell(dwellAtTop);
      cycle.rapidTo(reached - down * clearance);
    }
    cycle.feedTo(surface + depth, feed);
    cycle.dwell(cycle.get("dwellAtDepth"));
    cycle.rapidTo(secondClearance == 0 ? above : surface - down * secondClearance);
  }
}
