package org.swarf.catalog;

/** What a command does to the run, which says what is in doubt when it is not simulated. */
public enum Effect {
  /** It leaves the tool where it is, and later moves are where they were programmed. */
  NONE,
  /** It moves the tool. */
  MOVES,
  /** It defines a machining cycle that a later block calls. */
  CALLED,
  /** As {@link #CALLED}, and the cycle ends above the point at which it was called. */
  CALLED_IN_PLACE,
  /** It changes the coordinates of the moves after it. */
  FRAME,
  /** The blocks after it, up to G80, describe its contour. */
  CONTOUR,
  /** As {@link #CONTOUR} if a G80 follows, else as {@link #MOVES}. */
  MAYBE_CONTOUR,
  /** It decides which block runs next. */
  FLOW
}
