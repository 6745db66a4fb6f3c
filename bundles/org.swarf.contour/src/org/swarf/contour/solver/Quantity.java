package org.swarf.contour.solver;

/** What a dimension measures. X and Y are the plane's first and second axis; angles are degrees. */
public enum Quantity {
  /** Of the end point; with a reference, from the end of that element. */
  X,
  Y,
  /** Of the end point about the dimension's point; with a reference, added to that element's. */
  POLAR_RADIUS,
  POLAR_ANGLE,
  /** Of an arc's centre, measured as for the end point. */
  CENTRE_X,
  CENTRE_Y,
  CENTRE_POLAR_RADIUS,
  CENTRE_POLAR_ANGLE,
  RADIUS,
  /** The direction at the start; with a reference, from the direction at that element's end. */
  ANGLE,
  /** The direction at the end. */
  END_ANGLE,
  /** The angle of a line that may run either way along it. */
  SLOPE,
  /** A line's length, or an arc's chord. */
  LENGTH,
  /** The angle that an arc turns through. */
  SWEEP,
  /**
   * The distance of the dimension's point from the element or its extension; 0 for a point on it.
   */
  DISTANCE,
  /** A line is parallel to the referenced one. */
  PARALLEL,
  /** A line is parallel to the referenced one, this far away. */
  GAP,
  /** The element leaves the one before it without a corner. */
  TANGENT;

  public boolean isAngle() {
    return name().endsWith("ANGLE")
        || this == SLOPE
        || this == SWEEP
        || this == PARALLEL
        || this == TANGENT;
  }

  /** Whether it places the element's end point, and says nothing else about the element. */
  public boolean isOfEndPoint() {
    return ordinal() <= POLAR_ANGLE.ordinal();
  }

  public boolean isOfCentre() {
    return name().startsWith("CENTRE");
  }
}
