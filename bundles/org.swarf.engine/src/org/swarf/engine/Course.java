package org.swarf.engine;

import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec3;

/**
 * A move as a curve through all six axes, where a degree counts as a millimetre, and what the
 * drives allow along it. Units are millimetres and seconds.
 *
 * <p>If an axis's position has the derivatives p′, p″ and p‴ along the curve, and the path has
 * speed v, acceleration a and jerk j, then the axis has p′v, p′a + p″v² and p′j + 3p″va + p‴v³. The
 * limits are chosen so that these sums hold with every term at its largest.
 */
final class Course {
  /** The share of an axis's acceleration and jerk that following a curve may use up. */
  static final double CURVE_SHARE = 0.5;

  private static final int AXES = Dynamics.AXES.length();

  final Move move;

  /** The move's place in the run, from 0. */
  final long index;

  final double length;
  private final Move slides;
  private final double slideLength;
  private final double tipLength;
  private final Vec3 turning;

  /** The direction of a straight course, once it has been asked for. */
  private double[] straight;

  Course(Move before, Move move, long index) {
    this.move = move;
    this.index = index;
    turning = turning(before, move);
    tipLength = move.length();
    slides = move.ofSlides(before);
    slideLength = slides == move ? tipLength : slides.length();
    length = Math.sqrt(slideLength * slideLength + turning.dot(turning));
  }

  /** Whether a move starts where the one before it, which may be null, has ended. */
  static boolean joins(Move before, Move move) {
    return before != null && before.to().distanceTo(move.from()) <= Tolerance.JOINT;
  }

  /** How far A, B and C turn during a move; not at all where its start was not simulated. */
  static Vec3 turning(Move before, Move move) {
    Vec3 angles =
        joins(before, move) && move.kind() != MoveKind.DWELL
            ? move.setup().rotary().minus(before.setup().rotary())
            : Vec3.ZERO;
    if (!angles.isKnown()) {
      return Vec3.ZERO;
    }
    return move.setup().guidance().shortestTurn()
        ? new Vec3(
            Math.IEEEremainder(angles.x(), 360),
            Math.IEEEremainder(angles.y(), 360),
            Math.IEEEremainder(angles.z(), 360))
        : angles;
  }

  /**
   * The speed along the course that the program asks for after a fraction of it. A feed is that of
   * the tip, or in degrees a minute if the tip stands still.
   */
  double wanted(double fraction, Dynamics machine) {
    double feed =
        move.feed()
            .at(move.feed() instanceof Feed.CuttingSpeed ? move.pointAt(fraction) : move.to());
    double travel = move.cuts() ? tipLength : slideLength;
    if (travel <= Tolerance.POINT) {
      return feed / 60;
    }
    return (move.cuts() ? feed : machine.rapidRate()) / 60 * length / travel;
  }

  /** The unit direction at the start (0) or the end (1). It must not be changed. */
  double[] direction(int end) {
    if (slides.turn() != null) {
      return directionAt(end);
    }
    straight = straight == null ? directionAt(0) : straight;
    return straight;
  }

  private double[] directionAt(int end) {
    Vec3 tip = slides.to().minus(slides.from());
    Turn turn = slides.turn();
    if (turn != null) {
      Vec3 spoke = (end == 0 ? slides.from() : slides.to()).minus(turn.centre());
      Vec3 along =
          turn.normal()
              .cross(spoke)
              .times(turn.sweep())
              .plus(turn.normal().times(tip.dot(turn.normal())));
      tip = along.times(slideLength / Math.max(along.length(), Double.MIN_NORMAL));
    }
    return new double[] {
      tip.x() / length,
      tip.y() / length,
      tip.z() / length,
      turning.x() / length,
      turning.y() / length,
      turning.z() / length
    };
  }

  /** A part of the course as a leg, at the speed that is wanted or as near as the drives allow. */
  Leg leg(double fraction, double wanted, Dynamics machine) {
    if (slides.turn() == null) {
      return straightLeg(fraction, wanted, machine);
    }
    return curvedLeg(fraction, wanted, machine);
  }

