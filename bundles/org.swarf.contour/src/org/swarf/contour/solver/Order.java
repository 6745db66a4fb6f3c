package org.swarf.contour.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;

/**
 * The order in which solutions are numbered. The manual does not give one; this one fits every
 * FSELECT that it prints.
 *
 * <p>Solutions are compared at the first element in which they differ. If a line of one direction
 * follows it in all of them, they go by that line: further to its right first, then further along
 * it. Otherwise the longer element comes first.
 */
final class Order {
  private Order() {}

  /** Groups branches that look alike, and sorts the groups. */
  static List<List<Construction>> of(List<Construction> states) {
    List<List<Construction>> sorted = new ArrayList<>();
    if (!states.isEmpty()) {
      sort(states, 0, sorted);
    }
    return sorted;
  }

  /** Splits branches by an element, in order. */
  static List<List<Construction>> split(List<Construction> states, int element) {
    List<List<Construction>> groups = new ArrayList<>();
    for (Construction state : states) {
      groups.stream()
          .filter(group -> new Variant(group.get(0)).agrees(new Variant(state), element))
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(state), () -> groups.add(new ArrayList<>(List.of(state))));
    }
    if (groups.size() > 1) {
      groups.sort(
          Comparator.comparing(
              group -> key(new Variant(group.get(0)), element, commonLine(states, element + 1)),
              Arrays::compare));
    }
    return groups;
  }

  private static void sort(List<Construction> states, int from, List<List<Construction>> into) {
    for (int element = from; element <= states.get(0).stage() && states.size() > 1; element++) {
      List<List<Construction>> groups = split(states, element);
      if (groups.size() > 1) {
        for (List<Construction> group : groups) {
          sort(group, element + 1, into);
        }
        return;
      }
    }
    into.add(states);
  }

  private static Vec2 commonLine(List<Construction> states, int element) {
    Construction first = states.get(0);
    if (element > first.stage() || first.system.elements.get(element).kind() != Element.Kind.LINE) {
      return Vec2.ZERO;
    }
    Vec2 direction = new Variant(first).startDirection(element);
    return states.stream()
            .allMatch(
                state ->
                    new Variant(state).startDirection(element).distanceTo(direction)
                        < Tolerance.DIRECTION)
        ? direction
        : Vec2.ZERO;
  }

  private static long[] key(Variant variant, int element, Vec2 line) {
    Vec2 end = variant.end(element);
    Vec2 centre = variant.centre(element);
    double length = variant.shape(element).map(Segment::length).orElse(0.0);
    // The odd shift keeps round values away from the edge of a step.
    return DoubleStream.of(
            line.cross(end), -line.dot(end), -length, end.x(), end.y(), centre.x(), centre.y())
        .mapToLong(value -> Math.round(value / Tolerance.SOLUTION + 0.137))
        .toArray();
  }
}
