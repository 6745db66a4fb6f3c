package org.swarf.engine;

import org.swarf.geometry.Vec3;

/**
 * What is in force during a move, apart from its feed.
 *
 * @param tool the number or name as called; empty with no tool
 * @param spindleOn whether the spindle that cuts is turning
 * @param rotary the A, B and C axes at the end of the move, in degrees
 */
public record Setup(String tool, boolean spindleOn, Vec3 rotary, Guidance guidance) {
  public static final Setup NONE = new Setup("", false, Vec3.ZERO);

  public Setup(String tool, boolean spindleOn, Vec3 rotary) {
    this(tool, spindleOn, rotary, Guidance.DEFAULT);
  }
}
