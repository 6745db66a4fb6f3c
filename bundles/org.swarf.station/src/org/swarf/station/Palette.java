package org.swarf.station;

/** The RGB colours of a workpiece. No tool is red. */
final class Palette {
  static final int BLANK = 0xb9bec6;
  static final int CRASH = 0xe8281e;

  private static final int[] TOOLS = {
    0x5b9bd9, 0xe6b450, 0x62bd8e, 0xa58ad9, 0x54c2cc, 0xb5c45a, 0xc79a72, 0x7c88e0
  };

  private Palette() {}

  /** By the order of first use, from 0. */
  static int ofTool(int number) {
    return TOOLS[number % TOOLS.length];
  }
}
