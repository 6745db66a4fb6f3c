package org.swarf.lathe;

import org.swarf.geometry.Plane;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;
import org.swarf.stock.Cutter;
import org.swarf.stock.Insert;
import org.swarf.stock.Tool;
import org.swarf.tables.LatheColumns;
import org.swarf.text.Phrase;

/**
 * A lathe tool. Angles are in degrees, and an angle or size that the list leaves out is NaN.
 *
 * @param orientation WO, 1 to 8
 * @param width of a recessing tool
 * @param diameter of a drill, tap or cutter
 * @param pitch of a tap or thread mill
 * @param guess where the data came from if the user did not give them; else empty
 * @param body null for a tool of unknown size
 * @param row its row in the list
 */
record LatheTool(
    Type type,
    int orientation,
    double noseRadius,
    double toolAngle,
    double pointAngle,
    double width,
    double diameter,
    double pitch,
    int teeth,
    boolean driven,
    Wear wear,
    String guess,
    Tool body,
    ToolRow row) {
  /** The kinds of tool, in the order of the control's numbers. */
  enum Type {
    TURNING,
    RECESSING,
    THREADING,
    DRILLING,
    TAPPING,
    MILLING;

    String toolName() {
      return switch (this) {
        case TURNING -> Phrase.of("a turning tool");
        case RECESSING -> Phrase.of("a recessing tool");
        case THREADING -> Phrase.of("a threading tool");
        case DRILLING -> Phrase.of("a drilling tool");
        case TAPPING -> Phrase.of("a tapping tool");
        case MILLING -> Phrase.of("a milling tool");
      };
    }
  }

  /**
   * The wear corrections DX, as a radius, DZ and DS.
   *
   * @param third of a recessing tool's third edge
   */
  record Wear(double x, double z, double third) {
    static final Wear NONE = new Wear(0, 0, 0);
  }

  /**
   * What "S, F from tool" takes over. For a driven tool it is meant for the tool's own spindle.
   *
   * @param rotation MD: 3 for M3, 4 for M4, 0 if the list leaves it out
   * @param speed TS in m/min or TN in rpm; NaN if the list has neither
   * @param constantSpeed whether the speed is in rpm
   * @param feed TF in mm a revolution; NaN if the list leaves it out
   */
  record Cutting(int rotation, double speed, boolean constantSpeed, double feed) {}

  /** What stands in for a tool that is not in the list. */
  static LatheTool standIn() {
    return new LatheTool(
        Type.TURNING,
        1,
        0,
        Inserts.USUAL_TOOL_ANGLE,
        Inserts.USUAL_POINT_ANGLE,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        0,
        false,
        Wear.NONE,
        Phrase.of("Swarf's default"),
        Insert.turning(towards(1), 0, Inserts.USUAL_TOOL_ANGLE, Inserts.USUAL_POINT_ANGLE, 0)
            .guessedFrom(Phrase.of("Swarf's default, a sharp outside turning tool")),
        ToolRow.NONE);
  }

  static Vec2 towards(int orientation) {
    return LatheColumns.towards(orientation);
  }

  /** A fault names the cell that is wrong. */
  Cutting cutting() {
    return row.cutting();
  }

  /** The tool's description; empty if it has none. */
  String text() {
    return row.text("text");
  }

  /** From the nose's centre to the theoretical tip. */
  Vec2 tip() {
    return towards(orientation).times(noseRadius);
  }

  /** Whether the tool is not in the list, so that even its type and orientation are made up. */
  boolean isGuessed() {
    return !guess.isEmpty();
  }

  /** From the tip of a drill or cutter to its holder, with the C axis at 0. */
  Vec3 axis() {
    return body instanceof Cutter
        ? Plane.ZX.lift(Vec2.ZERO.minus(towards(orientation)).unit(), 0)
        : Plane.XY.normal();
  }
}
