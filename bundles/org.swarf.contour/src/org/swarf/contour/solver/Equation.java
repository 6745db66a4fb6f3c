package org.swarf.contour.solver;

/**
 * A polynomial that must be zero.
 *
 * @param stage the last element that it involves
 * @param derived whether it follows from others, and is there only to make constructions possible
 * @param root for an equation between squared lengths, one of those lengths squared; else null
 */
record Equation(
    Polynomial polynomial, int stage, boolean derived, double tolerance, Polynomial root) {
  boolean holds(double residual, double[] values) {
    double allowed =
        root == null
            ? tolerance
            : tolerance * (2 * Math.sqrt(Math.abs(root.at(values))) + tolerance);
    return !(Math.abs(residual) > allowed);
  }
}
