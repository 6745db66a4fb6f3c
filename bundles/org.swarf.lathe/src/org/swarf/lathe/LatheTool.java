package org.swarf.lathe;

import org.swarf.geometry.Vec2;

/**
 * A lathe tool, as far as its path depends on it.
 *
 * @param orientation WO, 1 to 8
 * @param diameter of a drill or cutter; else 0
 * @param guess where the data came from if the user did not give them; else empty
 */
record LatheTool(int orientation, double noseRadius, double diameter, int teeth, String guess) {
  static final LatheTool DEFAULT = new LatheTool(1, 0, 0, 0, "Swarf's default");

  /** By orientation: where the theoretical tip lies from the nose's centre, in Z and X. */
  private static final int[][] TIPS = {
    {-1, -1}, {0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}
  };

  Vec2 tip() {
    return new Vec2(TIPS[orientation - 1][0], TIPS[orientation - 1][1]).times(noseRadius);
  }
}
