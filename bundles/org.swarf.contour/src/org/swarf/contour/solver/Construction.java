package org.swarf.contour.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.swarf.geometry.Tolerance;
import org.swarf.model.Limits;

/**
 * One branch of the search: the values found so far. It takes every sure step before any fork, so a
 * value that later elements fix is never guessed at, and ends when an equation does not hold.
 */
final class Construction {
  /** A factor this small, such as the X part of an upright direction, drops its term. */
  static final double NOTHING = 1e-11;

  /** An equation gives its one unknown at once if that has at least this factor. */
  private static final double SURE = 0.3;

  /** Which equations and groups each variable is in. All branches share it. */
  private static final class Index {
    final int[][] equations;
    final int[][] groups;
    final int[] columns;

    Index(Equations system) {
      int count = system.roles.size();
      equations =
          invert(
              count,
              system.all.size(),
              at ->
                  IntStream.concat(
                          IntStream.of(system.all.get(at).polynomial().first),
                          IntStream.of(system.all.get(at).polynomial().second))
                      .toArray());
      groups = invert(count, system.groups.size(), system.groups::get);
      columns = new int[count];
    }

    private static int[][] invert(int variables, int owners, IntFunction<int[]> members) {
      int[][] lists = new int[variables][0];
      for (int owner = 0; owner < owners; owner++) {
        for (int variable : members.apply(owner)) {
          int[] list = lists[variable];
          if (variable != Polynomial.ONE && (list.length == 0 || list[list.length - 1] != owner)) {
            lists[variable] = Arrays.copyOf(list, list.length + 1);
            lists[variable][list.length] = owner;
          }
        }
      }
      return lists;
    }
  }

  final Equations system;
  final double[] values;

  /** By element, how many more dimensions it needs, where that was worked out. */
  final Map<Integer, Integer> freedom = new HashMap<>();

  private final Index index;
  private final BitSet changedEquations = new BitSet();
  private final BitSet changedGroups = new BitSet();
  private final BitSet forks = new BitSet();
  private int stage = -1;
  private boolean failed;

  Construction(Equations system) {
    this.system = system;
    index = new Index(system);
    values = new double[system.roles.size()];
    Arrays.fill(values, Double.NaN);
    values[Polynomial.ONE] = 1;
  }

  private Construction(Construction parent) {
    system = parent.system;
    index = parent.index;
    values = parent.values.clone();
    stage = parent.stage;
    forks.or(parent.forks);
  }

  int stage() {
    return stage;
  }

  /** Brings in the equations of the elements up to one, and tells whether they can hold. */
  boolean extendTo(int element) {
    for (int i = 0; i < system.all.size(); i++) {
      int of = system.all.get(i).stage();
      changedEquations.set(i, of > stage && of <= element);
    }
    stage = element;
    return settle();
  }

  /** The branches of the next fork that can hold; null if there is no fork left. */
  List<Construction> fork() {
    for (int group = forks.nextSetBit(0); group >= 0; group = forks.nextSetBit(0)) {
      forks.clear(group);
      Elimination.Finding finding = eliminate(system.groups.get(group));
      if (finding != null) {
        return branch(finding);
      }
    }
    return null;
  }

  List<Construction> branch(Elimination.Finding finding) {
    List<Construction> branches = new ArrayList<>();
    for (double[] row : finding.rows()) {
      Construction branch = new Construction(this);
      branch.assign(finding.variables(), row);
      if (branch.settle()) {
        branches.add(branch);
      }
    }
    return branches;
  }

  private boolean settle() {
    while (!failed) {
      int equation = changedEquations.nextSetBit(0);
      int group = changedGroups.nextSetBit(0);
      if (equation >= 0) {
        changedEquations.clear(equation);
        examine(system.all.get(equation));
      } else if (group >= 0) {
        changedGroups.clear(group);
        attempt(group);
      } else {
        break;
      }
    }
    return !failed;
  }

