package org.swarf.ui.contour.sheet;

import java.util.List;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Vec2;

/**
 * One thing on a sheet that can be clicked: shapes, or a badge with a short text.
 *
 * @param subject the index of its element; for a ghost, the number of its solution
 * @param anchor where the badge belongs; unknown if there is none
 * @param slot how many badges stand beside the anchor before this one
 */
public record Mark(
    Role role, int subject, List<Segment> shapes, Vec2 anchor, int slot, String badge) {
  /** What state a mark shows. */
  public enum Role {
    SOLVED,
    AMBIGUOUS,
    OPEN,
    WRONG,
    GHOST
  }

  static Mark drawn(Role role, int subject, List<Segment> shapes) {
    return new Mark(role, subject, shapes, Vec2.UNKNOWN, 0, "");
  }

  static Mark badge(Role role, int subject, Vec2 anchor, int slot, String text) {
    return new Mark(role, subject, List.of(), anchor, slot, text);
  }
}
