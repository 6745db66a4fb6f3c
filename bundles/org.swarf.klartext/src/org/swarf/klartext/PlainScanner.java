package org.swarf.klartext;

import org.swarf.model.Limits;
import org.swarf.model.PlainMove;

/**
 * Reads the blocks that make up nearly all of a CAM program: L, CC and C with literal numbers. It
 * declines whatever it is not sure of, and the grammar then decides.
 */
final class PlainScanner {
  private static final int FEED = PlainMove.ADDRESSES.indexOf('F');

  /** Up to this many digits, a number divided by a power of ten is rounded as if parsed. */
  private static final int EXACT_DIGITS = 15;

  private static final double HIGHEST_FEED = 999_999;

  private final String text;
  private final int end;
  private final PlainMove move;
  private int at;

  private PlainScanner(String text, int start, int end, PlainMove move) {
    this.text = text;
    this.end = end;
    this.move = move;
    at = start;
  }

  static boolean scan(String text, int start, int end, PlainMove into) {
    return end - start <= Limits.BLOCK_CHARACTERS
        && new PlainScanner(text, start, end, into).block();
  }

  private boolean block() {
    move.clear();
    spaces();
    while (isDigit(peek())) {
      at++;
    }
    spaces();
    move.command = take("L ") ? "L" : take("CC ") ? "CC" : take("C ") ? "C" : null;
    if (move.command == null) {
      return false;
    }
    boolean centre = move.command.equals("CC");
    boolean line = move.command.equals("L");
    for (spaces(); at < end; spaces()) {
      int slot = PlainMove.ADDRESSES.indexOf(peek());
      boolean read =
          slot >= 0 && slot < (line ? FEED : 3)
              ? axis(slot)
              : !centre && (slot == FEED ? feed() : side() || !line && sense());
      if (!read || at < end && peek() != ' ') {
        return false;
      }
    }
    // A C followed by a sign or digit is the C axis, and a circle needs its sense.
    return line || centre || move.sense != 0;
  }

  private boolean axis(int slot) {
    at++;
    return Double.isNaN(move.values[slot])
        && Math.abs(move.values[slot] = number()) <= Limits.COORDINATE;
  }

  private boolean feed() {
    if (move.rapid || !Double.isNaN(move.values[FEED])) {
      return false;
    }
    move.rapid = take("FMAX") || take("F MAX");
    if (!move.rapid) {
      at++;
      move.values[FEED] = number();
    }
    return move.rapid || move.values[FEED] >= 0 && move.values[FEED] <= HIGHEST_FEED;
  }

  private boolean side() {
    if (move.side != null) {
      return false;
    }
    move.side = take("R0") ? "R0" : take("RL") ? "RL" : take("RR") ? "RR" : null;
    return move.side != null;
  }

  private boolean sense() {
    if (move.sense != 0) {
      return false;
    }
    move.sense = take("DR+") ? 1 : take("DR-") ? -1 : 0;
    return move.sense != 0;
  }

  /** NaN if there is none. */
  private double number() {
    boolean negative = peek() == '-';
    at += negative || peek() == '+' ? 1 : 0;
    long digits = 0;
    int count = 0;
    long scale = 0;
    for (char next = peek();
        isDigit(next) || (next == '.' || next == ',') && scale == 0;
        next = peek()) {
      if (isDigit(next)) {
        digits = digits * 10 + next - '0';
        count++;
        scale *= 10;
      } else {
        scale = 1;
      }
      at++;
    }
    if (count == 0 || count > EXACT_DIGITS) {
      return Double.NaN;
    }
    double value = (double) digits / Math.max(1, scale);
    return negative ? 0 - value : value;
  }

  private boolean take(String word) {
    boolean found = at + word.length() <= end && text.startsWith(word, at);
    at += found ? word.length() : 0;
    return found;
  }

  private void spaces() {
    while (peek() == ' ') {
      at++;
    }
  }

  private char peek() {
    return at < end ? text.charAt(at) : '\n';
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }
}
