package org.swarf.model;

import java.util.Locale;
import org.swarf.text.Phrase;

/** The three kinds of problem. */
public enum Severity {
  /** The control would stop. */
  ERROR,
  /** The control would run, but look. */
  WARNING,
  /** Valid, but not simulated, so the result is incomplete. */
  UNSUPPORTED;

  /** The name for people. */
  public String title() {
    return switch (this) {
      case ERROR -> Phrase.of("Error");
      case WARNING -> Phrase.of("Warning");
      case UNSUPPORTED -> Phrase.of("Not simulated");
    };
  }

  /** The name in output. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
