package org.swarf.stock;

/** A coarse upper bound of the material, which spares a tool the rays that run through air. */
final class Ceiling {
  private static final int TILE_BITS = 2;

  private final Grid grid;
  private final int width;
  private final double[] tops;

  /** Material between the vertical rays shows as an end of a level one, so those count too. */
  Ceiling(Grid grid, int[][][] rays) {
    this.grid = grid;
    width = (grid.size[1] >> TILE_BITS) + 1;
    tops = new double[((grid.size[0] >> TILE_BITS) + 1) * width];
    for (int along = 0; along < 3; along++) {
      for (int row = 0; row < grid.size[Grid.rowAxis(along)]; row++) {
        take(along, row, rays[along]);
      }
    }
  }

  private void take(int along, int row, int[][] rays) {
    for (int column = 0; column < grid.size[Grid.columnAxis(along)]; column++) {
      int[] ends = rays[grid.ray(along, row, column)];
      for (int at = 0; at < ends.length; at += Dexel.END) {
        double place = Dexel.place(ends, at);
        int node = along == 2 ? column : grid.before(along, place);
        int tile = along == 0 ? tile(node, row) : tile(row, node);
        double top = along == 2 ? place : (column + 0.5) * grid.cell;
        if (top > tops[tile]) {
          tops[tile] = top;
        }
      }
    }
  }

  private int tile(int x, int y) {
    return (x >> TILE_BITS) * width + (y >> TILE_BITS);
  }

  /** A height that no material under a sweep reaches. */
  double under(Sweep sweep) {
    double top = 0;
    int firstY = Math.max(0, grid.after(sweep.min[1]) - 2) >> TILE_BITS;
    int lastY = grid.before(1, sweep.max[1] + grid.cell) >> TILE_BITS;
    int lastX = grid.before(0, sweep.max[0] + grid.cell) >> TILE_BITS;
    for (int x = Math.max(0, grid.after(sweep.min[0]) - 2) >> TILE_BITS; x <= lastX; x++) {
      for (int y = firstY; y <= lastY; y++) {
        top = tops[x * width + y] > top ? tops[x * width + y] : top;
      }
    }
    return top + Dexel.FILM;
  }
}
