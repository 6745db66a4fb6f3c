package org.swarf.contour.solver;

import java.util.List;
import java.util.Locale;

/** What became of one element. */
public sealed interface Verdict {
  Verdict SOLVED = new Solved();

  /** The code of the problem that it is in a program. */
  default String code() {
    if (this instanceof TooManyUnsolved) {
      return "limit";
    }
    return this instanceof NoSuchSolution
        ? "contour-no-such-solution"
        : "contour-" + getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  /** It can be only one shape. */
  record Solved() implements Verdict {}

  /** It can be several shapes: one solution for each, in a stable order. */
  record Ambiguous(List<Variant> alternatives) implements Verdict {}

  /**
   * It can still move.
   *
   * @param missing how many more dimensions it needs; 0 if that was not worked out
   * @param helpful the quantities of which any one would fix it further
   */
  record Underdetermined(int missing, List<Quantity> helpful) implements Verdict {}

  /** Its dimensions cannot all hold. Leaving out any one of the conflicts would mend that. */
  record Contradictory(List<Conflict> conflicts) implements Verdict {}

  /** It asks for the solution of a number that there is not. */
  record NoSuchSolution(int wanted, int available) implements Verdict {}

  /** It lies in a run of more unsolved elements than the solver takes on. */
  record TooManyUnsolved() implements Verdict {}

  /**
   * A dimension that disagrees with others.
   *
   * @param nearest the closest value that the others allow; NaN if they do not fix one
   */
  record Conflict(int element, Dimension dimension, double nearest) {}
}
