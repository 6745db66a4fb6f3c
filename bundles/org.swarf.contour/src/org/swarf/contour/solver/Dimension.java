package org.swarf.contour.solver;

import org.swarf.geometry.Vec2;

/**
 * One thing that is known about an element.
 *
 * @param reference the index of the element that it counts from, or {@link #NONE} or {@link
 *     #PREVIOUS}
 * @param point the pole of a polar value, or the point of a distance
 */
public record Dimension(Quantity quantity, double value, int reference, Vec2 point) {
  public static final int NONE = -1;
  public static final int PREVIOUS = -2;
  public static final Dimension TANGENT = of(Quantity.TANGENT, 0);

  public static Dimension of(Quantity quantity, double value) {
    return new Dimension(quantity, value, NONE, Vec2.ZERO);
  }

  /** Counted from the element before. */
  public static Dimension step(Quantity quantity, double value) {
    return of(quantity, value).from(PREVIOUS);
  }

  public Dimension from(int element) {
    return new Dimension(quantity, value, element, point);
  }

  public Dimension about(Vec2 at) {
    return new Dimension(quantity, value, reference, at);
  }

  public Dimension valued(double newValue) {
    return new Dimension(quantity, newValue, reference, point);
  }

  /** The index of the referenced element, for a dimension of the element at an index; or -1. */
  public int referenceOf(int element) {
    return reference == PREVIOUS ? element - 1 : reference;
  }
}
