package org.swarf.contour.solver;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A choice as FK makes it: by a number, after an element.
 *
 * @param after the element after which the number is given
 * @param current the number that is given there now, or 0
 */
public record Selection(int after, int current, List<Option> options) {
  /** A solution of the elements so far, with its number. */
  public record Option(int number, Variant variant) {}

  /** The choice that an element's number makes. */
  public static Selection made(Solution solution, int element) {
    return new Selection(
        element,
        ((Choice.Numbered) solution.elements().get(element).choice()).number(),
        numbered(solution.numbered().getOrDefault(element, List.of())));
  }

  /**
   * The earliest place where a number settles the first ambiguous element. Dead ends are left out.
   */
  public static Optional<Selection> firstOpen(Solution solution) {
    int size = solution.elements().size();
    int open =
        IntStream.range(0, size)
            .filter(i -> solution.verdicts().get(i) instanceof Verdict.Ambiguous)
            .findFirst()
            .orElse(size);
    int lastMade = solution.numbered().keySet().stream().max(Integer::compare).orElse(-1);
    for (int element = Math.max(open, lastMade + 1); element < size; element++) {
      int after = element;
      List<Variant> variants = Solver.numberedAt(solution.elements(), after);
      if (variants.size() > 1 && variants.stream().allMatch(variant -> variant.isKnown(open))) {
        List<Variant> viable =
            Stream.concat(
                    solution.variants().stream(),
                    ((Verdict.Ambiguous) solution.verdicts().get(open)).alternatives().stream())
                .toList();
        return Optional.of(
            new Selection(
                after,
                0,
                numbered(variants).stream()
                    .filter(
                        option ->
                            viable.stream()
                                .anyMatch(whole -> option.variant().leadsTo(whole, after)))
                    .toList()));
      }
    }
    return Optional.empty();
  }

  private static List<Option> numbered(List<Variant> variants) {
    return IntStream.range(0, variants.size())
        .mapToObj(i -> new Option(i + 1, variants.get(i)))
        .toList();
  }
}
