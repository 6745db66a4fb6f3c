package org.swarf.stock;

/**
 * Which nodes of a grid lie in the material, as a column of bits for each vertical ray. Where two
 * nodes touch only across the diagonal of a square, a third is filled in: four faces would
 * otherwise meet in one edge.
 */
final class Nodes {
  final int words;
  private final int[] strides;
  private final long[] bits;

  Nodes(Grid grid, int[][] vertical) {
    words = grid.size[2] / Long.SIZE + 1;
    strides = new int[] {grid.size[1] * words, words};
    bits = new long[(vertical.length + grid.size[1] + 2) * words];
    for (int ray = 0; ray < vertical.length; ray++) {
      int[] ends = vertical[ray];
      for (int at = 0; at < ends.length; at += Dexel.SPAN) {
        int last = grid.before(2, Dexel.place(ends, at + Dexel.END));
        for (int z = grid.after(Dexel.place(ends, at)); z <= last; z++) {
          bits[ray * words + z / Long.SIZE] |= 1L << z;
        }
      }
    }
    boolean filled;
    do {
      filled = false;
      for (int at = 0; at < vertical.length * words; at++) {
        filled |= fill(at);
      }
    } while (filled);
  }

  private boolean fill(int at) {
    int x = at + strides[0];
    int y = at + strides[1];
    long level = diagonal(bits[at], bits[x], bits[y], bits[x + strides[1]]);
    bits[at] |= level;
    bits[x] |= level;
    long any = level;
    for (int stride : strides) {
      long upright = diagonal(bits[at], bits[at + stride], above(at), above(at + stride));
      bits[at] |= upright;
      bits[at + stride] |= upright;
      any |= upright;
    }
    return any != 0;
  }

  private static long diagonal(long corner, long next, long other, long opposite) {
    return (corner ^ next) & (corner ^ other) & ~(corner ^ opposite);
  }

  private long above(int at) {
    return bits[at] >>> 1 | bits[at + 1] << Long.SIZE - 1;
  }

  boolean isSolid(int x, int y, int z) {
    return (bits[x * strides[0] + y * strides[1] + z / Long.SIZE] >>> z & 1) != 0;
  }

  /** The nodes in a word of a column that differ from their next neighbour along an axis. */
  long changes(int along, int x, int y, int word) {
    int at = x * strides[0] + y * strides[1] + word;
    return bits[at] ^ (along == 2 ? above(at) : bits[at + strides[along]]);
  }
}
