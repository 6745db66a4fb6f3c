package org.swarf.engine;

import org.swarf.geometry.Arc;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;

/** Builds a toolpath from the origin on, a line of the program for each move. */
final class Route {
  final Toolpath toolpath = new Toolpath();
  Vec3 at = Vec3.ZERO;
  Feed feed = Feed.RAPID;
  String tool = "1";
  Vec3 rotary = Vec3.ZERO;
  Guidance guidance = Guidance.DEFAULT;

  /** Sets the feed in mm/s. */
  Route speed(double perSecond) {
    feed = new Feed.Steady(60 * perSecond);
    return this;
  }

  Route to(double x, double y, double z) {
    return to(new Vec3(x, y, z));
  }

  Route to(Vec3 end) {
    return add(Move.straight(at, end, feed, setup(), origin()));
  }

  Route thread(Vec3 end) {
    return add(new Move(MoveKind.THREAD, at, end, null, feed, 0, setup(), origin()));
  }

  /** An arc about a centre that is given from the tool's position. */
  Route around(Plane plane, Vec2 centre, double sweep, double rise) {
    Vec2 start = plane.project(at);
    return add(
        Move.along(
            Arc.sweeping(start.plus(centre), start, sweep),
            plane,
            plane.height(at),
            plane.height(at) + rise,
            feed,
            setup(),
            origin()));
  }

  Route dwell(double seconds) {
    return add(Move.dwell(at, seconds, setup(), origin()));
  }

  Timeline on(Dynamics machine) {
    return new Interpolator().timeline(toolpath, machine);
  }

  Totals metered(Dynamics machine) {
    MotionEngine.Meter meter = new Interpolator().meter(machine);
    for (int i = 0; i < toolpath.size(); i++) {
      meter.add(toolpath.get(i));
    }
    return meter.totals();
  }

  private Route add(Move move) {
    toolpath.add(move);
    at = move.to();
    return this;
  }

  private Setup setup() {
    return new Setup(tool, true, rotary, guidance);
  }

  private Origin origin() {
    return new Origin("", toolpath.size() + 1, null);
  }
}