  /** What {@link #curvedLeg} gives without bend or twist; an axis that stands sets no limit. */
  private Leg straightLeg(double fraction, double wanted, Dynamics machine) {
    double[] direction = direction(0);
    double speed = wanted;
    double acceleration = Double.POSITIVE_INFINITY;
    double jerk = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < AXES; axis++) {
      double slope = Math.abs(direction[axis]);
      if (slope != 0) {
        Drive drive = machine.drives().get(axis);
        speed = Math.min(speed, drive.speed() / 60 / slope);
        acceleration = Math.min(acceleration, drive.acceleration() / slope);
        jerk = Math.min(jerk, drive.jerk() / slope);
      }
    }
    return new Leg(this, fraction * length, speed, new Agility(acceleration, jerk));
  }

  /** The general case, which holds for a straight course too. */
  Leg curvedLeg(double fraction, double wanted, Dynamics machine) {
    double[] slope = directionAt(0);
    double[] bend = new double[AXES];
    double[] twist = new double[AXES];
    if (slides.turn() != null) {
      boundDerivatives(slope, bend, twist);
    }
    double speed = wanted;
    for (int axis = 0; axis < AXES; axis++) {
      Drive drive = machine.drives().get(axis);
      slope[axis] = Math.abs(slope[axis]);
      speed = Math.min(speed, drive.speed() / 60 / slope[axis]);
      if (bend[axis] > 0) {
        speed =
            Math.min(
                speed, curveSpeed(drive.acceleration() / bend[axis], drive.jerk() / twist[axis]));
      }
    }
    double acceleration = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < AXES; axis++) {
      Drive drive = machine.drives().get(axis);
      double spareJerk = drive.jerk() - twist[axis] * speed * speed * speed;
      acceleration =
          Math.min(acceleration, (drive.acceleration() - bend[axis] * speed * speed) / slope[axis]);
      if (bend[axis] > 0) {
        // Acceleration on a curve costs jerk, so none is set aside that a ramp could not build up.
        double useful = Math.sqrt(speed * spareJerk / slope[axis]);
        acceleration =
            Math.min(
                acceleration, Math.min(useful, CURVE_SHARE * spareJerk / (3 * bend[axis] * speed)));
      }
    }
    double jerk = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < AXES; axis++) {
      double used = (twist[axis] * speed * speed + 3 * bend[axis] * acceleration) * speed;
      jerk = Math.min(jerk, (machine.drives().get(axis).jerk() - used) / slope[axis]);
    }
    return new Leg(this, fraction * length, speed, new Agility(acceleration, jerk));
  }

  /** The speed on a curve whose square and cube would use up all acceleration and all jerk. */
  static double curveSpeed(double square, double cube) {
    return Math.min(Math.sqrt(CURVE_SHARE * square), Math.cbrt(CURVE_SHARE * cube));
  }

  /** An arc whose end lies a little off its circle is a spiral, hence the terms in the drift. */
  private void boundDerivatives(double[] slope, double[] bend, double[] twist) {
    Turn turn = slides.turn();
    double rise = slides.to().minus(slides.from()).dot(turn.normal());
    double first = slides.from().distanceTo(turn.centre());
    double last = slides.to().minus(turn.normal().times(rise)).distanceTo(turn.centre());
    double rate = turn.sweep() / length;
    double round = Math.max(first, last) * rate;
    double drift = Math.abs(last - first) / length;
    for (int axis = 0; axis < 3; axis++) {
      double normal = turn.normal().get(axis);
      double inPlane = Math.sqrt(Math.max(0, 1 - normal * normal));
      slope[axis] = inPlane * (round + drift) + Math.abs(normal * rise) / length;
      bend[axis] = inPlane * rate * (round + 2 * drift);
      twist[axis] = inPlane * rate * rate * (round + 3 * drift);
    }
  }
}
