package org.swarf.report;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.swarf.engine.Move;
import org.swarf.geometry.Box;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Tolerance;
import org.swarf.text.Phrase;

/** What some moves add up to: those of a tool, or of an operation. */
final class Work {
  double seconds;
  Box cuts = Box.EMPTY;
  double nearestRadius = Double.POSITIVE_INFINITY;
  double farthestRadius;
  final DoubleSummaryStatistics feeds = new DoubleSummaryStatistics();
  final int firstMove;

  Work(int firstMove) {
    this.firstMove = firstMove;
  }

  void add(Move move, double time) {
    seconds += time;
    if (move.cuts()) {
      cuts = cuts.including(move.bounds());
      int chords = move.turn() == null ? 1 : move.chords(Tolerance.CHORD);
      for (int i = 0; i <= chords; i++) {
        double radius = Plane.XY.project(move.pointAt((double) i / chords)).length();
        nearestRadius = Math.min(nearestRadius, radius);
        farthestRadius = Math.max(farthestRadius, radius);
      }
      if (move.from().y() == 0
          && move.to().y() == 0
          && move.from().x() * move.to().x() < 0
          && move.turn() == null) {
        nearestRadius = 0;
      }
      DoubleStream.of(move.feed().at(move.from()), move.feed().at(move.to()))
          .filter(Double::isFinite)
          .forEach(feeds);
    }
  }

  /** The lowest Z of the tip at the feed. */
  String depth() {
    return cuts.isEmpty() ? "" : Decimals.of(cuts.min().z(), 3);
  }

  /** On a lathe. */
  String diameters() {
    return cuts.isEmpty() ? "" : range(2 * nearestRadius, 2 * farthestRadius, 3);
  }

  String feed() {
    return feeds.getCount() == 0 ? "" : range(feeds.getMin(), feeds.getMax(), 0);
  }

  static String range(double from, double to, int places) {
    String low = Decimals.of(from, places);
    String high = Decimals.of(to, places);
    return low.equals(high) ? low : Phrase.of("{0} to {1}", low, high);
  }
}
