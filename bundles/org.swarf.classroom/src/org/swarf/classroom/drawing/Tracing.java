package org.swarf.classroom.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Carrier;
import org.swarf.geometry.Line;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;

/**
 * Turns the points of a simulated outline back into exact lines and arcs. Nothing is fitted: each
 * point comes with the few curves that its move could have left, and takes the one that it lies on.
 * Corners are where the curves of neighbouring runs of points meet.
 */
final class Tracing {
  private static final double ON_CURVE = 0.006;

  /**
   * Points of the outline, in its order, and the curves that they may lie on, the likeliest first.
   */
  record Probe(List<Vec2> points, List<Carrier> candidates) {}

  /** A piece of an outline. One that is not exact follows points whose curve is unknown. */
  record Element(Segment shape, boolean exact) {}

  /** The carrier is null where it is unknown. */
  private record Run(Carrier carrier, List<Vec2> points) {
    Vec2 first() {
      return points.get(0);
    }

    Vec2 last() {
      return points.get(points.size() - 1);
    }
  }

  private Tracing() {}

  /** Traces a closed outline whose probes lie at most a gap apart. */
  static List<Element> of(List<Probe> probes, double gap) {
    List<Run> runs = new ArrayList<>();
    for (Probe probe : probes) {
      Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
      if (last != null && fits(last.carrier(), probe.points())) {
        last.points().addAll(probe.points());
      } else {
        runs.add(
            new Run(
                probe.candidates().stream()
                    .filter(one -> fits(one, probe.points()))
                    .findFirst()
                    .orElse(null),
                new ArrayList<>(probe.points())));
      }
    }
    for (int i = 0; i < runs.size() && runs.size() > 1; i++) {
      Run run = runs.get(i);
      Run next = runs.get((i + 1) % runs.size());
      if (fits(next.carrier(), run.points())) {
        next.points().addAll(0, run.points());
      } else if (fits(run.carrier(), next.points())) {
        run.points().addAll(next.points());
        runs.set((i + 1) % runs.size(), run);
      } else {
        continue;
      }
      runs.remove(i);
      i = Math.max(-1, i - 2);
    }
    if (runs.size() == 1 && runs.get(0).carrier() instanceof Carrier.Round circle) {
      Vec2 start = circle.centre().plus(new Vec2(circle.radius(), 0));
      return List.of(
          new Element(
              Arc.sweeping(
                  circle.centre(),
                  start,
                  Math.copySign(Arc.TURN, sweep(circle, runs.get(0).points()))),
              true));
    }
    return joined(runs, gap);
  }

  private static List<Element> joined(List<Run> runs, double gap) {
    List<Optional<Vec2>> joints =
        IntStream.range(0, runs.size())
            .mapToObj(i -> joint(runs.get(i), runs.get((i + 1) % runs.size()), gap))
            .toList();
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      Vec2 start = joints.get((i + runs.size() - 1) % runs.size()).orElse(run.first());
      Vec2 end = joints.get(i).orElse(run.last());
      if (run.carrier() instanceof Carrier.Round circle) {
        List<Vec2> way =
            Stream.of(List.of(start), run.points(), List.of(end)).flatMap(List::stream).toList();
        elements.add(new Element(new Arc(start, end, circle.centre(), sweep(circle, way)), true));
      } else {
        elements.add(new Element(new Line(start, end), run.carrier() != null));
      }
      if (joints.get(i).isEmpty()) {
        elements.add(new Element(new Line(end, runs.get((i + 1) % runs.size()).first()), false));
      }
    }
    elements.removeIf(element -> !(element.shape().length() > Tolerance.JOINT));
    return elements;
  }

  private static double sweep(Carrier.Round circle, List<Vec2> way) {
    return IntStream.range(1, way.size())
        .mapToDouble(
            i -> way.get(i - 1).minus(circle.centre()).angleTo(way.get(i).minus(circle.centre())))
        .sum();
  }

  private static Optional<Vec2> joint(Run one, Run next, double gap) {
    if (one.carrier() == null || next.carrier() == null) {
      return Optional.empty();
    }
    Vec2 near = one.last().midway(next.first());
    // A run may take points of a tangent neighbour, for as long as those lie on both curves.
    double overlap =
        2 * Math.sqrt(2 * ON_CURVE * Math.max(radius(one.carrier()), radius(next.carrier())));
    return touching(one.carrier(), next.carrier())
        .or(() -> touching(next.carrier(), one.carrier()))
        .filter(point -> point.distanceTo(near) < 2 * gap + overlap)
        .or(
            () ->
                one.carrier()
                    .intersectNear(next.carrier(), near)
                    .filter(point -> point.distanceTo(near) < 3 * gap + overlap));
  }

  private static double radius(Carrier carrier) {
    return carrier instanceof Carrier.Round circle ? circle.radius() : 0;
  }

  /** Where a circle touches another curve, if it does. */
  private static Optional<Vec2> touching(Carrier first, Carrier other) {
    if (!(first instanceof Carrier.Round circle)) {
      return Optional.empty();
    }
    Vec2 across =
        other instanceof Carrier.Straight line
            ? line.direction().left()
            : ((Carrier.Round) other).centre().minus(circle.centre()).unit();
    return Stream.of(1, -1)
        .map(side -> circle.centre().plus(across.times(side * circle.radius())))
        .filter(point -> distance(other, point) < Tolerance.SOLUTION)
        .findFirst();
  }

  private static boolean fits(Carrier carrier, List<Vec2> points) {
    return carrier != null
        && points.stream().allMatch(point -> distance(carrier, point) < ON_CURVE);
  }

  private static double distance(Carrier carrier, Vec2 point) {
    return Math.abs(
        carrier instanceof Carrier.Straight line
            ? line.direction().cross(point.minus(line.point()))
            : point.distanceTo(((Carrier.Round) carrier).centre()) - radius(carrier));
  }

  /** The curves that a circle leaves when its centre follows a way. */
  static List<Carrier> leftBy(Segment way, double radius) {
    List<Carrier> curves = new ArrayList<>();
    for (double side : new double[] {radius, -radius}) {
      if (way instanceof Arc arc) {
        curves.add(new Carrier.Round(arc.centre(), Math.abs(arc.radius() + side)));
      } else if (way.length() > Tolerance.JOINT) {
        curves.add(
            new Carrier.Straight(
                way.start().plus(way.startDirection().left().times(side)), way.startDirection()));
      }
    }
    curves.add(new Carrier.Round(way.end(), radius));
    curves.add(new Carrier.Round(way.start(), radius));
    return curves;
  }

  /** The corners of a polygon that follows an outline closely enough to be drawn. */
  static List<Vec2> points(List<Element> outline) {
    List<Vec2> points = new ArrayList<>();
    for (Element element : outline) {
      Segment shape = element.shape();
      int chords = shape instanceof Arc arc ? (int) Math.ceil(Math.abs(arc.sweep()) * 16) : 1;
      IntStream.range(0, chords)
          .forEach(i -> points.add(shape.pointAt(shape.length() * i / chords)));
    }
    return points;
  }
}
