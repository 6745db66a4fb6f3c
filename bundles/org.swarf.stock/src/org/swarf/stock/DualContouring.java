package org.swarf.stock;

import java.util.Arrays;
import org.swarf.geometry.Vec3;

/**
 * Makes a closed mesh of dexels. Each grid edge that leaves the material gives a quadrangle between
 * the four cells around it. A cell's vertex lies nearest to the tangent planes at its edges, which
 * keeps corners sharp. What is thinner than a cell may be lost or thickened.
 */
final class DualContouring {
  /** Draws a vertex to the middle of its crossings where the planes leave it free. */
  private static final double PULL = 0.02;

  /** Keeps the vertices of neighbouring cells apart, in cells. */
  private static final double MARGIN = 0.005;

  private final Grid grid;
  private final int[][][] rays;
  private final Nodes nodes;
  private final Mesh.Builder mesh = new Mesh.Builder();

  /** The vertices of the two slabs of cells that are being joined. */
  private final int[][] vertices;

  /** Where an edge leaves the material, in cells from its first node. */
  private record Crossing(double fraction, Vec3 normal, int move) {}

  DualContouring(Grid grid, int[][][] rays) {
    this.grid = grid;
    this.rays = rays;
    nodes = new Nodes(grid, rays[2]);
    vertices = new int[2][grid.rays(0)];
  }

  Mesh mesh() {
    for (int x = 0; x < grid.size[0] - 1; x++) {
      Arrays.fill(vertices[x & 1], -1);
      for (int y = 0; y < grid.size[1] - 1; y++) {
        column(x, y);
      }
    }
    return mesh.build();
  }

  private void column(int x, int y) {
    for (int along = 0; along < 3; along++) {
      for (int word = 0; word < nodes.words; word++) {
        for (long left = nodes.changes(along, x, y, word); left != 0; left &= left - 1) {
          quadrangle(along, new int[] {x, y, word * Long.SIZE + Long.numberOfTrailingZeros(left)});
        }
      }
    }
  }

  private void quadrangle(int along, int[] node) {
    boolean solid = nodes.isSolid(node[0], node[1], node[2]);
    Crossing crossing = crossing(along, node, solid);
    int[] corners = new int[4];
    for (int i = 0; i < 4; i++) {
      int[] cell = node.clone();
      cell[(along + 1) % 3] -= i == 0 || i == 3 ? 1 : 0;
      cell[(along + 2) % 3] -= i < 2 ? 1 : 0;
      int at = grid.ray(0, cell[1], cell[2]);
      if (vertices[cell[0] & 1][at] < 0) {
        vertices[cell[0] & 1][at] = mesh.vertex(vertex(cell));
      }
      corners[solid ? i : 3 - i] = vertices[cell[0] & 1][at];
    }
    mesh.triangle(corners[0], corners[1], corners[2], crossing.normal(), crossing.move());
    mesh.triangle(corners[0], corners[2], corners[3], crossing.normal(), crossing.move());
  }

  private Crossing crossing(int along, int[] node, boolean solid) {
    int[] ends =
        rays[along][grid.ray(along, node[Grid.rowAxis(along)], node[Grid.columnAxis(along)])];
    int nearest = -1;
    double least = 2;
    for (int at = solid ? Dexel.END : 0; at < ends.length; at += Dexel.SPAN) {
      double off = Math.abs(Dexel.place(ends, at) / grid.cell - node[along] - 0.5);
      if (off < least) {
        least = off;
        nearest = at;
      }
    }
    if (nearest < 0) {
      return new Crossing(solid ? 0 : 1, Vec3.ZERO.with(along, solid ? 1 : -1), Stock.UNCUT);
    }
    return new Crossing(
        Math.max(0, Math.min(1, Dexel.place(ends, nearest) / grid.cell - node[along])),
        new Vec3(
            Dexel.normal(ends, nearest, 0),
            Dexel.normal(ends, nearest, 1),
            Dexel.normal(ends, nearest, 2)),
        Dexel.move(ends, nearest));
  }

  private Vec3 vertex(int[] cell) {
    Vec3 rowX = new Vec3(PULL, 0, 0);
    Vec3 rowY = new Vec3(0, PULL, 0);
    Vec3 rowZ = new Vec3(0, 0, PULL);
    Vec3 target = Vec3.ZERO;
    Vec3 sum = Vec3.ZERO;
    int count = 0;
    int[] node = new int[3];
    for (int edge = 0; edge < 12; edge++) {
      int along = edge / 4;
      System.arraycopy(cell, 0, node, 0, 3);
      node[(along + 1) % 3] += edge & 1;
      node[(along + 2) % 3] += edge >> 1 & 1;
      if ((nodes.changes(along, node[0], node[1], node[2] / Long.SIZE) >>> node[2] & 1) != 0) {
        Crossing crossing = crossing(along, node, nodes.isSolid(node[0], node[1], node[2]));
        Vec3 point =
            new Vec3(node[0] - cell[0], node[1] - cell[1], node[2] - cell[2])
                .with(along, crossing.fraction());
        Vec3 normal = crossing.normal();
        rowX = rowX.plus(normal.times(normal.x()));
        rowY = rowY.plus(normal.times(normal.y()));
        rowZ = rowZ.plus(normal.times(normal.z()));
        target = target.plus(normal.times(normal.dot(point)));
        sum = sum.plus(point);
        count++;
      }
    }
    Vec3 inverseX = rowY.cross(rowZ);
    Vec3 inverseY = rowZ.cross(rowX);
    Vec3 inverseZ = rowX.cross(rowY);
    Vec3 best = sum.times(1.0 / count);
    // The second round takes out nearly all of the pull where the planes do fix the vertex.
    for (int round = 0; round < 2; round++) {
      Vec3 right = target.plus(best.times(PULL));
      best =
          new Vec3(inverseX.dot(right), inverseY.dot(right), inverseZ.dot(right))
              .times(1 / rowX.dot(inverseX));
    }
    return new Vec3(
            cell[0] + inside(best.x()), cell[1] + inside(best.y()), cell[2] + inside(best.z()))
        .times(grid.cell)
        .plus(grid.origin);
  }

  private static double inside(double fraction) {
    return Math.max(MARGIN, Math.min(1 - MARGIN, fraction));
  }
}
