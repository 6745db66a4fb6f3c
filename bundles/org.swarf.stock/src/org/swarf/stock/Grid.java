package org.swarf.stock;

import org.swarf.geometry.Box;
import org.swarf.geometry.Vec3;

/**
 * The nodes that rays run through. Node i of an axis lies at i cells from the origin, and the
 * outermost nodes lie outside the blank.
 */
final class Grid {
  /** Keeps the nodes off the round coordinates where walls lie. */
  private static final double LEAD = 0.5137;

  final double cell;
  final Vec3 origin;
  final Vec3 low;
  final Vec3 high;
  final int[] size = new int[3];
  private final double perCell;

  Grid(Box blank, double cell) {
    this.cell = cell;
    perCell = 1 / cell;
    Vec3 extent = blank.max().minus(blank.min());
    // The top is where most cuts begin, so it lies midway between two layers.
    low =
        new Vec3(
            LEAD * cell, LEAD * cell, (Math.ceil(extent.z() / cell) + LEAD) * cell - extent.z());
    high = low.plus(extent);
    origin = blank.min().minus(low);
    for (int k = 0; k < 3; k++) {
      size[k] = (int) (high.get(k) / cell) + 2;
    }
  }

  /** The axis that numbers the rows of the rays along an axis. */
  static int rowAxis(int along) {
    return along == 0 ? 1 : 0;
  }

  /** The axis that numbers the rays within a row. */
  static int columnAxis(int along) {
    return along == 2 ? 1 : 2;
  }

  int rays(int along) {
    return size[rowAxis(along)] * size[columnAxis(along)];
  }

  int ray(int along, int row, int column) {
    return row * size[columnAxis(along)] + column;
  }

  /** The first node at or after a place. */
  int after(double place) {
    return Math.max(0, (int) Math.ceil(place * perCell));
  }

  /** The last node at or before a place. */
  int before(int axis, double place) {
    return Math.min(size[axis] - 1, (int) Math.floor(place * perCell));
  }
}
