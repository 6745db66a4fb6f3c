package org.swarf.model;

import java.util.Arrays;

/**
 * A stretch of a program's text that begins with a block, and the bounds of the blocks in it. A
 * program that is held in memory is one page.
 *
 * @param start what lies before the page in its program
 * @param starts where each block begins in the page's own text
 * @param lines on which each block begins in the program, from 1
 */
record Page(String text, Start start, int size, int[] starts, int[] ends, int[] lines) {
  /** The number of blocks, lines and characters before a page. */
  record Start(int block, int line, int offset) {
    static final Start FIRST = new Start(0, 0, 0);
  }

  /** Finds the blocks of a text. */
  static Page of(String text, Start start, Language language) {
    int capacity = text.length() / 32 + 16;
    int[] starts = new int[capacity];
    int[] ends = new int[capacity];
    int[] lines = new int[capacity];
    int size = 0;
    int nextFeed = -1;
    int nextReturn = -1;
    for (int at = 0, line = start.line() + 1; at <= text.length(); line++) {
      nextFeed = nextFeed < at ? next(text, '\n', at) : nextFeed;
      nextReturn = nextReturn < at ? next(text, '\r', at) : nextReturn;
      int end = Math.min(nextFeed, nextReturn);
      int first = at;
      while (first < end && Program.isBlank(text.charAt(first))) {
        first++;
      }
      if (first < end) {
        if (size == 0 || !language.continues(text, starts[size - 1], ends[size - 1], first, end)) {
          if (size == starts.length) {
            starts = Arrays.copyOf(starts, size + size / 2);
            ends = Arrays.copyOf(ends, starts.length);
            lines = Arrays.copyOf(lines, starts.length);
          }
          starts[size] = at;
          lines[size++] = line;
        }
        ends[size - 1] = end;
      }
      at = nextFeed == nextReturn + 1 ? end + 2 : end + 1;
    }
    return new Page(text, start, size, starts, ends, lines);
  }

  private static int next(String text, char character, int from) {
    int found = text.indexOf(character, from);
    return found < 0 ? text.length() : found;
  }

  boolean holds(int block) {
    return block >= start.block() && block - start.block() < size;
  }

  /** The last block that begins on or before a line of the program. */
  int blockAtLine(int line) {
    return start.block() + lastUpTo(lines, size, line);
  }

  /** The last block that begins at or before an offset in the program. */
  int blockAtOffset(int offset) {
    return start.block() + lastUpTo(starts, size, offset - start.offset());
  }

  private static int lastUpTo(int[] rising, int size, int value) {
    int found = Arrays.binarySearch(rising, 0, size, value);
    return found >= 0 ? found : -found - 2;
  }
}
