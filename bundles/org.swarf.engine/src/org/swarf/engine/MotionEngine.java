package org.swarf.engine;

/** The service that turns moves into motion: how long they take and where the tool is when. */
public interface MotionEngine {
  /** Measures the moves that it is given, in bounded memory. */
  interface Meter extends MoveSink {
    /** Brings the machine to rest after the last move so far, and adds up. */
    Totals totals();
  }

  /** Starts to measure a run. */
  Meter meter(Dynamics machine);

  /** Plans the moves that a toolpath holds now. The times are those that a meter finds. */
  Timeline timeline(Toolpath toolpath, Dynamics machine);

  /** The steady feed in mm/min that would take as long as the move's own, which may vary. */
  double meanFeed(Move move);
}
