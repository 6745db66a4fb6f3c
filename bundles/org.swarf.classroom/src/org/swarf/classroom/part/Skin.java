package org.swarf.classroom.part;

import java.util.stream.Stream;
import org.swarf.geometry.Vec3;

/** The surface of a body, as points on it and as something to measure against. */
public interface Skin {
  /**
   * A point of the surface.
   *
   * @param along the axis of the ray that found it
   * @param move the move that cut it; -1 if none did
   */
  record Sample(Vec3 at, int along, int move) {}

  /** How far the surface is from a point, and the move that cut it there. */
  record Near(double distance, int move) {}

  Stream<Sample> samples();

  /** How far apart neighbouring samples are, at most about. */
  double spacing();

  /** Whether another body's sample lies in this one's material. */
  boolean holds(Sample sample);

  /** The nearest place of the surface, or any that is no further than a distance that is enough. */
  Near nearest(Sample sample, double enough);
}
