package org.swarf.engine;

/** Takes the moves of a run in their order. */
@FunctionalInterface
public interface MoveSink {
  void add(Move move);

  /** Gives each move to this sink and then to another. */
  default MoveSink and(MoveSink other) {
    return move -> {
      add(move);
      other.add(move);
    };
  }
}
