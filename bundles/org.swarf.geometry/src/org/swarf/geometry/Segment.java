package org.swarf.geometry;

import java.util.Optional;

/** A directed line or arc in a plane. Places on it are given as distances from its start. */
public sealed interface Segment permits Line, Arc {
  Vec2 start();

  Vec2 end();

  double length();

  Vec2 startDirection();

  Vec2 endDirection();

  /** The point at a distance from the start, which may lie beyond either end. */
  Vec2 pointAt(double distance);

  /** The signed distance along the carrier from the start to the foot of a point near the start. */
  double pastStart(Vec2 point);

  /** The signed distance along the carrier from the foot of a point near the end to the end. */
  double beforeEnd(Vec2 point);

  /** The part between a point near the start and a point near the end. */
  Segment between(Vec2 from, Vec2 to);

  Segment reversed();

  Segment shifted(Vec2 by);

  /** The parallel at a distance to the left, or empty where an arc is too tight to have one. */
  Optional<Segment> offset(double left);

  /** The whole line or circle through the start. */
  Carrier carrierAtStart();

  /** The whole line or circle through the end. An arc's ends may differ slightly in radius. */
  Carrier carrierAtEnd();

  /** The shortest distance to a point. */
  double distanceTo(Vec2 point);
}
