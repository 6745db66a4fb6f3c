package org.swarf.lathe;

import org.swarf.geometry.Vec2;
import org.swarf.stock.Insert;

/**
 * A lathe tool.
 *
 * @param orientation WO, 1 to 8
 * @param diameter of a drill or cutter; else 0
 * @param guess where the data came from if the user did not give them; else empty
 * @param body null for a tool that does not cut a body of revolution
 */
record LatheTool(
    int orientation, double noseRadius, double diameter, int teeth, String guess, Insert body) {
  /** By orientation: where the theoretical tip lies from the nose's centre, in Z and X. */
  private static final int[][] TIPS = {
    {-1, -1}, {0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}
  };

  static final LatheTool DEFAULT =
      new LatheTool(
          1,
          0,
          0,
          0,
          "Swarf's default",
          Insert.turning(towards(1), 0, Inserts.USUAL_TOOL_ANGLE, Inserts.USUAL_POINT_ANGLE, 0)
              .guessedFrom("Swarf's default, a sharp outside turning tool"));

  static Vec2 towards(int orientation) {
    return new Vec2(TIPS[orientation - 1][0], TIPS[orientation - 1][1]);
  }

  Vec2 tip() {
    return towards(orientation).times(noseRadius);
  }
}
