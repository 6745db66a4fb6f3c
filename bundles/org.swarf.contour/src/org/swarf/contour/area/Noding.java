package org.swarf.contour.area;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.kdtree.KdTree;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Cancellation;
import org.swarf.geometry.Line;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;

/**
 * Cuts curves wherever they cross or touch, so that the pieces meet only at their ends. Cuts closer
 * together than the snap distance share one node.
 */
final class Noding {
  /** The usual snap distance: far above rounding noise, and far below any machine's step. */
  static final double SNAP = 1e-6;

  /**
   * A stretch of a curve between two nodes.
   *
   * @param shape on the exact curve, so its ends may miss the nodes by the snap distance
   * @param curve the index of the curve that it is cut from
   */
  record Piece(Segment shape, Vec2 from, Vec2 to, Vec2 middle, int curve) {
    Piece reversed() {
      return new Piece(shape.reversed(), to, from, middle, curve);
    }

    Segment snapped() {
      return Chains.withEnds(shape, from, to);
    }

    Vec2 direction() {
      return shape instanceof Arc arc
          ? shape.startDirection().rotated(arc.sweep() / 2)
          : shape.startDirection();
    }
  }

  private record Cut(double place, Vec2 node) {}

  private final List<Segment> curves;
  private final double snap;
  private final KdTree nodes;
  private final List<List<Cut>> cuts = new ArrayList<>();

  private Noding(List<Segment> curves, double snap) {
    this.curves = curves;
    this.snap = snap;
    nodes = new KdTree(snap);
    // Filled in the order of the curves, the tree would be a list.
    List<Segment> mixed = new ArrayList<>(curves);
    Collections.shuffle(mixed, new Random(0));
    mixed.forEach(curve -> node(curve.start()));
    for (Segment curve : curves) {
      cuts.add(
          new ArrayList<>(
              List.of(
                  new Cut(0, node(curve.start())), new Cut(curve.length(), node(curve.end())))));
    }
  }

  /** The pieces of all curves, in the curves' order. */
  static List<Piece> of(List<Segment> curves, double snap) {
    Noding noding = new Noding(curves, snap);
    noding.cutAll();
    return noding.pieces();
  }

  /** The pieces of a chain, cut where other curves meet it. */
  static List<Segment> cut(List<Segment> chain, List<Segment> knives) {
    List<Envelope> boxes = knives.stream().map(knife -> box(knife, SNAP)).toList();
    List<Segment> pieces = new ArrayList<>();
    for (Segment shape : chain) {
      Envelope box = box(shape, SNAP);
      TreeSet<Double> places = new TreeSet<>();
      for (int i = 0; i < knives.size(); i++) {
        if (box.intersects(boxes.get(i))) {
          meetings(shape, knives.get(i), SNAP)
              .forEach(point -> places.add(Chains.along(shape, point)));
        }
      }
      double from = 0;
      for (double place : places) {
        if (place - from > SNAP && shape.length() - place > SNAP) {
          pieces.add(Chains.part(shape, from, place));
          from = place;
        }
      }
      pieces.add(from == 0 ? shape : Chains.part(shape, from, shape.length()));
    }
    return pieces;
  }

  /** Gathers the pieces that lie on top of each other, whichever way they run. */
  static List<List<Piece>> stacks(List<Piece> pieces, double snap) {
    Map<Set<Vec2>, List<List<Piece>>> byEnds = new HashMap<>();
    List<List<Piece>> stacks = new ArrayList<>();
    for (Piece piece : pieces) {
      List<List<Piece>> alike =
          byEnds.computeIfAbsent(
              Set.copyOf(List.of(piece.from(), piece.to())), ends -> new ArrayList<>());
      Optional<List<Piece>> stack =
          alike.stream()
              .filter(known -> known.get(0).middle().distanceTo(piece.middle()) <= 2 * snap)
              .findFirst();
      if (stack.isPresent()) {
        stack.get().add(piece);
      } else {
        alike.add(new ArrayList<>(List.of(piece)));
        stacks.add(alike.get(alike.size() - 1));
      }
    }
    return stacks;
  }

  private static Envelope box(Segment shape, double margin) {
    Envelope box = Chains.bounds(shape);
    box.expandBy(margin);
    return box;
  }

  private static List<Vec2> meetings(Segment one, Segment other, double snap) {
    List<Vec2> points = new ArrayList<>(one.carrierAtStart().intersect(other.carrierAtStart()));
    // Where curves overlap, the ends of the overlap are the cuts.
    points.addAll(List.of(one.start(), one.end(), other.start(), other.end()));
    points.removeIf(point -> !(one.distanceTo(point) <= snap && other.distanceTo(point) <= snap));
    return points;
  }

  private void cutAll() {
    List<Envelope> boxes = curves.stream().map(curve -> box(curve, snap)).toList();
    int[] order =
        IntStream.range(0, curves.size())
            .boxed()
            .sorted(Comparator.comparingDouble(index -> boxes.get(index).getMinX()))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int i = 0; i < order.length; i++) {
      Cancellation.poll();
      Envelope box = boxes.get(order[i]);
      for (int j = i + 1; j < order.length && boxes.get(order[j]).getMinX() <= box.getMaxX(); j++) {
        if (box.intersects(boxes.get(order[j]))) {
          cutPair(order[i], order[j]);
        }
      }
    }
  }

  private void cutPair(int one, int other) {
    for (Vec2 point : meetings(curves.get(one), curves.get(other), snap)) {
      Vec2 node = node(point);
      cuts.get(one).add(new Cut(Chains.along(curves.get(one), point), node));
      cuts.get(other).add(new Cut(Chains.along(curves.get(other), point), node));
    }
  }

  private Vec2 node(Vec2 point) {
    Coordinate known = nodes.insert(new Coordinate(point.x(), point.y())).getCoordinate();
    return new Vec2(known.x, known.y);
  }

  private List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    for (int curve = 0; curve < curves.size(); curve++) {
      List<Cut> along = cuts.get(curve);
      // The end stays last among cuts at the same place, so that curves that met still do.
      along.add(along.remove(1));
      along.sort(Comparator.comparingDouble(Cut::place));
      Cut from = along.get(0);
      for (Cut to : along) {
        double length = to.place() - from.place();
        if (length > 8 * snap || !to.node().equals(from.node())) {
          Segment shape =
              length > Tolerance.ZERO / 100
                  ? Chains.part(curves.get(curve), from.place(), to.place())
                  : new Line(from.node(), to.node());
          pieces.add(new Piece(shape, from.node(), to.node(), Chains.middle(shape), curve));
        }
        from = to;
      }
    }
    return pieces;
  }
}
