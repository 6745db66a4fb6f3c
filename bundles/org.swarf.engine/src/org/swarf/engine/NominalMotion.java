package org.swarf.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.swarf.geometry.Box;

/** Times each move at its programmed feed, with no acceleration and no time for tool changes. */
public final class NominalMotion implements MotionEngine {
  /** Steps of the midpoint rule along a move whose feed follows the diameter. */
  private static final int STEPS = 256;

  @Override
  public Meter meter(double rapidRate) {
    return new Sum(rapidRate);
  }

  @Override
  public double meanFeed(Move move) {
    if (!(move.feed() instanceof Feed.CuttingSpeed)) {
      return move.feed().at(move.to());
    }
    double slowness = 0;
    for (int i = 0; i < STEPS; i++) {
      slowness += 1 / move.feed().at(move.pointAt((i + 0.5) / STEPS));
    }
    return STEPS / slowness;
  }

  private final class Sum implements Meter {
    private final double rapidRate;
    private final Map<String, Double> byTool = new LinkedHashMap<>();
    private Box extents = Box.EMPTY;
    private double cutting;
    private double rapid;
    private double dwell;

    Sum(double rapidRate) {
      this.rapidRate = rapidRate;
    }

    @Override
    public void add(Move move) {
      double seconds;
      if (move.kind() == MoveKind.DWELL) {
        seconds = move.dwell();
        dwell += seconds;
      } else if (!move.cuts()) {
        seconds = 60 * move.length() / rapidRate;
        rapid += seconds;
      } else {
        double feed = meanFeed(move);
        // An unknown feed has been reported, and must not wipe out the time of the rest.
        seconds = feed > 0 ? 60 * move.length() / feed : 0;
        cutting += seconds;
        extents = extents.including(move.bounds());
      }
      if (!move.setup().tool().isEmpty()) {
        byTool.merge(move.setup().tool(), seconds, Double::sum);
      }
    }

    @Override
    public Totals totals() {
      return new Totals(
          cutting, rapid, dwell, extents, Collections.unmodifiableMap(new LinkedHashMap<>(byTool)));
    }
  }
}
