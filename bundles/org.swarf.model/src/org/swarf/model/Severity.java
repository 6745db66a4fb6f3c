package org.swarf.model;

import java.util.Locale;

/** The three kinds of problem. */
public enum Severity {
  /** The control would stop. */
  ERROR,
  /** The control would run, but look. */
  WARNING,
  /** Valid, but not simulated, so the result is incomplete. */
  UNSUPPORTED;

  /** The name in output. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
