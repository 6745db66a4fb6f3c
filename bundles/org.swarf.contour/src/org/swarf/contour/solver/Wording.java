package org.swarf.contour.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.swarf.geometry.Decimals;

/** Puts verdicts into the words of one language or editor. */
public interface Wording {
  /** Such as "block 12". */
  String element(int element);

  /** The address of a dimension, such as CCX or IX. */
  String address(int element, Dimension dimension);

  /** A dimension's value as the user writes it: a diameter, inches, an angle from another axis. */
  double shown(Dimension dimension);

  /** How the user picks a solution, as a sentence. */
  String howToChoose();

  /** The cause and the remedy; empty for a solved element. */
  default String explain(Solution solution, int element) {
    Verdict verdict = solution.verdicts().get(element);
    if (verdict instanceof Verdict.Ambiguous open) {
      return "The element has " + open.alternatives().size() + " solutions. " + howToChoose();
    }
    if (verdict instanceof Verdict.Underdetermined open) {
      return lacking(element, open);
    }
    if (verdict instanceof Verdict.Contradictory wrong) {
      return conflicting(element, wrong.conflicts());
    }
    if (verdict instanceof Verdict.NoSuchSolution wrong) {
      return "There is no solution "
          + wrong.wanted()
          + " here: Swarf finds "
          + wrong.available()
          + ". "
          + howToChoose();
    }
    return verdict instanceof Verdict.TooManyUnsolved
        ? "More than "
            + Solver.MOST_UNSOLVED
            + " elements in a row are unsolved. Give an end point among them."
        : "";
  }

  private String lacking(int element, Verdict.Underdetermined open) {
    if (open.helpful().isEmpty()) {
      return "The element waits for its start. Complete " + element(element - 1) + ".";
    }
    String names =
        open.helpful().stream()
            .map(quantity -> address(element, Dimension.of(quantity, 0)))
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining(", "));
    String count =
        open.missing() == 0
            ? "more"
            : open.missing() == 1 ? "one" : Integer.toString(open.missing());
    return "The element is not determined. Give "
        + count
        + " of "
        + names
        + ", or go on with an element that fixes it.";
  }

  private String conflicting(int element, List<Verdict.Conflict> conflicts) {
    if (conflicts.isEmpty()) {
      return "The element's dimensions contradict each other or the elements before it in more than"
          + " one way. Check them all.";
    }
    List<String> parts = new ArrayList<>();
    // The element's own dimensions come first, as the likeliest slip.
    conflicts.stream()
        .sorted(Comparator.comparing(conflict -> conflict.element() != element))
        .forEach(
            conflict ->
                parts.add(
                    describe(conflict)
                        + (conflict.element() == element
                            ? ""
                            : " in " + element(conflict.element()))));
    return "These dimensions conflict: " + String.join("; ", parts) + ". Correct or remove one.";
  }

  private String describe(Verdict.Conflict conflict) {
    Dimension dimension = conflict.dimension();
    boolean flag =
        dimension.quantity() == Quantity.TANGENT || dimension.quantity() == Quantity.PARALLEL;
    String name =
        dimension.quantity() == Quantity.TANGENT
            ? "the tangent joint"
            : address(conflict.element(), dimension)
                + (flag ? "" : Decimals.signed(shown(dimension)));
    double off = Math.abs(shown(dimension.valued(conflict.nearest())) - shown(dimension));
    return Double.isNaN(off)
        ? name
        : name
            + " (off by "
            + Decimals.of(off, 3)
            + (dimension.quantity().isAngle() ? " degrees)" : ")");
  }
}
