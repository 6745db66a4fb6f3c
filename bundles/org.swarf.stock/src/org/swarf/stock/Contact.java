package org.swarf.stock;

import org.swarf.geometry.Vec3;

/**
 * A place where a tool meets what it should not.
 *
 * @param at a point that both occupy
 * @param byHolder whether it is the holder that touches
 * @param obstacle null unless the kind is {@link Kind#OBSTACLE}
 */
public record Contact(Pass pass, Kind kind, Vec3 at, boolean byHolder, Obstacle obstacle) {
  /** What went wrong. */
  public enum Kind {
    RAPID,
    SPINDLE_STOPPED,
    SHANK,
    HOLDER,
    OBSTACLE
  }

  Contact(Pass pass, Kind kind, Vec3 at) {
    this(pass, kind, at, kind == Kind.HOLDER, null);
  }
}
