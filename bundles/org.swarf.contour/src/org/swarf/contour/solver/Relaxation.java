package org.swarf.contour.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;

/**
 * Solves elements that depend on each other too tightly to be constructed one by one.
 *
 * <p>It runs damped Newton steps from seeded random starts, so its results are repeatable. The null
 * space at a solution tells which unknowns are fixed and how free the rest are. Unlike a
 * construction it can miss a solution whose basin is very small.
 */
final class Relaxation {
  private static final int FEWEST_TRIES = 100;
  private static final int TRIES_FOR_AN_UNKNOWN = 8;
  private static final int MOST_STEPS = 30;
  private static final double DAMPING = 1e-3;
  private static final double CONVERGED = 1e-11;
  private static final double SINGULAR = 1e-7;
  private static final double MOVES = 1e-5;

  private final Construction state;
  private final int[] unknowns;
  private final int[] columns;
  private final List<Equation> equations;
  private final Random random = new Random(1);
  private final int first;
  private final int last;
  private final double size;
  private final double[] units;

  /** For the unknowns of a range of elements. */
  Relaxation(Construction state, int first, int last) {
    this.first = first;
    this.last = last;
    int[] variables = state.system.variablesOf(first, last);
    this.state = state;
    unknowns = state.unknownAmong(variables);
    columns = new int[state.values.length];
    Arrays.fill(columns, -1);
    IntStream.range(0, unknowns.length).forEach(i -> columns[unknowns[i]] = i);
    equations =
        state.equationsOf(unknowns).stream()
            .filter(
                equation ->
                    !equation.derived()
                        && isWithin(equation.polynomial().first)
                        && isWithin(equation.polynomial().second))
            .toList();
    size =
        Math.max(
            10,
            IntStream.rangeClosed(first, last)
                .mapToObj(state.system.elements::get)
                .flatMap(element -> element.dimensions().stream())
                .filter(dimension -> !dimension.quantity().isAngle())
                .mapToDouble(this::reach)
                .max()
                .orElse(0));
    units =
        IntStream.of(unknowns).mapToDouble(variable -> isDirection(variable) ? 1 : size).toArray();
  }

  /** How far a dimension leads from where these elements start. */
  private double reach(Dimension dimension) {
    Vec2 start = new Variant(state).start(first);
    String name = dimension.quantity().name();
    if (name.matches(".*POLAR_RADIUS|DISTANCE") && start.isKnown()) {
      return Math.abs(dimension.value()) + start.distanceTo(dimension.point());
    }
    double base =
        dimension.reference() != Dimension.NONE
            ? 0
            : name.endsWith("X") ? start.x() : name.endsWith("Y") ? start.y() : 0;
    return Double.isNaN(base) ? 0 : Math.abs(dimension.value() - base);
  }

  private boolean isDirection(int variable) {
    return state.system.roles.get(variable).name().startsWith("DIRECTION");
  }

  private boolean isWithin(int[] variables) {
    return IntStream.of(variables)
        .allMatch(variable -> columns[variable] >= 0 || !Double.isNaN(state.values[variable]));
  }

  /**
   * The values of the unknowns that are fixed, in each solution; no rows if there is no solution.
   * Null if none is fixed, and the state's freedom is then filled in.
   */
  Elimination.Finding solve() {
    List<double[]> samples = new ArrayList<>();
    int[] fixed = unknowns;
    boolean any = false;
    for (int idle = 0;
        idle < Math.max(FEWEST_TRIES, TRIES_FOR_AN_UNKNOWN * unknowns.length);
        idle++) {
      double[] found = converge();
      any |= found != null;
      if (found != null && !isCollapsed(found) && isNew(found, samples, fixed)) {
        // One family of solutions may hold a value still that another lets go.
        double[][] free = nullSpace(found);
        fixed =
            IntStream.of(fixed)
                .filter(
                    variable ->
                        DoubleStream.of(free[columns[variable]])
                            .allMatch(part -> Math.abs(part) < MOVES))
                .toArray();
        if (fixed.length == 0 || samples.size() == Solver.MOST_SOLUTIONS) {
          IntStream.rangeClosed(first, last)
              .forEach(element -> state.freedom.put(element, freedom(element, free)));
          return null;
        }
        samples.add(found);
        idle = 0;
      }
    }
    int[] variables = fixed;
    List<double[]> distinct = new ArrayList<>();
    samples.stream().filter(sample -> isNew(sample, distinct, variables)).forEach(distinct::add);
    return any && samples.isEmpty()
        ? null
        : new Elimination.Finding(
            variables,
            distinct.stream()
                .map(
                    sample ->
                        IntStream.of(variables).mapToDouble(variable -> sample[variable]).toArray())
                .toList(),
            false);
  }

  private static boolean isNew(double[] sample, List<double[]> known, int[] variables) {
    return known.stream()
        .noneMatch(
            other ->
                IntStream.of(variables)
                    .allMatch(
                        variable ->
                            Math.abs(sample[variable] - other[variable]) < Tolerance.SOLUTION));
  }

