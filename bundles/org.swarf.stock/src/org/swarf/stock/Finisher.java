package org.swarf.stock;

import static org.swarf.stock.PlaceTree.positive;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.swarf.geometry.Vec3;

/**
 * Cuts a {@link Finishing} ray by ray, where a {@link Carver} goes pass by pass.
 *
 * <p>Thousands of passes cross each ray, and only a few leave an end on it. A search of the tree
 * takes from the ray what a slightly smaller tool reaches at any place, and notes the places at
 * which a slightly larger one still meets what is left. The chords at those places are then cut
 * exactly and in their order, which replaces every provisional end. The ray comes out as from a
 * carver, with one exception: a long chain of cuts that each go less than {@link Dexel#FILM} deeper
 * than the last may stop at another link, within that film.
 */
final class Finisher {
  private static final Vec3 UP = new Vec3(0, 0, 1);

  private final Grid grid;
  private final int[][][] rays;
  private final boolean[][] own;
  private final Finishing passes;
  private final PlaceTree tree;
  private final double[] places;
  private final Zone[] zones;

  private final double flat;

  /** The squares of how far the two tools reach round their disc. */
  private final double inner;

  private final double outer;

  private final Sweep sweep = new Sweep();

  /** What the smaller tool leaves of a level ray's whole line, and of its material. */
  private final Spans unreached = new Spans();

  private final Spans left = new Spans();

  private int[] noted = new int[256];
  private int notedCount;
  private int[] chords = new int[512];

  /** The ray: its axis, and its place on the two others. */
  private int along;

  private double first;
  private double second;

  /** What the smaller tool leaves of a vertical ray ends here, and the place that reached it. */
  private double top;

  private int deepest;

  Finisher(Grid grid, int[][][] rays, boolean[][] own, Finishing passes, PlaceTree tree) {
    this.grid = grid;
    this.rays = rays;
    this.own = own;
    this.passes = passes;
    this.tree = tree;
    places = tree.places;
    zones =
        Stream.of(passes.cutter.flutes(), passes.cutter.shank())
            .flatMap(List::stream)
            .toArray(Zone[]::new);
    flat = passes.flat;
    inner = passes.innerRadius() * passes.innerRadius();
    outer = passes.outerRadius() * passes.outerRadius();
  }

  /** Cuts one row of the rays along an axis. */
  void cut(int axis, int row) {
    along = axis;
    first = row * grid.cell;
    double reach = flat + passes.outerRadius();
    if (tree.gap(1, Grid.rowAxis(axis), first) >= reach) {
      return;
    }
    int across = Grid.columnAxis(axis);
    int last =
        axis == 2 ? grid.before(1, tree.boxes[PlaceTree.BOX + 4] + reach) : grid.size[across] - 1;
    unreached.setAll();
    for (int column = grid.after(tree.boxes[PlaceTree.BOX + across] - reach);
        column <= last;
        column++) {
      int ray = grid.ray(axis, row, column);
      second = column * grid.cell;
      notedCount = 0;
      if (rays[axis][ray].length > 0) {
        if (axis == 2) {
          vertical(ray);
        } else {
          level(ray);
        }
      }
    }
  }

  private static double topOf(int[] ends) {
    return ends.length == 0 ? Double.NEGATIVE_INFINITY : Dexel.place(ends, ends.length - Dexel.END);
  }

  private void vertical(int ray) {
    int[] ends = rays[2][ray];
    double before = topOf(ends);
    top = before;
    // The place that went deepest on the ray before is a good first guess.
    lower(deepest);
    if (distanceDown(1) < outer) {
      searchDown(1, 0, tree.size);
    }
    int count = 0;
    for (int i = 0; i < notedCount; i++) {
      if (distanceDownTo(noted[i]) < outer) {
        count = addChords(noted[i], count);
      }
    }
    if (top < before) {
      store(ray, Dexel.below(ends, top, own[2][ray]));
    }
    replay(ray, count);
  }

  /** The squared distance of a point from a tool's disc and what is above it. */
  private double distance(double x, double y, double below) {
    double down = positive(below);
    return beyondDisc(x * x + y * y) + down * down;
  }

  private double beyondDisc(double squared) {
    if (flat == 0) {
      return squared;
    }
    double beyond = positive(Math.sqrt(squared) - flat);
    return beyond * beyond;
  }

  /** That of the ray's top from the tool at a place. */
  private double distanceDownTo(int place) {
    return distance(
        places[3 * place] - first, places[3 * place + 1] - second, places[3 * place + 2] - top);
  }

  /** No place in a node is nearer than this. */
  private double distanceDown(int node) {
    return distance(
        tree.gap(node, 0, first),
        tree.gap(node, 1, second),
        tree.boxes[PlaceTree.BOX * node + 2] - top);
  }

  private void lower(int place) {
    if (distanceDownTo(place) < inner) {
      double beside = distance(places[3 * place] - first, places[3 * place + 1] - second, 0);
      top = places[3 * place + 2] - Math.sqrt(inner - beside);
      deepest = place;
    }
  }

