package org.swarf.transfer;

import org.swarf.text.Phrase;

/** Looks on at a transfer, and may end it. */
public interface Progress {
  Progress NONE = new Progress() {};

  /** In bytes. The total is 0 while it is not known. */
  default void at(String name, long done, long total) {}

  static String describe(String name, long done, long total) {
    return total == 0
        ? Phrase.of("{0}: {1} bytes", name, done)
        : Phrase.of("{0}: {1} of {2} bytes", name, done, total);
  }

  default boolean isCancelled() {
    return false;
  }
}
