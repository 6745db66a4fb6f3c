package org.swarf.engine;

import java.util.List;
import org.swarf.geometry.Box;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Vec3;

/** The stock before machining. */
public sealed interface Blank {
  Box bounds();

  /** A block, for the mill. */
  record Cuboid(Box bounds) implements Blank {}

  /** A body of revolution about Z, by the closed outline of half its section: Z, then radius. */
  record Turned(List<Segment> outline) implements Blank {
    @Override
    public Box bounds() {
      Box half = Box.EMPTY;
      for (Segment segment : outline) {
        half =
            half.including(
                Move.along(segment, Plane.ZX, 0, 0, Feed.RAPID, Setup.NONE, null).bounds());
      }
      double radius = half.max().x();
      return new Box(
          new Vec3(-radius, -radius, half.min().z()), new Vec3(radius, radius, half.max().z()));
    }
  }
}
