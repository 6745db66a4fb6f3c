package org.swarf.stock;

import org.swarf.geometry.Box;

/**
 * A room that the tool must keep out of. On a lathe it is a ring: X is a radius and Y is not used.
 *
 * @param source where it was defined, for messages
 */
public record Obstacle(Kind kind, Box box, String source) {
  /** What occupies the room. */
  public enum Kind {
    CLAMP,
    CHUCK,
    ZONE
  }
}
