package org.swarf.stock;

import java.util.Arrays;

/**
 * The material along one ray, as an array of its ends in rising order. An end is three numbers: its
 * place, its outward normal and the move that made it.
 */
final class Dexel {
  static final int END = 3;
  static final int SPAN = 2 * END;
  static final int[] EMPTY = {};

  /** Less than this is neither cut nor left standing. */
  static final double FILM = 2e-4;

  private static final int UNIT = 511;
  private static final int BITS = 10;

  private Dexel() {}

  static int[] solid(int along, double from, double to) {
    int[] ends = new int[SPAN];
    set(ends, 0, from, normalAlong(along, false), Stock.UNCUT);
    set(ends, END, to, normalAlong(along, true), Stock.UNCUT);
    return ends;
  }

  static double place(int[] ends, int at) {
    return Float.intBitsToFloat(ends[at]);
  }

  static double normal(int[] ends, int at, int axis) {
    return ((ends[at + 1] >> BITS * axis & (1 << BITS) - 1) - UNIT) / (double) UNIT;
  }

  static int move(int[] ends, int at) {
    return ends[at + 2];
  }

  static int pack(double x, double y, double z) {
    return (int) (x * UNIT + UNIT + 0.5)
        | (int) (y * UNIT + UNIT + 0.5) << BITS
        | (int) (z * UNIT + UNIT + 0.5) << 2 * BITS;
  }

  static int normalAlong(int axis, boolean positive) {
    int sign = positive ? 1 : -1;
    return pack(axis == 0 ? sign : 0, axis == 1 ? sign : 0, axis == 2 ? sign : 0);
  }

  /** The first span that reaches into a range, or -1. */
  static int overlap(int[] ends, double from, double to) {
    int start = 0;
    // A ray that grazes the scallops of a finishing pass has hundreds of spans.
    for (int beyond = ends.length; beyond - start > 4 * SPAN; ) {
      int middle = (start + beyond) / (2 * SPAN) * SPAN;
      if (place(ends, middle) > from) {
        beyond = middle;
      } else {
        start = middle;
      }
    }
    for (int at = start; at < ends.length; at += SPAN) {
      if (place(ends, at + END) > from + FILM) {
        return place(ends, at) < to - FILM ? at : -1;
      }
    }
    return -1;
  }

  /**
   * Takes out what the sweep's last ray met.
   *
   * @param first the first span that it overlaps
   * @param own whether the array may be changed in place
   */
  static int[] without(int[] ends, int first, Sweep sweep, int move, boolean own) {
    int last = first;
    while (last + SPAN < ends.length && place(ends, last + SPAN) < sweep.leaves - FILM) {
      last += SPAN;
    }
    boolean head = place(ends, first) < sweep.enters - FILM;
    boolean tail = place(ends, last + END) > sweep.leaves + FILM;
    int before = first + (head ? END : 0);
    int after = ends.length - last - (tail ? END : SPAN);
    int size = before + (head ? END : 0) + (tail ? END : 0) + after;
    int[] left = ends;
    if (!own || size != ends.length) {
      left = new int[size];
      System.arraycopy(ends, 0, left, 0, before);
      System.arraycopy(ends, ends.length - after, left, size - after, after);
    }
    if (head) {
      set(left, before, sweep.enters, sweep.normal(true), move);
    }
    if (tail) {
      set(left, size - after - END, sweep.leaves, sweep.normal(false), move);
    }
    return left;
  }

  /**
   * What a ray holds below a place. A new end is provisional, and must be cut again.
   *
   * @param own whether the array may be changed in place
   */
  static int[] below(int[] ends, double place, boolean own) {
    int size = ends.length;
    while (size > 0 && place(ends, size - SPAN) >= place) {
      size -= SPAN;
    }
    int[] left = own && size == ends.length ? ends : Arrays.copyOf(ends, size);
    if (size > 0 && place(left, size - END) > place) {
      set(left, size - END, place, 0, Stock.UNCUT);
    }
    return left;
  }

  /** The same for spans that all lie in the ray's material. */
  static int[] within(int[] ends, Spans spans) {
    int size = spans.count() * SPAN;
    boolean same = size == ends.length;
    for (int span = 0; same && span < spans.count(); span++) {
      same =
          place(ends, span * SPAN) == spans.from(span)
              && place(ends, span * SPAN + END) == spans.to(span);
    }
    if (same) {
      return ends;
    }
    int[] left = size == 0 ? EMPTY : new int[size];
    for (int at = 0, old = 0; at < size; at += END) {
      double place = at % SPAN == 0 ? spans.from(at / SPAN) : spans.to(at / SPAN);
      while (place(ends, old + END) < spans.to(at / SPAN)) {
        old += SPAN;
      }
      if (place == place(ends, old + at % SPAN)) {
        System.arraycopy(ends, old + at % SPAN, left, at, END);
      } else {
        set(left, at, place, 0, Stock.UNCUT);
      }
    }
    return left;
  }

  /** What two rays both hold. Of two ends at one place, the second ray's is kept. */
  static int[] common(int[] one, int[] other) {
    int[] both = new int[one.length + other.length];
    int size = 0;
    for (int a = 0, b = 0; a < one.length && b < other.length; ) {
      boolean entersOne = place(one, a) > place(other, b) + FILM;
      boolean leavesOne = place(one, a + END) < place(other, b + END) - FILM;
      System.arraycopy(entersOne ? one : other, entersOne ? a : b, both, size, END);
      System.arraycopy(leavesOne ? one : other, (leavesOne ? a : b) + END, both, size + END, END);
      size += place(both, size + END) > place(both, size) + FILM ? SPAN : 0;
      a += leavesOne ? SPAN : 0;
      b += leavesOne ? 0 : SPAN;
    }
    return Arrays.copyOf(both, size);
  }

  static int[] uncut(int[] ends) {
    int[] copy = ends.clone();
    for (int at = 0; at < copy.length; at += END) {
      copy[at + 2] = Stock.UNCUT;
    }
    return copy;
  }

  static void set(int[] ends, int at, double place, int normal, int move) {
    ends[at] = Float.floatToRawIntBits((float) place);
    ends[at + 1] = normal;
    ends[at + 2] = move;
  }
}
