package org.swarf.stock;

import java.util.Arrays;
import java.util.List;
import org.swarf.geometry.Vec3;

/**
 * Many short passes of one upright ball or bull-nose cutter, gathered to be cut at once by {@link
 * Finisher}s. They are kept as chords, and as places of the centre of its {@link Nose} along those,
 * in the grid's coordinates.
 */
final class Finishing {
  /** With so many places it is time to cut. */
  private static final int MOST_PLACES = 1 << 19;

  /** Fewer passes than this are cut sooner one by one. */
  private static final int FEWEST_PASSES = 1000;

  /** Passes that need more places than this on average are not short. */
  private static final int PLACES_PER_PASS = 8;

  /** The places on a chord are no further apart than this share of the radius. */
  private static final double SPACING = 1.0 / 12;

  /** How far the tool that is sure to cut lies inside the true one. */
  private static final double MARGIN = 8 * Dexel.FILM;

  final Cutter cutter;

  /** The radius of the nose's disc. */
  final double flat;

  private final Nose nose;

  private final Grid grid;
  private double[] places = new double[3 * 1024];
  private int placeCount;

  /** Of each place, twice its chord's number, and one more if the next chord begins there. */
  private int[] owners = new int[1024];

  private double[] chords = new double[6 * 1024];
  private int[] moves = new int[1024];
  private int chordCount;
  private Vec3 end;
  private double widestStep;

  Finishing(Grid grid, Cutter cutter) {
    this.grid = grid;
    this.cutter = cutter;
    nose = Nose.of(cutter).orElseThrow();
    flat = nose.radius() - nose.corner();
  }

  /** Whether passes can be cut in this way, and are worth it by themselves. */
  static boolean suits(List<Pass> passes, Grid grid) {
    if (passes.size() < FEWEST_PASSES || !(passes.get(0).tool() instanceof Cutter cutter)) {
      return false;
    }
    double straight = Nose.of(cutter).map(Nose::straightUpTo).orElse(Double.NaN);
    double step = SPACING * cutter.radius();
    double needed = 0;
    for (Pass pass : passes) {
      double lowest =
          pass.move().turn() == null
              ? Math.min(pass.move().from().z(), pass.move().to().z())
              : pass.move().bounds().min().z();
      if (pass.tool() != cutter
          || pass.axis().z() != 1
          || !(lowest + straight > grid.origin.z() + grid.high.z() + MARGIN)) {
        return false;
      }
      needed += pass.tentative() ? 0 : pass.move().length() / step;
    }
    return needed <= PLACES_PER_PASS * passes.size();
  }

  void add(Pass pass) {
    if (!pass.tentative()) {
      List<Vec3> points = pass.points(MilledStock.CHORD);
      for (int i = 1; i < points.size(); i++) {
        add(points.get(i - 1).minus(grid.origin), points.get(i).minus(grid.origin), pass.index());
      }
    }
  }

  private void add(Vec3 from, Vec3 to, int move) {
    if (chordCount == moves.length) {
      moves = Arrays.copyOf(moves, 2 * chordCount);
      chords = Arrays.copyOf(chords, 6 * moves.length);
    }
    for (int axis = 0; axis < 3; axis++) {
      chords[6 * chordCount + axis] = from.get(axis);
      chords[6 * chordCount + 3 + axis] = to.get(axis);
    }
    if (end != null && end.x() == from.x() && end.y() == from.y() && end.z() == from.z()) {
      owners[placeCount - 1]++;
    } else {
      place(from);
    }
    double length = from.distanceTo(to);
    int steps = 1 + (int) (length / (SPACING * nose.radius()));
    for (int step = 1; step < steps; step++) {
      place(from.plus(to.minus(from).times((double) step / steps)));
    }
    place(to);
    widestStep = Math.max(widestStep, length / steps);
    end = to;
    moves[chordCount++] = move;
  }

  private void place(Vec3 tip) {
    if (placeCount == owners.length) {
      owners = Arrays.copyOf(owners, 2 * placeCount);
      places = Arrays.copyOf(places, 3 * owners.length);
    }
    places[3 * placeCount] = tip.x();
    places[3 * placeCount + 1] = tip.y();
    places[3 * placeCount + 2] = tip.z() + nose.corner();
    owners[placeCount++] = 2 * chordCount;
  }

  boolean isEmpty() {
    return placeCount == 0;
  }

  /** Leaves room for the next passes, so that the columns do not double once more. */
  boolean isFull() {
    return placeCount > MOST_PLACES - MOST_PLACES / 32;
  }

  /** Nothing may be added after this. */
  PlaceTree tree() {
    return new PlaceTree(places, placeCount);
  }

  /**
   * A tool that reaches so far round the disc, at any of the places, lies well inside what the
   * chords sweep.
   */
  double innerRadius() {
    return nose.corner() - MARGIN - nose.facet();
  }

  /** Tools that reach so far, at the places of a chord, hold all that the chord sweeps. */
  double outerRadius() {
    return Math.hypot(nose.corner(), widestStep / 2) + Dexel.FILM;
  }

  int firstChordAt(int place) {
    return owners[place] >> 1;
  }

  int lastChordAt(int place) {
    return owners[place] + 1 >> 1;
  }

  /** The tip at the start (0) or the end (1) of a chord. */
  Vec3 tip(int chord, int which) {
    int at = 6 * chord + 3 * which;
    return new Vec3(chords[at], chords[at + 1], chords[at + 2]);
  }

  int move(int chord) {
    return moves[chord];
  }
}
