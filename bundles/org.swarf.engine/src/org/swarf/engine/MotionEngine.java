package org.swarf.engine;

/** The service that turns moves into motion: how long they take and where they reach. */
public interface MotionEngine {
  /** Measures the moves that it is given, in constant memory. */
  interface Meter extends MoveSink {
    Totals totals();
  }

  /** Starts to measure a run on a machine whose rapids travel at this many mm/min. */
  Meter meter(double rapidRate);

  /** The steady feed in mm/min that would take as long as the move's own, which may vary. */
  double meanFeed(Move move);
}
