package org.swarf.stock;

import java.util.List;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;

/** Turns the outlines of a section into a closed mesh about Z. */
final class Revolution {
  private static final int SECTORS = 240;

  private Revolution() {}

  static Mesh of(List<List<TurnedStock.Edge>> outlines) {
    Mesh.Builder mesh = new Mesh.Builder();
    for (List<TurnedStock.Edge> outline : outlines) {
      List<int[]> circles = outline.stream().map(edge -> circle(mesh, edge.from())).toList();
      for (int i = 0; i < outline.size(); i++) {
        band(mesh, outline.get(i), circles.get(i), circles.get((i + 1) % circles.size()));
      }
    }
    return mesh.build();
  }

  /** On the axis, all its vertices are one. */
  private static int[] circle(Mesh.Builder mesh, Vec2 point) {
    int[] vertices = new int[SECTORS];
    for (int i = 0; i < SECTORS; i++) {
      vertices[i] =
          i > 0 && point.y() < Tolerance.POINT ? vertices[0] : mesh.vertex(turned(point, i));
    }
    return vertices;
  }

  private static void band(Mesh.Builder mesh, TurnedStock.Edge edge, int[] from, int[] to) {
    Vec2 outwards = edge.from().minus(edge.to()).unit().left();
    for (int i = 0; i < SECTORS; i++) {
      int next = (i + 1) % SECTORS;
      Vec3 normal = turned(outwards, i + 0.5);
      if (from[i] != from[next]) {
        mesh.triangle(from[i], to[i], from[next], normal, edge.move());
      }
      if (to[i] != to[next]) {
        mesh.triangle(from[next], to[i], to[next], normal, edge.move());
      }
    }
  }

  private static Vec3 turned(Vec2 point, double sector) {
    return Plane.XY.lift(Vec2.polar(point.y(), Arc.TURN * sector / SECTORS), point.x());
  }
}