  private void searchDown(int node, int from, int to) {
    if (to - from <= PlaceTree.LEAF) {
      for (int place = from; place < to; place++) {
        if (distanceDownTo(place) < outer) {
          note(place);
          lower(place);
        }
      }
      return;
    }
    int middle = (from + to) >>> 1;
    double one = distanceDown(2 * node);
    double other = distanceDown(2 * node + 1);
    if (other < one && other < outer) {
      searchDown(2 * node + 1, middle, to);
    }
    if (one < outer) {
      searchDown(2 * node, from, middle);
    }
    if (other >= one && other < outer) {
      searchDown(2 * node + 1, middle, to);
    }
  }

  /** The layers are cut upwards, so what the smaller tool has reached below is reached here too. */
  private void level(int ray) {
    int[] ends = rays[along][ray];
    left.setCommon(ends, unreached);
    searchLevel(1, 0, tree.size, distanceAcross(1, 0));
    int count = 0;
    for (int i = 0; i < notedCount; i++) {
      if (meetsLeft(noted[i])) {
        count = addChords(noted[i], count);
      }
    }
    store(ray, Dexel.within(ends, left));
    replay(ray, count);
  }

  /** That of a level ray's points that are at least a gap ahead of a place or behind it. */
  private double distanceAcrossTo(int place, double gap) {
    return distance(places[3 * place + 1 - along] - first, gap, places[3 * place + 2] - second);
  }

  private double distanceAcross(int node, double gap) {
    return distance(
        tree.gap(node, 1 - along, first), gap, tree.boxes[PlaceTree.BOX * node + 2] - second);
  }

  private boolean meetsLeft(int place) {
    double middle = places[3 * place + along];
    return distanceAcrossTo(place, left.distanceTo(middle, middle)) < outer;
  }

  private void searchLevel(int node, int from, int to, double across) {
    if (across >= outer || left.count() == 0) {
      return;
    }
    int box = PlaceTree.BOX * node + along;
    double gap = left.distanceTo(tree.boxes[box], tree.boxes[box + 3]);
    if (distanceAcross(node, gap) >= outer) {
      return;
    }
    if (to - from <= PlaceTree.LEAF) {
      for (int place = from; place < to; place++) {
        if (distanceAcrossTo(place, gap) < outer && meetsLeft(place)) {
          note(place);
          clear(place);
        }
      }
      return;
    }
    int middle = (from + to) >>> 1;
    double one = distanceAcross(2 * node, 0);
    double other = distanceAcross(2 * node + 1, 0);
    if (other < one) {
      searchLevel(2 * node + 1, middle, to, other);
    }
    searchLevel(2 * node, from, middle, one);
    if (other >= one) {
      searchLevel(2 * node + 1, middle, to, other);
    }
  }

  private void clear(int place) {
    double side = places[3 * place + 1 - along] - first;
    double down = positive(places[3 * place + 2] - second);
    double width = flat + Math.sqrt(inner - down * down);
    if (width > Math.abs(side)) {
      double half = Math.sqrt(width * width - side * side);
      double middle = places[3 * place + along];
      left.remove(middle - half, middle + half);
      unreached.remove(middle - half, middle + half);
    }
  }

  private void note(int place) {
    if (notedCount == noted.length) {
      noted = Arrays.copyOf(noted, 2 * notedCount);
      chords = new int[2 * noted.length];
    }
    noted[notedCount++] = place;
  }

  private int addChords(int place, int count) {
    chords[count] = passes.firstChordAt(tree.numbers[place]);
    chords[count + 1] = passes.lastChordAt(tree.numbers[place]);
    return count + 2;
  }

  private void replay(int ray, int count) {
    Arrays.sort(chords, 0, count);
    for (int i = 0; i < count; i++) {
      if (i == 0 || chords[i] != chords[i - 1]) {
        cutExactly(ray, chords[i]);
      }
    }
  }

  private void cutExactly(int ray, int chord) {
    Vec3 from = passes.tip(chord, 0);
    Vec3 to = passes.tip(chord, 1);
    double lowest = from.z() < to.z() ? from.z() : to.z();
    double highest = from.z() < to.z() ? to.z() : from.z();
    // No cut goes as little as half a film deep.
    double ceiling = along == 2 ? topOf(rays[2][ray]) - Dexel.FILM / 2 : second + Dexel.FILM;
    double floor = along == 2 ? Double.NEGATIVE_INFINITY : second - Dexel.FILM;
    for (Zone zone : zones) {
      if (lowest + zone.bottom() > ceiling || highest + zone.top() < floor) {
        continue;
      }
      sweep.set(zone, from, to, UP);
      if (sweep.meets(along, first, second)) {
        int[] ends = rays[along][ray];
        int span = Dexel.overlap(ends, sweep.enters, sweep.leaves);
        if (span >= 0) {
          store(ray, Dexel.without(ends, span, sweep, passes.move(chord), own[along][ray]));
        }
      }
    }
  }

  private void store(int ray, int[] ends) {
    if (ends != rays[along][ray]) {
      rays[along][ray] = ends;
      own[along][ray] = true;
    }
  }
}
