package org.swarf.contour.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Solves a chain of elements, and says of each what became of it. The first must be a start. */
public final class Solver {
  /** More branches than this are not followed at once. */
  public static final int MOST_SOLUTIONS = 1024;

  public static final int MOST_UNSOLVED = 64;
  private static final int MOST_CONFLICTS = 4;

  /** How many elements before a contradiction are searched for its other side. */
  private static final int LOOK_BACK = 4;

  private final List<Element> elements;
  private final Map<Integer, Verdict> contradictions = new HashMap<>();

  private Solver(List<Element> given) {
    elements = new ArrayList<>(given);
  }

  public static Solution solve(List<Element> elements) {
    return new Solver(elements).run(List.copyOf(elements));
  }

  /**
   * The solutions of the elements up to one, numbered as a choice at that element would count them.
   */
  public static List<Variant> numberedAt(List<Element> elements, int element) {
    List<Element> open = new ArrayList<>(elements);
    open.set(element, elements.get(element).choosing(null));
    return variants(new Search(open, element));
  }

  private static List<Variant> variants(Search search) {
    return search.solutions.stream().map(group -> new Variant(group.get(0))).toList();
  }

  private Solution run(List<Element> given) {
    int last = elements.size() - 1;
    Search search = new Search(List.copyOf(elements), last);
    while (search.solutions.isEmpty()) {
      mend(firstContradiction());
      search = new Search(List.copyOf(elements), last);
    }
    List<Construction> states = search.solutions.stream().flatMap(List::stream).toList();
    List<Verdict> verdicts = new ArrayList<>();
    for (int element = 0; element <= last; element++) {
      verdicts.add(verdict(element, search, states));
    }
    for (int end = 0, run = 0; end <= last; end++) {
      run = verdicts.get(end) instanceof Verdict.Underdetermined ? run + 1 : 0;
      if (run == MOST_UNSOLVED + 1) {
        verdicts.set(end - MOST_UNSOLVED, new Verdict.TooManyUnsolved());
      }
    }
    return new Solution(given, variants(search), verdicts, search.numbered, search.chosen);
  }

  private Verdict verdict(int element, Search search, List<Construction> states) {
    if (contradictions.containsKey(element)) {
      return contradictions.get(element);
    }
    if (elements.get(element).choice() instanceof Choice.Numbered wanted
        && wanted.number() > search.numbered.get(element).size()) {
      return new Verdict.NoSuchSolution(wanted.number(), search.numbered.get(element).size());
    }
    for (Construction state : states) {
      Variant variant = new Variant(state);
      if (!variant.isKnown(element)) {
        return new Verdict.Underdetermined(
            element > 0 && !variant.start(element).isKnown()
                ? 0
                : state.freedom.getOrDefault(element, 0),
            helpful(element, variant));
      }
    }
    List<Variant> alternatives =
        search.setAside.getOrDefault(
            element,
            Order.split(states, element).stream().map(group -> new Variant(group.get(0))).toList());
    return alternatives.size() > 1 ? new Verdict.Ambiguous(alternatives) : Verdict.SOLVED;
  }

  private List<Quantity> helpful(int element, Variant variant) {
    Element open = elements.get(element);
    Stream<Quantity> own =
        open.kind().isArc()
            ? Stream.of(
                Quantity.RADIUS,
                Quantity.CENTRE_X,
                Quantity.CENTRE_Y,
                Quantity.ANGLE,
                Quantity.LENGTH)
            : open.kind() == Element.Kind.LINE
                ? Stream.of(Quantity.ANGLE, Quantity.LENGTH)
                : Stream.empty();
    return Stream.concat(Stream.of(Quantity.X, Quantity.Y), own)
        .filter(
            quantity ->
                !open.has(quantity)
                    && Double.isNaN(variant.measure(element, Dimension.of(quantity, 0))))
        .toList();
  }

  private int firstContradiction() {
    int holds = -1;
    int fails = elements.size() - 1;
    while (fails - holds > 1) {
      int middle = (holds + fails) / 2;
      if (new Search(elements, middle).solutions.isEmpty()) {
        fails = middle;
      } else {
        holds = middle;
      }
    }
    return fails;
  }

  /** Finds each dimension without which the elements up to one would hold, and drops the last. */
  private void mend(int failing) {
    SortedSet<Integer> suspects = new TreeSet<>();
    IntStream.rangeClosed(Math.max(0, failing - LOOK_BACK), failing).forEach(suspects::add);
    elements.get(failing).dimensions().stream()
        .mapToInt(Dimension::reference)
        .filter(reference -> reference >= 0)
        .forEach(suspects::add);
    List<Verdict.Conflict> conflicts = new ArrayList<>();
    for (int element : contradictions.size() < MOST_CONFLICTS ? suspects : Set.<Integer>of()) {
      for (Dimension dimension : elements.get(element).dimensions()) {
        List<Element> without = new ArrayList<>(elements);
        without.set(element, elements.get(element).without(dimension::equals));
        List<Variant> left = variants(new Search(without, failing));
        if (!left.isEmpty()) {
          conflicts.add(
              new Verdict.Conflict(element, dimension, nearest(left, element, dimension)));
        }
      }
    }
    contradictions.putIfAbsent(failing, new Verdict.Contradictory(conflicts));
    if (!conflicts.isEmpty()) {
      Verdict.Conflict dropped = conflicts.get(conflicts.size() - 1);
      elements.set(
          dropped.element(), elements.get(dropped.element()).without(dropped.dimension()::equals));
      return;
    }
    // No one dimension is to blame: the element is left open, or failing that, cut loose.
    boolean again = elements.get(failing).dimensions().isEmpty();
    boolean giveUp = again || contradictions.size() > MOST_CONFLICTS;
    for (int element = again ? 0 : failing; element < elements.size(); element++) {
      int at = element;
      Element old = elements.get(element);
      elements.set(
          element,
          new Element(
              old.kind(),
              old.dimensions().stream()
                  .filter(
                      dimension ->
                          at < failing
                              ? dimension.reference() < failing && old.kind() == Element.Kind.START
                              : at > failing && !giveUp)
                  .toList(),
              null));
    }
  }

  private static double nearest(List<Variant> variants, int element, Dimension dimension) {
    double period =
        dimension.quantity() == Quantity.SLOPE || dimension.quantity() == Quantity.PARALLEL
            ? 180
            : 360;
    return dimension.value()
        + variants.stream()
            .map(variant -> variant.measure(element, dimension) - dimension.value())
            .map(off -> dimension.quantity().isAngle() ? Math.IEEEremainder(off, period) : off)
            .min(Comparator.comparingDouble(Math::abs))
            .orElseThrow();
  }
}
