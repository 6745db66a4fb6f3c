package org.swarf.contour.dxf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Cancellation;
import org.swarf.geometry.Line;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;

/**
 * Joins loose lines and arcs into contours, and gives each its start and direction.
 *
 * @param gap ends this close are joined, in millimetres
 */
public record Chaining(double gap, Start start, boolean clockwise) {
  public static final Chaining USUAL = new Chaining(0.01, Start.RIGHT, false);

  /** Which point a contour starts at. An open one can only start at one of its ends. */
  public enum Start {
    RIGHT,
    LEFT,
    TOP,
    BOTTOM,
    FARTHEST_APART,
    MARKED
  }

  /**
   * The contours, the longest first. Where lines branch, a contour goes on as straight as it can.
   */
  public List<List<Segment>> chain(List<Segment> loose) {
    List<Arc> circles =
        loose.stream()
            .filter(shape -> shape instanceof Arc && shape.start().coincides(shape.end()))
            .map(Arc.class::cast)
            .toList();
    Ends ends = new Ends(gap);
    List<Segment> open =
        loose.stream()
            .filter(shape -> !shape.start().coincides(shape.end()))
            .filter(ends::add)
            .toList();
    List<List<Segment>> chains = new ArrayList<>();
    Set<Arc> marks = new HashSet<>();
    for (Segment seed : open) {
      Cancellation.poll();
      if (ends.take(seed)) {
        List<Segment> forwards = grow(new ArrayList<>(List.of(seed)), ends);
        chains.add(arrange(closeGaps(reversed(grow(reversed(forwards), ends))), circles, marks));
      }
    }
    Ends round = new Ends(gap);
    circles.stream()
        .filter(circle -> !marks.contains(circle))
        .map(
            circle ->
                Arc.sweeping(
                    circle.centre(),
                    circle.centre().plus(towardsStart().times(circle.radius())),
                    clockwise ? -Arc.TURN : Arc.TURN))
        .filter(round::add)
        .forEach(
            circle ->
                chains.add(
                    List.of(
                        new Arc(circle.start(), circle.start(), circle.centre(), circle.sweep()))));
    chains.sort(
        Comparator.comparingDouble(chain -> -chain.stream().mapToDouble(Segment::length).sum()));
    return chains;
  }

  private boolean isClosed(List<Segment> chain) {
    return chain.size() > 1
        && chain.get(0).start().distanceTo(chain.get(chain.size() - 1).end())
            <= Math.max(gap, Tolerance.POINT);
  }

  private List<Segment> grow(List<Segment> chain, Ends ends) {
    while (!(isClosed(chain) && chain.stream().mapToDouble(Segment::length).sum() > 4 * gap)) {
      Optional<Segment> next = ends.takeAfter(chain.get(chain.size() - 1));
      if (next.isEmpty()) {
        break;
      }
      chain.add(next.get());
    }
    return chain;
  }

  /** A line gives way to an arc; an arc that must give way keeps its angle. */
  private List<Segment> closeGaps(List<Segment> chain) {
    int joints = chain.size() - (isClosed(chain) ? 0 : 1);
    for (int i = 0; i < joints; i++) {
      int next = (i + 1) % chain.size();
      Segment before = chain.get(i);
      Segment after = chain.get(next);
      if (before instanceof Line && after instanceof Arc) {
        chain.set(i, new Line(before.start(), after.start()));
      } else if (!before.end().equals(after.start())) {
        chain.set(
            next,
            CurveFit.bulging(
                before.end(), after.end(), after instanceof Arc arc ? arc.sweep() : 0));
      }
    }
    chain.removeIf(shape -> shape.length() < Tolerance.ZERO);
    return chain;
  }

  private Vec2 towardsStart() {
    return Map.of(
            Start.LEFT, new Vec2(-1, 0), Start.TOP, new Vec2(0, 1), Start.BOTTOM, new Vec2(0, -1))
        .getOrDefault(start, new Vec2(1, 0));
  }

  private List<Segment> arrange(List<Segment> chain, List<Arc> circles, Set<Arc> marks) {
    boolean closed = isClosed(chain);
    List<Segment> turned = closed && area(chain) < 0 != clockwise ? reversed(chain) : chain;
    List<Vec2> candidates =
        closed
            ? turned.stream().map(Segment::start).toList()
            : List.of(chain.get(0).start(), chain.get(chain.size() - 1).end());
    ToDoubleFunction<Vec2> merit =
        point ->
            switch (start) {
              case FARTHEST_APART ->
                  candidates.stream().mapToDouble(point::distanceTo).max().orElseThrow();
              case MARKED ->
                  circles.stream()
                          .anyMatch(
                              circle -> circle.centre().distanceTo(point) <= gap + Tolerance.POINT)
                      ? 1
                      : 0;
              default -> Math.rint(point.dot(towardsStart()) / Tolerance.JOINT);
            };
    int best =
        IntStream.range(0, candidates.size())
            .boxed()
            .max(
                Comparator.<Integer>comparingDouble(i -> merit.applyAsDouble(candidates.get(i)))
                    .thenComparingDouble(i -> candidates.get(i).x())
                    .thenComparingDouble(i -> -Math.abs(candidates.get(i).y())))
            .orElseThrow();
    circles.stream()
        .filter(
            circle ->
                start == Start.MARKED
                    && circle.centre().distanceTo(candidates.get(best)) <= gap + Tolerance.POINT)
        .forEach(marks::add);
    if (closed) {
      Collections.rotate(turned, -best);
    }
    return closed || best == 0 ? turned : reversed(turned);
  }

  /** Positive for a counter-clockwise chain. */
  private static double area(List<Segment> chain) {
    return chain.stream()
            .mapToDouble(
                shape ->
                    shape.start().cross(shape.end())
                        + (shape instanceof Arc arc
                            ? arc.radius() * arc.radius() * (arc.sweep() - Math.sin(arc.sweep()))
                            : 0))
            .sum()
        / 2;
  }

  private static List<Segment> reversed(List<Segment> chain) {
    List<Segment> back = new ArrayList<>(chain.stream().map(Segment::reversed).toList());
    Collections.reverse(back);
    return back;
  }
}
