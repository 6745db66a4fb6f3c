package org.swarf.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.swarf.geometry.Decimals;

/** Collects the characters of a long table, and writes them in large pieces. */
final class Rows {
  private static final int LONGEST_NUMBER = 16;

  /** Below this, a number in units of its fourth decimal fits an int. */
  private static final double LARGEST_QUICK = 200_000;

  private static final int SCALE = 10_000;

  private final Writer out;
  private final char[] buffer = new char[1 << 16];
  private int size;

  Rows(Writer out) {
    this.out = out;
  }

  void add(char character) {
    makeRoom(1);
    buffer[size++] = character;
  }

  void add(String text) {
    if (text.length() > buffer.length) {
      text.chars().forEach(character -> add((char) character));
    } else if (!text.isEmpty()) {
      makeRoom(text.length());
      text.getChars(0, text.length(), buffer, size);
      size += text.length();
    }
  }

  /** A number that is not negative. */
  void add(int number) {
    makeRoom(LONGEST_NUMBER);
    digits(number);
  }

  /** A comma, and a number as {@link Decimals} writes it, unless it is unknown or infinite. */
  void cell(double value) {
    makeRoom(LONGEST_NUMBER);
    buffer[size++] = ',';
    if (value == 0) {
      buffer[size++] = '0';
    } else if (Math.abs(value) < LARGEST_QUICK) {
      decimal(value);
    } else if (Double.isFinite(value)) {
      add(Decimals.of(value));
    }
  }

  private void decimal(double value) {
    int scaled = (int) Math.round(Math.abs(value) * SCALE);
    if (value < 0 && scaled != 0) {
      buffer[size++] = '-';
    }
    digits(scaled / SCALE);
    int rest = scaled % SCALE;
    if (rest != 0) {
      int point = size;
      digits(SCALE + rest);
      buffer[point] = '.';
      while (buffer[size - 1] == '0') {
        size--;
      }
    }
  }

  private void digits(int number) {
    int end = size + 1;
    for (int rest = number; rest >= 10; rest /= 10) {
      end++;
    }
    for (int at = end - 1, rest = number; at >= size; at--, rest /= 10) {
      buffer[at] = (char) ('0' + rest % 10);
    }
    size = end;
  }

  private void makeRoom(int characters) {
    if (size + characters > buffer.length) {
      flush();
    }
  }

  void flush() {
    try {
      out.write(buffer, 0, size);
      size = 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
