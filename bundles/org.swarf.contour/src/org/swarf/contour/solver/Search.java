package org.swarf.contour.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.swarf.geometry.Cancellation;
import org.swarf.geometry.Tolerance;

/** Follows every branch of a contour's construction, and applies the elements' choices. */
final class Search {
  /** Elements that are solved numerically together; the effort grows with its cube. */
  private static final int MOST_COUPLED = 10;

  private static final int FEW_BRANCHES = 32;
  private static final int RECENT = 5;

  /** The branches that hold, alike ones together, in order. Empty if the dimensions contradict. */
  List<List<Construction>> solutions = List.of();

  /** By the element that has a numbered choice, what it chose from. */
  final Map<Integer, List<Variant>> numbered = new TreeMap<>();

  /** By element, alternatives that were set aside because there were too many. */
  final Map<Integer, List<Variant>> setAside = new HashMap<>();

  /** The elements whose scored choice decided something. */
  final Set<Integer> chosen = new TreeSet<>();

  private final List<Element> elements;
  private final BitSet applied = new BitSet();
  private List<Construction> states;

  /** Solves the elements up to one. */
  Search(List<Element> elements, int last) {
    this.elements = elements;
    states = List.of(new Construction(new Equations(elements)));
    for (int element = 0; element <= last; element++) {
      Choice choice = elements.get(element).choice();
      if (choice instanceof Choice.Numbered || element == last) {
        extendTo(element);
        solutions = Order.of(states);
      }
      if (choice instanceof Choice.Numbered wanted && !solutions.isEmpty()) {
        numbered.put(element, solutions.stream().map(group -> new Variant(group.get(0))).toList());
        if (wanted.number() <= solutions.size()) {
          states = solutions.get(wanted.number() - 1);
          solutions = List.of(states);
        }
      }
    }
  }

  private void extendTo(int element) {
    List<Construction> open = states.stream().filter(state -> state.extendTo(element)).toList();
    Set<Construction> finished = new HashSet<>();
    while (!finished.containsAll(open)) {
      List<Construction> next = new ArrayList<>();
      for (Construction state : open) {
        List<Construction> branches = finished.contains(state) ? null : advance(state);
        if (branches == null) {
          finished.add(state);
        }
        next.addAll(branches == null ? List.of(state) : branches);
      }
      open = thinned(choose(next, false));
    }
    List<Construction> proper = open.stream().filter(state -> !hasLineOfNoLength(state)).toList();
    states = choose(proper.isEmpty() ? open : proper, true);
  }

  private boolean hasLineOfNoLength(Construction state) {
    return IntStream.rangeClosed(0, state.stage())
        .anyMatch(
            i ->
                elements.get(i).kind() == Element.Kind.LINE
                    && state.values[state.system.carrier[i]] < Tolerance.POINT);
  }

  /** Null when nothing more follows. */
  private List<Construction> advance(Construction state) {
    Cancellation.poll();
    List<Construction> branches = state.fork();
    Variant variant = new Variant(state);
    for (int first = 0; branches == null && first <= state.stage(); first++) {
      int last = first;
      while (last <= state.stage() && !variant.isKnown(last)) {
        last++;
      }
      if (last > first) {
        Elimination.Finding finding = together(state, first, last - 1);
        branches = finding == null ? null : state.branch(finding);
        first = last;
      }
    }
    int[] open =
        branches == null
            ? IntStream.rangeClosed(0, state.stage())
                .filter(element -> !variant.isKnown(element))
                .toArray()
            : new int[0];
    if (open.length > 1
        && open.length <= MOST_COUPLED
        && open[open.length - 1] - open[0] >= open.length) {
      // References can tie unsolved elements together across solved ones.
      Elimination.Finding finding = new Relaxation(state, open[0], open[open.length - 1]).solve();
      return finding == null ? null : state.branch(finding);
    }
    return branches;
  }

  /** Tries ever longer stretches of a run of unsolved elements, first in closed form. */
  private static Elimination.Finding together(Construction state, int first, int last) {
    if (last - first >= Solver.MOST_UNSOLVED) {
      return null;
    }
    for (int length = 2; length <= Math.min(4, last - first + 1); length++) {
      for (int from = first; from + length - 1 <= last; from++) {
        Elimination.Finding finding =
            state.eliminate(state.system.variablesOf(from, from + length - 1));
        if (finding != null) {
          return finding;
        }
      }
    }
    Elimination.Finding finding =
        last - first < 4 ? null : state.eliminate(state.system.variablesOf(first, last));
    int reach = Math.min(last, first + MOST_COUPLED - 1);
    for (int to = Math.min(reach, first + 1); finding == null && to <= reach; to++) {
      finding = new Relaxation(state, first, to).solve();
    }
    return finding;
  }

  /** A choice waits until the next element is known too, as that may rule a solution out. */
  private List<Construction> choose(List<Construction> all, boolean finished) {
    List<Construction> left = all;
    for (int i = applied.nextClearBit(0);
        left.size() > 1 && i <= left.get(0).stage();
        i = applied.nextClearBit(i + 1)) {
      int element = i;
      int next = finished ? i : Math.min(i + 1, left.get(0).stage());
      if (elements.get(i).choice() instanceof Choice.Scored choice
          && left.stream()
              .map(Variant::new)
              .allMatch(variant -> variant.isKnown(element) && variant.isKnown(next))) {
        ToDoubleFunction<Construction> score =
            state -> choice.score(new Variant(state).shape(element).orElseThrow());
        double best = left.stream().mapToDouble(score).min().orElseThrow();
        List<Construction> kept =
            left.stream()
                .filter(state -> score.applyAsDouble(state) < best + Tolerance.SOLUTION)
                .toList();
        if (kept.size() < left.size()) {
          chosen.add(element);
        }
        left = kept;
        applied.set(element);
      }
    }
    return left;
  }

  /**
   * With too many branches, the earliest open choice is put aside and its first solution followed.
   * Recent choices are spared as long as can be, since the next elements may yet rule them out.
   */
  private List<Construction> thinned(List<Construction> all) {
    if (all.size() <= FEW_BRANCHES) {
      return all;
    }
    List<Construction> left = all;
    Variant sample = new Variant(all.get(0));
    int stage = all.get(0).stage();
    int front =
        IntStream.rangeClosed(0, stage)
            .filter(element -> !sample.isKnown(element))
            .findFirst()
            .orElse(stage);
    for (int element = 0;
        element <= stage
            && left.size() > (element < front - RECENT ? FEW_BRANCHES : Solver.MOST_SOLUTIONS);
        element++) {
      List<List<Construction>> groups = Order.split(left, element);
      if (groups.size() > 1) {
        setAside.put(element, groups.stream().map(group -> new Variant(group.get(0))).toList());
      }
      left = groups.get(0);
    }
    return left.subList(0, Math.min(left.size(), Solver.MOST_SOLUTIONS));
  }
}
