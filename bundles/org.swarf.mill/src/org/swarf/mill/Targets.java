package org.swarf.mill;

import org.swarf.geometry.Plane;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;
import org.swarf.model.Fault;

/** Works out where a block ends: from Cartesian or polar words, or from machine coordinates. */
final class Targets {
  private final Mill mill;

  /** In the program's coordinates, so that it moves with a later datum shift. */
  private Vec3 pole;

  private Plane polePlane;
  private double lastAngle;
  private Vec3 lastOfMachine = Vec3.UNKNOWN;
  private Vec3 home;

  Targets(Mill mill) {
    this.mill = mill;
  }

  /** Machine zero in the blank's coordinates. */
  Vec3 home() {
    return home == null ? mill.run.machine().home() : home;
  }

  void setHome(Vec3 value) {
    home = value;
  }

  void setPole(PathWords words) {
    Vec3 centre = mill.datum.hidesMoves() ? Vec3.UNKNOWN : cartesian(words);
    pole = centre.minus(mill.datum.zero());
    polePlane = words.namedPlane().orElse(mill.plane);
  }

  Plane polePlane() {
    if (pole == null) {
      throw Fault.error("no-centre", "No centre or pole is set. Program CC before this block.");
    }
    return polePlane;
  }

  Vec2 pole() {
    return polePlane().project(pole.plus(mill.datum.zero()));
  }

  Vec3 end(PathWords words) {
    Vec3 end =
        words.functions.contains("M91") || words.functions.contains("M92")
            ? ofMachine(words)
            : cartesian(words);
    if (!words.isPolar()) {
      return end;
    }
    Plane plane = polePlane();
    if (words.has(plane.firstAxis()) || words.has(plane.secondAxis())) {
      throw Fault.error(
          "polar-and-cartesian",
          "A polar block gives its end in the "
              + plane
              + " plane by PR and PA. Remove the Cartesian word of that plane.");
    }
    double radius =
        words.resolve(
            PathWords.POLAR_RADIUS, plane.project(mill.way.position()).distanceTo(pole()), 0);
    lastAngle =
        Math.toRadians(words.resolve(PathWords.POLAR_ANGLE, Math.toDegrees(presentAngle()), 0));
    return plane.lift(pole().plus(Vec2.polar(radius, lastAngle)), plane.height(end));
  }

  /** On the pole itself the angle is the one last programmed. */
  private double presentAngle() {
    Vec2 spoke = polePlane.project(mill.way.position()).minus(pole());
    return spoke.length() <= Tolerance.POINT ? lastAngle : spoke.angle();
  }

  private Vec3 cartesian(PathWords words) {
    Vec3 at = mill.way.position();
    Vec3 zero = mill.datum.zero();
    return new Vec3(
        words.resolve(0, at.x(), zero.x()),
        words.resolve(1, at.y(), zero.y()),
        words.resolve(2, at.z(), zero.z()));
  }

  /** M91 and M92 place the spindle's nose, so the tip is a tool length further down. */
  private Vec3 ofMachine(PathWords words) {
    Vec3 tool = mill.plane.normal().times(mill.tooling.length());
    Vec3 zero =
        words.functions.contains("M92") ? home().plus(mill.run.machine().fixedPoint()) : home();
    Vec3 end = mill.way.position();
    for (int axis = 0; axis < 3; axis++) {
      if (words.has(axis)) {
        boolean fromLast =
            words.functions.contains("M91") && !Double.isNaN(lastOfMachine.get(axis));
        double nose =
            words.resolve(
                axis,
                fromLast ? lastOfMachine.get(axis) : end.get(axis) + tool.get(axis),
                zero.get(axis));
        lastOfMachine =
            words.functions.contains("M91") ? lastOfMachine.with(axis, nose) : lastOfMachine;
        end = end.with(axis, nose - tool.get(axis));
      }
    }
    return end;
  }
}
