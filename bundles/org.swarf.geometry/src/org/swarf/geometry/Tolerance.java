package org.swarf.geometry;

/** Every geometric tolerance, in millimetres unless it says otherwise. */
public final class Tolerance {
  /** Below this a length is rounding noise of the arithmetic. */
  public static final double ZERO = 1e-7;

  /** Points this close are the same point: half the controls' finest input step. */
  public static final double POINT = 5e-5;

  /** A gap this small between two offset elements is a tangent joint, not a corner. */
  public static final double JOINT = 5e-4;

  /** How far the end of an arc may lie off its circle (the largest value of the TNC's MP7431). */
  public static final double CIRCLE_END = 0.016;

  /** How far a chord may exceed the diameter, as three printed decimals can make it do. */
  public static final double CHORD = 0.002;

  /** Directions that differ by less than this many radians are parallel. */
  public static final double ANGLE = 1e-9;

  /** How far dimensions that say the same thing twice may disagree, as rounded ones do. */
  public static final double DIMENSION = 0.005;

  /** The same for two directions, in radians. */
  public static final double DIRECTION = 1e-3;

  /** Two solutions that differ by less than this are one. */
  public static final double SOLUTION = 2e-3;

  private Tolerance() {}
}
