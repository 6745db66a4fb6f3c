package org.swarf.stock;

import java.util.stream.IntStream;

/**
 * The places of a tool, as a k-d tree. Node 1 is the root, and the children of node n are 2n and 2n
 * + 1; each has one half of its parent's range of places.
 */
final class PlaceTree {
  /** A range of no more places than this is a leaf. */
  static final int LEAF = 12;

  /** The values of a node: the least X, Y and Z, then the greatest X and Y. */
  static final int BOX = 5;

  private static final int FORKED_NODES = 8;

  /** X, Y and Z of each place, in the tree's order. */
  final double[] places;

  /** The number that each place had before it was sorted. */
  final int[] numbers;

  final double[] boxes;
  final int size;

  /** Takes over an array that begins with so many places. */
  PlaceTree(double[] places, int size) {
    this.places = places;
    this.size = size;
    numbers = IntStream.range(0, size).toArray();
    int nodes = 2;
    for (int range = size; range > LEAF; range = (range + 1) / 2) {
      nodes *= 2;
    }
    boxes = new double[nodes * BOX];
    build(1, 0, size);
  }

  private void build(int node, int from, int to) {
    int widest = measure(node, from, to);
    if (to - from <= LEAF) {
      return;
    }
    int middle = (from + to) >>> 1;
    select(widest, from, to - 1, middle);
    if (node < FORKED_NODES) {
      IntStream.of(0, 1)
          .parallel()
          .forEach(
              half -> build(2 * node + half, half == 0 ? from : middle, half == 0 ? middle : to));
    } else {
      build(2 * node, from, middle);
      build(2 * node + 1, middle, to);
    }
  }

  /** Fills in a node's box, and gives the axis along which it is longest. */
  private int measure(int node, int from, int to) {
    int widest = 0;
    double width = -1;
    for (int axis = 0; axis < 3; axis++) {
      double least = places[3 * from + axis];
      double most = least;
      for (int at = 3 * from + axis; at < 3 * to; at += 3) {
        least = places[at] < least ? places[at] : least;
        most = places[at] > most ? places[at] : most;
      }
      boxes[BOX * node + axis] = least;
      if (axis < 2) {
        boxes[BOX * node + 3 + axis] = most;
      }
      if (most - least > width) {
        width = most - least;
        widest = axis;
      }
    }
    return widest;
  }

  /** Hoare's selection. The pivots are scattered, since a tool's way is anything but random. */
  private void select(int axis, int first, int last, int wanted) {
    for (int round = 1; first < last; round++) {
      int chosen = first + (int) (round * 0x9e3779b1L % (last - first + 1));
      double pivot = places[3 * chosen + axis];
      int left = first;
      int right = last;
      while (left <= right) {
        while (places[3 * left + axis] < pivot) {
          left++;
        }
        while (places[3 * right + axis] > pivot) {
          right--;
        }
        if (left <= right) {
          swap(left++, right--);
        }
      }
      first = right < wanted ? left : first;
      last = wanted < left ? right : last;
    }
  }

  private void swap(int one, int other) {
    for (int axis = 0; axis < 3; axis++) {
      double kept = places[3 * one + axis];
      places[3 * one + axis] = places[3 * other + axis];
      places[3 * other + axis] = kept;
    }
    int number = numbers[one];
    numbers[one] = numbers[other];
    numbers[other] = number;
  }

  /** How far a coordinate lies outside a node's box, along X or Y. */
  double gap(int node, int axis, double place) {
    double below = boxes[BOX * node + axis] - place;
    double above = place - boxes[BOX * node + 3 + axis];
    return positive(below) + positive(above);
  }

  /** The value if it is above 0, else 0; without a branch. */
  static double positive(double value) {
    return 0.5 * (value + Math.abs(value));
  }
}
