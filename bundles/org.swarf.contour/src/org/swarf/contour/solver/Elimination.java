package org.swarf.contour.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.swarf.geometry.Tolerance;

/**
 * Solves equations of at most second degree for a small set of unknowns, as far as that takes no
 * more than one square root.
 *
 * <p>The linear equations are reduced, and put into the quadratic ones. Squares that cancel between
 * those give more linear equations, as two circles give the line through their common points. What
 * remains is used if it has one unknown only.
 */
final class Elimination {
  /**
   * A pivot below this is the noise of rounded dimensions; below the next, it magnifies that noise.
   */
  private static final double NOISE = 2e-4;

  private static final double WEAK = 0.02;
  private static final double CANCELLED = 1e-7;
  private static final int MOST_FREE = 24;

  /**
   * Values for some unknowns: one row of them, or two at a square root.
   *
   * @param weak whether it is badly conditioned, so that any other way to a value is better
   */
  record Finding(int[] variables, List<double[]> rows, boolean weak) {}

  /** Column 0 is the constant; column i is the unknown i - 1. */
  private final int[] unknowns;

  private final List<double[]> linear = new ArrayList<>();
  private final List<List<double[]>> quadratic = new ArrayList<>();
  private final double[][] pivots;
  private boolean weak;

  Elimination(int[] unknowns) {
    this.unknowns = unknowns;
    pivots = new double[unknowns.length + 1][];
  }

  /** Takes an equation, unless it depends on other unknowns. NaN marks an unknown value. */
  void offer(Polynomial polynomial, double[] values, int[] columns) {
    double[] row = new double[unknowns.length + 1];
    List<double[]> products = null;
    for (int i = 0; i < polynomial.size(); i++) {
      int a = polynomial.first[i];
      int b = polynomial.second[i];
      boolean aOpen = Double.isNaN(values[a]);
      boolean bOpen = Double.isNaN(values[b]);
      double factor = polynomial.factors[i] * (aOpen ? 1 : values[a]) * (bOpen ? 1 : values[b]);
      if (Math.abs(factor) < Construction.NOTHING) {
        continue;
      }
      if (aOpen && columns[a] == 0 || bOpen && columns[b] == 0) {
        return;
      }
      if (aOpen && bOpen) {
        products = products == null ? new ArrayList<>(List.of(row)) : products;
        products.add(new double[] {columns[a], columns[b], factor});
      } else {
        row[aOpen ? columns[a] : bOpen ? columns[b] : 0] += factor;
      }
    }
    if (products == null) {
      linear.add(row);
    } else {
      quadratic.add(products);
    }
  }

  /** Null if nothing follows. */
  Finding solve() {
    while (true) {
      reduce();
      Finding determined = determined();
      int[] free =
          IntStream.rangeClosed(0, unknowns.length)
              .filter(column -> pivots[column] == null)
              .toArray();
      if (determined != null || quadratic.isEmpty() || free.length > MOST_FREE) {
        return determined;
      }
      List<double[]> forms = substituted(free);
      Finding roots = roots(forms, free);
      cancelSquares(forms, free);
      if (linear.isEmpty()) {
        return roots == null ? roots(forms, free) : roots;
      }
      if (linear.stream().allMatch(row -> largest(row, 1, row.length) <= NOISE)) {
        return roots;
      }
    }
  }

  /**
   * Gauss-Jordan with the largest pivot first, so that of two ways to a value the surer is taken.
   */
  private void reduce() {
    while (!linear.isEmpty()) {
      double[] best = null;
      int column = 0;
      for (double[] row : linear) {
        for (int i = 1; i < row.length; i++) {
          if (Math.abs(row[i]) > (best == null ? NOISE : Math.abs(best[column]))) {
            best = row;
            column = i;
          }
        }
      }
      if (best == null) {
        break;
      }
      linear.remove(best);
      weak |= Math.abs(best[column]) < WEAK;
      scale(best, 1 / best[column]);
      for (double[] row : linear) {
        subtract(row, best, row[column]);
      }
      for (double[] row : pivots) {
        if (row != null) {
          subtract(row, best, row[column]);
        }
      }
      pivots[column] = best;
    }
    linear.clear();
  }

