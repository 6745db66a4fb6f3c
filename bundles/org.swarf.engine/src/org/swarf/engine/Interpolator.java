package org.swarf.engine;

/**
 * Moves the tool along its path as fast as the feed and the axes allow. A move becomes a {@link
 * Course}, the {@link Planner} cuts that into {@link Leg}s, legs of like speed join in a {@link
 * Stretch}, and the {@link LookAhead} gives each stretch its {@link Profile}.
 */
public final class Interpolator implements MotionEngine {
  /** Steps of the midpoint rule along a move whose feed follows the diameter. */
  private static final int STEPS = 256;

  @Override
  public Meter meter(Dynamics machine) {
    Tally tally = new Tally();
    Planner planner = new Planner(machine, tally);
    return new Meter() {
      @Override
      public void add(Move move) {
        tally.add(move);
        planner.add(move);
      }

      @Override
      public Totals totals() {
        planner.stop();
        return tally.totals();
      }
    };
  }

  @Override
  public Timeline timeline(Toolpath toolpath, Dynamics machine) {
    return new Timeline(toolpath, machine);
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
}
