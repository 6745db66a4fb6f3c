package org.swarf.stock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.swarf.geometry.Box;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;

/** Sends the rays of a grid through a body of revolution about Z. */
final class TurnedRays {
  /** Where a ray passes an edge of the section. */
  private record End(double place, Vec3 normal, int move) {}

  private final List<TurnedStock.Edge> edges;

  TurnedRays(List<List<TurnedStock.Edge>> section) {
    edges = section.stream().flatMap(List::stream).toList();
  }

  Box bounds() {
    Box box = edges.isEmpty() ? new Box(Vec3.ZERO, Vec3.ZERO) : Box.EMPTY;
    for (TurnedStock.Edge edge : edges) {
      Vec2 point = edge.from();
      box =
          box.including(new Vec3(point.y(), point.y(), point.x()))
              .including(new Vec3(-point.y(), -point.y(), point.x()));
    }
    return box;
  }

  void fill(Grid grid, int along, int[][] rays) {
    int u = Grid.rowAxis(along);
    int v = Grid.columnAxis(along);
    for (int ray = 0; ray < rays.length; ray++) {
      Vec3 point =
          grid.origin
              .plus(
                  Vec3.ZERO
                      .with(u, ray / grid.size[v])
                      .with(v, ray % grid.size[v])
                      .times(grid.cell))
              .with(along, 0);
      List<End> ends = along == 2 ? axial(point) : across(point, along);
      ends.sort(Comparator.comparingDouble(End::place));
      rays[ray] = new int[ends.size() * Dexel.END];
      for (int i = 0; i < ends.size(); i++) {
        End end = ends.get(i);
        Dexel.set(
            rays[ray],
            i * Dexel.END,
            end.place() - grid.origin.get(along),
            Dexel.pack(end.normal().x(), end.normal().y(), end.normal().z()),
            end.move());
      }
    }
  }

  private List<End> axial(Vec3 point) {
    double radius = point.length();
    List<End> ends = new ArrayList<>();
    for (TurnedStock.Edge edge : edges) {
      if (edge.from().y() <= radius != edge.to().y() <= radius) {
        Vec2 way = edge.to().minus(edge.from());
        ends.add(
            end(
                edge,
                point.with(2, edge.from().x() + way.x() * (radius - edge.from().y()) / way.y()),
                2));
      }
    }
    return ends;
  }

  private List<End> across(Vec3 point, int along) {
    double off = point.get(Grid.rowAxis(along));
    List<End> ends = new ArrayList<>();
    for (TurnedStock.Edge edge : edges) {
      if (edge.from().x() <= point.z() != edge.to().x() <= point.z()) {
        Vec2 way = edge.to().minus(edge.from());
        double radius = edge.from().y() + way.y() * (point.z() - edge.from().x()) / way.x();
        double half = Math.sqrt(radius * radius - off * off);
        if (half > 0) {
          ends.add(end(edge, point.with(along, -half), along));
          ends.add(end(edge, point.with(along, half), along));
        }
      }
    }
    return ends;
  }

  private static End end(TurnedStock.Edge edge, Vec3 point, int along) {
    Vec2 outwards = edge.from().minus(edge.to()).unit().left();
    return new End(
        point.get(along),
        Plane.XY.lift(Vec2.polar(outwards.y(), Plane.XY.project(point).angle()), outwards.x()),
        edge.move());
  }
}
