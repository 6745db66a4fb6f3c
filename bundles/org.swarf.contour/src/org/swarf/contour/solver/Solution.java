package org.swarf.contour.solver;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.swarf.geometry.Segment;

/**
 * What the solver made of a contour.
 *
 * @param variants the solutions that are left after all choices, in order; never empty
 * @param numbered by the element that has a numbered choice, what it chose from
 * @param chosen the elements whose own choice decided between solutions
 */
public record Solution(
    List<Element> elements,
    List<Variant> variants,
    List<Verdict> verdicts,
    Map<Integer, List<Variant>> numbered,
    Set<Integer> chosen) {
  /** The solution to draw. Where dimensions conflict, it is made without one of them. */
  public Variant shown() {
    return variants.get(0);
  }

  public boolean isSolved(int element) {
    return verdicts.get(element) instanceof Verdict.Solved;
  }

  /** The element to mend first: a contradiction, or else the first that is not solved. */
  public OptionalInt firstTrouble() {
    IntPredicate wrong =
        i ->
            verdicts.get(i) instanceof Verdict.Contradictory
                || verdicts.get(i) instanceof Verdict.NoSuchSolution;
    return IntStream.concat(
            IntStream.range(0, verdicts.size()).filter(wrong),
            IntStream.range(0, verdicts.size()).filter(i -> !isSolved(i)))
        .findFirst();
  }

  /** An element's shape in the solution to draw; it must be known. */
  public Segment shape(int element) {
    return shown().shape(element).orElseThrow();
  }
}