  /** An element of no size frees the others in ways that no drawing means. */
  private boolean isCollapsed(double[] values) {
    int[] ends = state.system.end;
    IntPredicate goesNowhere =
        element ->
            state.system.elements.get(element).kind() != Element.Kind.START
                && Double.isNaN(
                    state.values[ends[element]]
                        + state.values[ends[element - 1]]
                        + state.values[ends[element] + 1]
                        + state.values[ends[element - 1] + 1])
                && Math.hypot(
                        values[ends[element]] - values[ends[element - 1]],
                        values[ends[element] + 1] - values[ends[element - 1] + 1])
                    < Tolerance.SOLUTION;
    return IntStream.rangeClosed(first, last).anyMatch(goesNowhere)
        || IntStream.of(unknowns)
            .anyMatch(
                variable ->
                    Math.abs(values[variable]) < Tolerance.SOLUTION
                        && state
                            .system
                            .roles
                            .get(variable)
                            .name()
                            .matches("NOT_.*|POSITIVE|NEGATIVE"));
  }

  private int freedom(int element, double[][] free) {
    double[][] rows =
        IntStream.of(state.system.variablesOf(element, element))
            .filter(variable -> columns[variable] >= 0)
            .mapToObj(variable -> free[columns[variable]])
            .toArray(double[][]::new);
    return rows.length == 0
        ? 0
        : (int)
            DoubleStream.of(
                    new SingularValueDecomposition(new Array2DRowRealMatrix(rows, false))
                        .getSingularValues())
                .filter(value -> value > MOVES)
                .count();
  }

  /** By unknown, its part in each direction that keeps the equations true. */
  private double[][] nullSpace(double[] values) {
    double[][] jacobian = new double[Math.max(equations.size(), unknowns.length)][unknowns.length];
    for (int i = 0; i < equations.size(); i++) {
      gradient(equations.get(i), values, jacobian[i]);
    }
    SingularValueDecomposition parts =
        new SingularValueDecomposition(new Array2DRowRealMatrix(jacobian, false));
    int rank =
        (int) DoubleStream.of(parts.getSingularValues()).filter(value -> value > SINGULAR).count();
    return Stream.of(parts.getV().getData())
        .map(row -> Arrays.copyOfRange(row, rank, row.length))
        .toArray(double[][]::new);
  }

  /** Brings every equation to about the size of one. */
  private double weight(Equation equation) {
    return equation.root() != null
        ? 0.5 / (size * size)
        : equation.tolerance() == Tolerance.DIMENSION ? 1 / size : 1;
  }

  private void gradient(Equation equation, double[] values, double[] row) {
    Polynomial polynomial = equation.polynomial();
    Arrays.fill(row, 0);
    for (int i = 0; i < polynomial.size(); i++) {
      int a = columns[polynomial.first[i]];
      int b = columns[polynomial.second[i]];
      double factor = weight(equation) * polynomial.factors[i];
      if (a >= 0) {
        row[a] += factor * values[polynomial.second[i]] * units[a];
      }
      if (b >= 0) {
        row[b] += factor * values[polynomial.first[i]] * units[b];
      }
    }
  }

  private double error(double[] values) {
    double sum = 0;
    for (Equation equation : equations) {
      double residual = weight(equation) * equation.polynomial().at(values);
      sum += residual * residual;
    }
    return Math.sqrt(sum);
  }

  /**
   * Newton's method from a new start; null unless it ends where every equation holds. Steps that
   * make things worse are taken too, as they lead out of the hollows that hold no solution.
   */
  private double[] converge() {
    double[] values = Guess.of(state, first, last, size, random);
    for (int step = 0; step < MOST_STEPS; step++) {
      double error = error(values);
      double length = error < CONVERGED ? 0 : step(values, 1e-12 + DAMPING * error * error);
      if (length < CONVERGED) {
        return equations.stream()
                    .allMatch(equation -> equation.holds(equation.polynomial().at(values), values))
                && error < 1e-3
            ? values
            : null;
      }
    }
    return null;
  }

  /** Makes one step, and gives its length. The normal equations are small and positive definite. */
  private double step(double[] values, double damping) {
    int n = unknowns.length;
    double[][] normal = new double[n][n + 1];
    double[] row = new double[n];
    for (Equation equation : equations) {
      gradient(equation, values, row);
      double residual = weight(equation) * equation.polynomial().at(values);
      for (int i = 0; i < n; i++) {
        if (row[i] != 0) {
          for (int k = i; k < n; k++) {
            normal[i][k] += row[i] * row[k];
          }
          normal[i][n] -= row[i] * residual;
        }
      }
    }
    for (int i = 0; i < n; i++) {
      normal[i][i] += damping;
      for (int below = i + 1; below < n; below++) {
        double factor = normal[i][below] / normal[i][i];
        for (int k = below; k <= n && factor != 0; k++) {
          normal[below][k] -= factor * normal[i][k];
        }
      }
    }
    double length = 0;
    for (int i = n - 1; i >= 0; i--) {
      double rest = normal[i][n];
      for (int k = i + 1; k < n; k++) {
        rest -= normal[i][k] * row[k];
      }
      row[i] = rest / normal[i][i];
      values[unknowns[i]] += row[i] * units[i];
      length = Math.max(length, Math.abs(row[i]));
    }
    return length;
  }
}
