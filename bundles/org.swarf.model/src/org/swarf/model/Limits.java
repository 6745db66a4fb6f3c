package org.swarf.model;

/** The sizes past which Swarf refuses its input. */
public final class Limits {
  public static final long FILE_BYTES = 2_000_000_000L;
  public static final int BLOCKS = 50_000_000;
  public static final int BLOCK_CHARACTERS = 64 * 1024;
  public static final int BRACKET_DEPTH = 64;
  public static final int OPERATORS_IN_BLOCK = 1000;

  /** Blocks run beyond the program's own length before a loop counts as endless. */
  public static final long EXTRA_BLOCKS_RUN = 20_000_000;

  public static final int MOVES_OF_ONE_CYCLE = 5_000_000;

  /** The largest coordinate that a control accepts, in millimetres. */
  public static final double COORDINATE = 99_999.9999;

  private Limits() {}
}
