package org.swarf.catalog;

/** What kind of value a word has. */
public enum Unit {
  /** No value: RL, or the tool axis Z. */
  FLAG,
  /** A sign alone: DR+. */
  SENSE,
  LENGTH,
  /** A length across the turning axis, twice the radius. */
  DIAMETER,
  ANGLE,
  FEED,
  SPEED,
  SECONDS,
  WHOLE,
  /** The number of another block, which renumbering keeps right. */
  BLOCK,
  NUMBER,
  /** Not checked. */
  ANY
}
