package org.swarf.classroom.part;

import java.util.List;
import org.swarf.geometry.Box;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec3;
import org.swarf.stock.Crossing;
import org.swarf.stock.Stock;

/**
 * A surface as small tangent discs around its points, in a tree of boxes that finds the nearest. A
 * disc reaches past its neighbours, so that the discs cover each face right up to its edges.
 */
final class Discs {
  private static final double CELLS_PER_RADIUS = 1.2;
  private static final int LEAF = 16;

  /** A box around the discs of a range, with its two halves unless it is a leaf. */
  private record Node(Box box, int from, int to, Node low, Node high) {
    double distanceTo(Vec3 point) {
      double squared = 0;
      for (int axis = 0; axis < 3; axis++) {
        double gap =
            Math.max(
                0,
                Math.max(
                    box.min().get(axis) - point.get(axis), point.get(axis) - box.max().get(axis)));
        squared += gap * gap;
      }
      return Math.sqrt(squared);
    }
  }

  private final Crossing[] centres;
  private final double radius;
  private final Node root;

  Discs(List<Crossing> crossings, double cell) {
    centres = crossings.toArray(Crossing[]::new);
    radius = CELLS_PER_RADIUS * cell;
    root = build(0, centres.length);
  }

  private Node build(int from, int to) {
    if (to - from <= LEAF) {
      Box box = Box.EMPTY;
      for (int i = from; i < to; i++) {
        Vec3 normal = centres[i].normal();
        Vec3 reach =
            new Vec3(
                    Math.hypot(normal.y(), normal.z()),
                    Math.hypot(normal.x(), normal.z()),
                    Math.hypot(normal.x(), normal.y()))
                .times(radius);
        box =
            box.including(centres[i].point().minus(reach))
                .including(centres[i].point().plus(reach));
      }
      return new Node(box, from, to, null, null);
    }
    int middle = split(from, to);
    Node low = build(from, middle);
    Node high = build(middle, to);
    return new Node(low.box().including(high.box()), from, to, low, high);
  }

  /** Parts a range at the middle of its longest side. */
  private int split(int from, int to) {
    int axis = 0;
    double longest = -1;
    double middle = 0;
    for (int each = 0; each < 3; each++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        least = Math.min(least, centres[i].point().get(each));
        most = Math.max(most, centres[i].point().get(each));
      }
      if (most - least > longest) {
        axis = each;
        longest = most - least;
        middle = (least + most) / 2;
      }
    }
    int border = from;
    for (int i = from; i < to; i++) {
      if (centres[i].point().get(axis) < middle) {
        Crossing lower = centres[i];
        centres[i] = centres[border];
        centres[border++] = lower;
      }
    }
    return border == from || border == to ? (from + to) / 2 : border;
  }

  Skin.Near nearest(Vec3 point) {
    return search(root, point, new Skin.Near(Double.POSITIVE_INFINITY, Stock.UNCUT));
  }

  private Skin.Near search(Node node, Vec3 point, Skin.Near soFar) {
    if (node.distanceTo(point) >= soFar.distance() - Tolerance.JOINT) {
      return soFar;
    }
    if (node.low() != null) {
      boolean lowFirst = node.low().distanceTo(point) <= node.high().distanceTo(point);
      return search(
          lowFirst ? node.high() : node.low(),
          point,
          search(lowFirst ? node.low() : node.high(), point, soFar));
    }
    Skin.Near best = soFar;
    for (int i = node.from(); i < node.to(); i++) {
      Vec3 way = point.minus(centres[i].point());
      double above = way.dot(centres[i].normal().unit());
      double beside = Math.max(0, Math.sqrt(Math.max(0, way.dot(way) - above * above)) - radius);
      double distance = Math.sqrt(above * above + beside * beside);
      if (distance < best.distance()) {
        best = new Skin.Near(distance, centres[i].move());
      }
    }
    return best;
  }
}
