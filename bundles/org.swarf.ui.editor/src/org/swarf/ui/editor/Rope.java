package org.swarf.ui.editor;

import java.util.Arrays;

/**
 * A long text in short pieces. It never changes: an edit gives a new rope that shares nearly all
 * pieces, so a background job can be handed the text as it is without a copy.
 */
final class Rope implements CharSequence {
  private final int pieceLength;
  private final String[] pieces;

  /** Where each piece begins, and where the last one ends. */
  private final int[] starts;

  /** The whole text, once someone has asked for it. */
  private volatile String joined;

  private Rope(int pieceLength, String[] pieces, int[] starts) {
    this.pieceLength = pieceLength;
    this.pieces = pieces;
    this.starts = starts;
  }

  static Rope of(String text, int pieceLength) {
    Rope rope = new Rope(pieceLength, new String[] {""}, new int[2]).replace(0, 0, text);
    rope.joined = text;
    return rope;
  }

  /**
   * The last piece that begins at or before an offset. Only the piece of an empty text is empty.
   */
  private int pieceAt(int offset) {
    int found = Arrays.binarySearch(starts, 0, pieces.length, offset);
    return found >= 0 ? found : -found - 2;
  }

  Rope replace(int offset, int length, String text) {
    int first = pieceAt(Math.max(0, offset - 1));
    int last = pieceAt(offset + length);
    String head = pieces[first].substring(0, offset - starts[first]);
    String tail = pieces[last].substring(offset + length - starts[last]);
    String middle = head.isEmpty() && tail.isEmpty() ? text : head + text + tail;
    int count = Math.max(1, middle.length() / pieceLength);
    int after = pieces.length - last - 1;
    String[] next = Arrays.copyOf(pieces, first + count + after);
    int[] bounds = Arrays.copyOf(starts, next.length + 1);
    System.arraycopy(pieces, last + 1, next, first + count, after);
    for (int i = 0; i < count; i++) {
      int end = i == count - 1 ? middle.length() : (i + 1) * pieceLength;
      next[first + i] = middle.substring(i * pieceLength, end);
      bounds[first + i] = starts[first] + i * pieceLength;
    }
    for (int i = 0; i <= after; i++) {
      bounds[first + count + i] = starts[last + 1 + i] + text.length() - length;
    }
    return new Rope(pieceLength, next, bounds);
  }

  @Override
  public int length() {
    return starts[pieces.length];
  }

  @Override
  public char charAt(int index) {
    int piece = pieceAt(index);
    return pieces[piece].charAt(index - starts[piece]);
  }

  @Override
  public String subSequence(int from, int to) {
    if (from == 0 && to == length()) {
      return toString();
    }
    int first = pieceAt(from);
    String[] parts = Arrays.copyOfRange(pieces, first, pieceAt(to) + 1);
    int last = parts.length - 1;
    parts[last] = parts[last].substring(0, to - starts[first + last]);
    parts[0] = parts[0].substring(from - starts[first]);
    return last == 0 ? parts[0] : String.join("", parts);
  }

  @Override
  public String toString() {
    if (joined == null) {
      joined = String.join("", pieces);
    }
    return joined;
  }
}
