package org.swarf.engine;

/**
 * What a program says about how its path is followed. It changes the time, never the path.
 *
 * @param tolerance by how many millimetres a corner may be cut; 0 for the machine's own value
 * @param exactStop whether the axes come to rest at the end of the move
 * @param shortestTurn whether a rotary axis takes the shorter way round to its angle
 */
public record Guidance(double tolerance, boolean exactStop, boolean shortestTurn) {
  public static final Guidance DEFAULT = new Guidance(0, false, false);

  public Guidance withTolerance(double value) {
    return new Guidance(value, exactStop, shortestTurn);
  }

  public Guidance withExactStop(boolean on) {
    return new Guidance(tolerance, on, shortestTurn);
  }

  public Guidance withShortestTurn(boolean on) {
    return new Guidance(tolerance, exactStop, on);
  }
}
