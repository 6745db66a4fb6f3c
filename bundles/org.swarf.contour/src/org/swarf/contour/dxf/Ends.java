package org.swarf.contour.dxf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;

/** The unused segments of a drawing, in a grid by where their ends are. */
final class Ends {
  private record Cell(long x, long y) {}

  private final double gap;
  private final Map<Cell, List<Segment>> grid = new HashMap<>();
  private final Set<Segment> unused = Collections.newSetFromMap(new IdentityHashMap<>());

  Ends(double gap) {
    this.gap = Math.max(gap, Tolerance.POINT);
  }

  private Cell cell(Vec2 point, int dx, int dy) {
    return new Cell(
        (long) Math.floor(point.x() / gap) + dx, (long) Math.floor(point.y() / gap) + dy);
  }

  private Stream<Segment> near(Vec2 point) {
    return IntStream.range(0, 9)
        .mapToObj(i -> grid.getOrDefault(cell(point, i % 3 - 1, i / 3 - 1), List.of()))
        .flatMap(List::stream)
        .filter(unused::contains);
  }

  /** Takes a segment in, unless it was drawn twice. */
  boolean add(Segment shape) {
    Vec2 middle = shape.pointAt(shape.length() / 2);
    if (near(shape.start())
        .anyMatch(
            other ->
                Math.abs(other.length() - shape.length()) <= Tolerance.JOINT
                    && other.pointAt(other.length() / 2).distanceTo(middle) <= Tolerance.JOINT)) {
      return false;
    }
    Stream.of(shape.start(), shape.end())
        .forEach(end -> grid.computeIfAbsent(cell(end, 0, 0), key -> new ArrayList<>()).add(shape));
    return unused.add(shape);
  }

  boolean take(Segment shape) {
    return unused.remove(shape);
  }

  /** Uses the segment that goes on from another, turned the right way. */
  Optional<Segment> takeAfter(Segment last) {
    Vec2 at = last.end();
    UnaryOperator<Segment> leaving =
        shape ->
            shape.start().distanceTo(at) <= shape.end().distanceTo(at) ? shape : shape.reversed();
    Optional<Segment> best =
        near(at)
            .filter(shape -> leaving.apply(shape).start().distanceTo(at) <= gap)
            .min(
                Comparator.<Segment>comparingDouble(
                        shape ->
                            Math.rint(
                                leaving.apply(shape).start().distanceTo(at) / Tolerance.JOINT))
                    .thenComparingDouble(
                        shape -> -leaving.apply(shape).startDirection().dot(last.endDirection())));
    best.ifPresent(unused::remove);
    return best.map(leaving);
  }
}