  private Finding determined() {
    int[] columns =
        IntStream.rangeClosed(1, unknowns.length)
            .filter(
                column ->
                    pivots[column] != null
                        && Math.max(
                                largest(pivots[column], 1, column),
                                largest(pivots[column], column + 1, pivots.length))
                            < CANCELLED)
            .toArray();
    if (columns.length == 0) {
      return null;
    }
    return new Finding(
        IntStream.of(columns).map(column -> unknowns[column - 1]).toArray(),
        List.of(IntStream.of(columns).mapToDouble(column -> -pivots[column][0]).toArray()),
        weak);
  }

  /**
   * Each quadratic equation in the free columns: entry [i * n + k], with i <= k, is of their
   * product.
   */
  private List<double[]> substituted(int[] free) {
    int n = free.length;
    double[][] affine = new double[pivots.length][n];
    for (int column = 0; column < pivots.length; column++) {
      for (int i = 0; i < n; i++) {
        affine[column][i] =
            pivots[column] == null ? column == free[i] ? 1 : 0 : -pivots[column][free[i]];
      }
    }
    List<double[]> forms = new ArrayList<>();
    for (List<double[]> equation : quadratic) {
      double[] form = new double[n * n];
      for (int column = 0; column < pivots.length; column++) {
        multiply(form, affine[0], affine[column], equation.get(0)[column]);
      }
      for (double[] product : equation.subList(1, equation.size())) {
        multiply(form, affine[(int) product[0]], affine[(int) product[1]], product[2]);
      }
      forms.add(form);
    }
    return forms;
  }

  private static void multiply(double[] form, double[] one, double[] other, double factor) {
    int n = one.length;
    for (int i = 0; i < n && factor != 0; i++) {
      for (int k = 0; k < n && one[i] != 0; k++) {
        form[Math.min(i, k) * n + Math.max(i, k)] += factor * one[i] * other[k];
      }
    }
  }

  private void cancelSquares(List<double[]> forms, int[] free) {
    int n = free.length;
    for (int i = 0; i < forms.size(); i++) {
      double[] form = forms.get(i);
      double size = largest(form, n, form.length);
      if (size > CANCELLED) {
        int column =
            IntStream.range(n, form.length)
                .filter(at -> Math.abs(form[at]) == size)
                .findFirst()
                .orElseThrow();
        forms.stream()
            .filter(other -> other != form)
            .forEach(other -> subtract(other, form, other[column] / form[column]));
      } else if (largest(form, 1, n) > 8 * Tolerance.DIMENSION) {
        // Anything smaller is an identity, blurred by dimensions that disagree within tolerance.
        double[] row = new double[pivots.length];
        IntStream.range(0, n).forEach(at -> row[free[at]] = form[at]);
        linear.add(row);
      }
    }
  }

  /** The roots of the equation in one unknown that has them furthest apart. */
  private Finding roots(List<double[]> forms, int[] free) {
    int n = free.length;
    Finding best = null;
    double widest = -1;
    for (double[] form : forms) {
      for (int i = 1; i < n; i++) {
        double square = form[i * n + i];
        if (Math.abs(square) > NOISE * NOISE && isOnlyIn(form, i, n)) {
          double middle = -form[i] / (2 * square);
          double half = Math.sqrt(Math.max(0, middle * middle - form[0] / square));
          if (half > widest) {
            widest = half;
            List<double[]> rows =
                half < Tolerance.ZERO * 100
                    ? List.of(new double[] {middle})
                    : List.of(new double[] {middle + half}, new double[] {middle - half});
            best = new Finding(new int[] {unknowns[free[i] - 1]}, rows, weak || half < WEAK);
          }
        }
      }
    }
    return best;
  }

  private static boolean isOnlyIn(double[] form, int column, int n) {
    for (int at = 1; at < form.length; at++) {
      if (at != column && at != column * n + column && Math.abs(form[at]) > CANCELLED) {
        return false;
      }
    }
    return true;
  }

  private static double largest(double[] row, int from, int to) {
    double largest = 0;
    for (int i = from; i < to; i++) {
      largest = Math.max(largest, Math.abs(row[i]));
    }
    return largest;
  }

  private static void scale(double[] row, double factor) {
    for (int i = 0; i < row.length; i++) {
      row[i] *= factor;
    }
  }

  private static void subtract(double[] row, double[] other, double factor) {
    for (int i = 0; i < row.length && factor != 0; i++) {
      row[i] -= factor * other[i];
    }
  }
}
