package org.swarf.engine;

/** What a move does. */
public enum MoveKind {
  RAPID,
  LINE,
  ARC,
  THREAD,
  DWELL
}
