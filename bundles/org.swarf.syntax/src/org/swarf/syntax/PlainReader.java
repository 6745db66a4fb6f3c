package org.swarf.syntax;

import org.swarf.model.Limits;
import org.swarf.model.PlainMove;

/** Reads the words of a plain motion block straight from a program's text. */
public abstract class PlainReader {
  protected static final int FEED = PlainMove.ADDRESSES.indexOf('F');

  /** Up to this many digits, a number divided by a power of ten is rounded as if parsed. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private static final double HIGHEST_FEED = 999_999;

  protected final int end;
  protected final PlainMove move;
  protected int at;
  private final String text;

  protected PlainReader(String text, int start, int end, PlainMove move) {
    this.text = text;
    this.end = end;
    this.move = move;
    at = start;
  }

  /** Reads a letter and its coordinate, which must be the first for its slot. */
  protected final boolean axis(int slot) {
    at++;
    return Double.isNaN(move.values[slot])
        && Math.abs(move.values[slot] = number()) <= Limits.COORDINATE;
  }

  /** Reads F and its number. */
  protected final boolean feed() {
    if (!Double.isNaN(move.values[FEED])) {
      return false;
    }
    at++;
    move.values[FEED] = number();
    return move.values[FEED] >= 0 && move.values[FEED] <= HIGHEST_FEED;
  }

  /** NaN if there is none. */
  private double number() {
    boolean negative = peek() == '-';
    at += negative || peek() == '+' ? 1 : 0;
    long digits = 0;
    int point = -1;
    int place = at;
    for (; place < end; place++) {
      char next = text.charAt(place);
      if (isDigit(next)) {
        digits = digits * 10 + next - '0';
      } else if ((next == '.' || next == ',') && point < 0) {
        point = place;
      } else {
        break;
      }
    }
    int count = place - at - (point < 0 ? 0 : 1);
    at = place;
    if (count == 0 || count > EXACT_DIGITS) {
      return Double.NaN;
    }
    double value = point < 0 ? digits : digits / POWERS[place - point - 1];
    return negative ? 0 - value : value;
  }

  protected final boolean take(String word) {
    boolean found = at + word.length() <= end && text.startsWith(word, at);
    at += found ? word.length() : 0;
    return found;
  }

  protected final void spaces() {
    while (peek() == ' ') {
      at++;
    }
  }

  /** Passes digits, and tells whether there were any. */
  protected final boolean digits() {
    int start = at;
    while (isDigit(peek())) {
      at++;
    }
    return at > start;
  }

  protected final char peek() {
    return at < end ? text.charAt(at) : '\n';
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }
}
