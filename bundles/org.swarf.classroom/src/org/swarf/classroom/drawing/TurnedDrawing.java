package org.swarf.classroom.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.swarf.classroom.part.Machined;
import org.swarf.classroom.part.Section;
import org.swarf.engine.Move;
import org.swarf.engine.MoveKind;
import org.swarf.geometry.Box;
import org.swarf.geometry.Carrier;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Line;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.stock.Insert;
import org.swarf.stock.Stock;
import org.swarf.stock.TurnedStock;

/**
 * Draws the section of a turned part in its blank. A thread is a thin line at its root, with its
 * lead.
 */
final class TurnedDrawing {
  private static final double GAP = 0.05;
  private static final double LONGEST_FACET = 0.3;
  private static final double PARALLEL = 0.01;

  private TurnedDrawing() {}

  static Figure of(Machined machined) {
    Box blank = machined.part().blank();
    double radius = blank.max().x();
    Vec2 rear = new Vec2(blank.min().z(), -radius);
    Vec2 front = new Vec2(blank.max().z(), radius);
    Sheet sheet = new Sheet(new Box(Plane.XY.lift(rear, 0), Plane.XY.lift(front, 0)), true);
    sheet.stroke(
        Figure.Style.CHAIN,
        List.of(rear, new Vec2(front.x(), -radius), front, new Vec2(rear.x(), radius), rear));
    sheet.stroke(
        Figure.Style.CHAIN, List.of(new Vec2(rear.x() - sheet.text, 0), new Vec2(front.x(), 0)));
    Dimensions dimensions = new Dimensions(sheet);
    for (List<TurnedStock.Edge> edges : machined.part().turned().orElseThrow().outlines()) {
      List<Tracing.Element> outline =
          Tracing.of(edges.stream().map(edge -> probe(machined, edge)).toList(), GAP);
      dimensions.add(outline);
      sheet.face(bothHalves(Tracing.points(outline)), 0.2);
    }
    machined.part().roots().ifPresent(roots -> threads(machined, roots, sheet));
    if (machined.part().milled().isPresent()) {
      sheet.leaveOut();
    }
    return sheet.finish();
  }

  private static List<Vec2> mirrored(List<Vec2> points) {
    return points.stream().map(point -> new Vec2(point.x(), -point.y())).toList();
  }

  /** The halves of a solid part are one ring, so that no edge runs along the axis. */
  private static List<List<Vec2>> bothHalves(List<Vec2> half) {
    for (int i = 0; i < half.size(); i++) {
      if (half.get(i).y() < Tolerance.JOINT
          && half.get((i + 1) % half.size()).y() < Tolerance.JOINT) {
        List<Vec2> ring = new ArrayList<>(half);
        Collections.rotate(ring, -i - 1);
        List<Vec2> lower = new ArrayList<>(mirrored(ring));
        Collections.reverse(lower);
        ring.addAll(lower);
        return List.of(ring);
      }
    }
    return List.of(half, mirrored(half));
  }

  private static Tracing.Probe probe(Machined machined, TurnedStock.Edge edge) {
    Vec2 middle = edge.from().midway(edge.to());
    Vec2 direction = edge.to().minus(edge.from()).unit();
    List<Carrier> candidates = new ArrayList<>();
    if (edge.move() != Stock.UNCUT
        && machined.simulation().toolOf(edge.move()).orElse(null) instanceof Insert insert) {
      Segment way = machined.toolpath().get(edge.move()).in(Plane.ZX);
      if (way instanceof Line && Math.abs(way.startDirection().cross(direction)) < PARALLEL) {
        candidates.add(new Carrier.Straight(middle, way.startDirection()));
      }
      for (Carrier.Round nose : noses(insert)) {
        Tracing.leftBy(way.shifted(nose.centre()), nose.radius()).stream()
            .filter(curve -> curve instanceof Carrier.Round circle && circle.radius() > GAP)
            .forEach(candidates::add);
      }
    }
    candidates.add(new Carrier.Straight(middle, direction));
    return new Tracing.Probe(List.of(edge.from(), middle, edge.to()), candidates);
  }

  /** The round corners of a tool's outline, or else its sharp tip. */
  private static List<Carrier.Round> noses(Insert insert) {
    List<Carrier.Round> noses = new ArrayList<>();
    List<Vec2> points = insert.cutting();
    for (int i = 2; i < points.size(); i++) {
      Vec2 first = points.get(i - 2);
      Vec2 second = points.get(i - 1);
      Vec2 third = points.get(i);
      if (first.distanceTo(third) < 2 * LONGEST_FACET && !first.coincides(third)) {
        bisector(first, second)
            .intersectNear(bisector(second, third), second)
            .filter(
                centre ->
                    centre.isKnown()
                        && noses.stream().noneMatch(nose -> nose.centre().coincides(centre)))
            .ifPresent(centre -> noses.add(new Carrier.Round(centre, centre.distanceTo(second))));
      }
    }
    return noses.isEmpty() ? List.of(new Carrier.Round(Vec2.ZERO, 0)) : noses;
  }

  private static Carrier bisector(Vec2 one, Vec2 other) {
    return new Carrier.Straight(one.midway(other), other.minus(one).unit().left());
  }

  private static void threads(Machined machined, Section roots, Sheet sheet) {
    for (TurnedStock.Edge edge : roots.outlines().stream().flatMap(List::stream).toList()) {
      Move move = edge.move() == Stock.UNCUT ? null : machined.toolpath().get(edge.move());
      if (move != null
          && move.kind() == MoveKind.THREAD
          && edge.from().distanceTo(edge.to()) > Machined.lead(move)
          && Math.abs(move.in(Plane.ZX).startDirection().cross(edge.to().minus(edge.from()).unit()))
              < PARALLEL) {
        List<Vec2> root = List.of(edge.from(), edge.to());
        sheet.stroke(Figure.Style.THIN, root);
        sheet.stroke(Figure.Style.THIN, mirrored(root));
        root.forEach(end -> sheet.ordinate(1, end));
        Vec2 end = Plane.ZX.project(move.to());
        if (root.stream().anyMatch(point -> point.distanceTo(end) < GAP)) {
          sheet.ordinate(0, end);
        }
        sheet.note(
            mirrored(root).get(0).midway(mirrored(root).get(1)),
            new Vec2(0, -1),
            "P" + Decimals.of(Machined.lead(move)));
      }
    }
  }
}