  /** Checks an equation with no unknown left, and solves one that is linear in its only unknown. */
  private void examine(Equation equation) {
    Polynomial polynomial = equation.polynomial();
    int unknown = 0;
    boolean simple = true;
    double constant = 0;
    double slope = 0;
    for (int i = 0; i < polynomial.size(); i++) {
      int a = polynomial.first[i];
      int b = polynomial.second[i];
      boolean aOpen = Double.isNaN(values[a]);
      boolean bOpen = Double.isNaN(values[b]);
      double factor = polynomial.factors[i] * (aOpen ? 1 : values[a]) * (bOpen ? 1 : values[b]);
      if (!aOpen && !bOpen) {
        constant += factor;
      } else if (Math.abs(factor) >= NOTHING) {
        int open = aOpen ? a : b;
        simple &= !(aOpen && bOpen) && (unknown == 0 || unknown == open);
        unknown = open;
        slope += factor;
        touch(open);
      }
    }
    if (unknown == 0) {
      failed = !equation.holds(constant, values);
    } else if (simple && Math.abs(slope) >= SURE) {
      assign(unknown, -constant / slope);
    }
  }

  private void touch(int variable) {
    for (int group : index.groups[variable]) {
      changedGroups.set(group);
    }
  }

  private void attempt(int group) {
    Elimination.Finding finding = eliminate(system.groups.get(group));
    if (finding == null) {
      return;
    }
    List<double[]> rows =
        finding.rows().stream().filter(row -> isAllowed(finding.variables()[0], row[0])).toList();
    if (finding.weak() || rows.size() > 1) {
      forks.set(group);
    } else if (rows.isEmpty()) {
      failed = true;
    } else {
      assign(finding.variables(), rows.get(0));
    }
  }

  /** What follows for the unknown ones among some variables; null if nothing does. */
  Elimination.Finding eliminate(int[] variables) {
    int[] unknowns = unknownAmong(variables);
    if (unknowns.length == 0) {
      return null;
    }
    for (int i = 0; i < unknowns.length; i++) {
      index.columns[unknowns[i]] = i + 1;
    }
    Elimination elimination = new Elimination(unknowns);
    for (Equation equation : equationsOf(unknowns)) {
      elimination.offer(equation.polynomial(), values, index.columns);
    }
    for (int unknown : unknowns) {
      index.columns[unknown] = 0;
    }
    return elimination.solve();
  }

  int[] unknownAmong(int[] variables) {
    int[] unknowns = new int[variables.length];
    int count = 0;
    for (int variable : variables) {
      if (Double.isNaN(values[variable])) {
        unknowns[count++] = variable;
      }
    }
    return Arrays.copyOf(unknowns, count);
  }

  /** The equations so far that have any of some variables. */
  List<Equation> equationsOf(int[] variables) {
    BitSet found = new BitSet();
    for (int variable : variables) {
      for (int equation : index.equations[variable]) {
        found.set(equation, system.all.get(equation).stage() <= stage);
      }
    }
    List<Equation> equations = new ArrayList<>();
    for (int at = found.nextSetBit(0); at >= 0; at = found.nextSetBit(at + 1)) {
      equations.add(system.all.get(at));
    }
    return equations;
  }

  boolean isAllowed(int variable, double value) {
    return Math.abs(value) < 100 * Limits.COORDINATE
        && switch (system.roles.get(variable)) {
          case NOT_NEGATIVE -> value > -Tolerance.JOINT;
          case POSITIVE -> value > Tolerance.POINT;
          case NEGATIVE -> value < -Tolerance.POINT;
          case NOT_ZERO -> Math.abs(value) > Tolerance.POINT;
          default -> true;
        };
  }

  private void assign(int[] variables, double[] row) {
    for (int i = 0; i < variables.length; i++) {
      assign(variables[i], row[i]);
    }
  }

  private void assign(int variable, double value) {
    failed |= !isAllowed(variable, value);
    values[variable] = value;
    Equations.Role role = system.roles.get(variable);
    if (role == Equations.Role.DIRECTION_X || role == Equations.Role.DIRECTION_Y) {
      normalise(role == Equations.Role.DIRECTION_X ? variable : variable - 1);
    }
    for (int equation : index.equations[variable]) {
      if (system.all.get(equation).stage() <= stage) {
        changedEquations.set(equation);
      }
    }
  }

  /** A direction made from rounded dimensions is a little off unit length, which would spread. */
  private void normalise(int x) {
    double length = Math.sqrt(values[x] * values[x] + values[x + 1] * values[x + 1]);
    if (Math.abs(length - 1) < 0.02) {
      values[x] /= length;
      values[x + 1] /= length;
    }
  }
}
