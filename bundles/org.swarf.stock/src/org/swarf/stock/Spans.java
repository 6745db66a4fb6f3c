package org.swarf.stock;

import java.util.Arrays;

/** Stretches of a line that do not touch, in rising order. An instance is reused. */
final class Spans {
  private double[] ends = new double[64];
  private int size;

  void setAll() {
    size = 0;
    add(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Becomes what a ray's material and other spans have in common. */
  void setCommon(int[] ray, Spans other) {
    size = 0;
    for (int a = 0, b = 0; a < ray.length && b < other.size; ) {
      double from = Math.max(Dexel.place(ray, a), other.ends[b]);
      double leaves = Dexel.place(ray, a + Dexel.END);
      double to = Math.min(leaves, other.ends[b + 1]);
      if (from < to) {
        add(from, to);
      }
      if (leaves == to) {
        a += Dexel.SPAN;
      } else {
        b += 2;
      }
    }
  }

  private void add(double from, double to) {
    makeRoom();
    ends[size++] = from;
    ends[size++] = to;
  }

  private void makeRoom() {
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, 2 * size);
    }
  }

  int count() {
    return size / 2;
  }

  double from(int span) {
    return ends[2 * span];
  }

  double to(int span) {
    return ends[2 * span + 1];
  }

  /** The index of the start of the first span that ends after a place. */
  private int after(double place) {
    int low = 0;
    for (int high = size / 2; low < high; ) {
      int middle = (low + high) >>> 1;
      if (ends[2 * middle + 1] > place) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return 2 * low;
  }

  /** How far a range is from the nearest span. */
  double distanceTo(double from, double to) {
    int at = after(from);
    double before = at > 0 ? from - ends[at - 1] : Double.POSITIVE_INFINITY;
    double behind = at < size ? PlaceTree.positive(ends[at] - to) : Double.POSITIVE_INFINITY;
    return before < behind ? before : behind;
  }

  void remove(double from, double to) {
    int first = after(from);
    int beyond = first;
    while (beyond < size && ends[beyond] < to) {
      beyond += 2;
    }
    if (beyond == first) {
      return;
    }
    double head = ends[first];
    double tail = ends[beyond - 1];
    int rest = first + (head < from ? 2 : 0) + (tail > to ? 2 : 0);
    if (rest != beyond) {
      makeRoom();
      System.arraycopy(ends, beyond, ends, rest, size - beyond);
      size += rest - beyond;
    }
    if (head < from) {
      ends[first + 1] = from;
    }
    if (tail > to) {
      ends[rest - 2] = to;
      ends[rest - 1] = tail;
    }
  }
}
