package org.swarf.model;

import java.util.Arrays;

/**
 * A motion block with nothing but literal numbers, read without building a model. One instance is
 * filled again and again.
 */
public final class PlainMove {
  /** The addresses that have a value, in the order of their slots. */
  public static final String ADDRESSES = "XYZABCF";

  /** The command: L, CC or C. */
  public String command;

  /** NaN where an address is absent. */
  public final double[] values = new double[ADDRESSES.length()];

  /** R0, RL, RR or null. */
  public String side;

  /** +1 or -1 for DR, else 0. */
  public int sense;

  /** Whether the feed is MAX. */
  public boolean rapid;

  public void clear() {
    Arrays.fill(values, Double.NaN);
    side = null;
    sense = 0;
    rapid = false;
  }
}
