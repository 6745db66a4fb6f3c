package org.swarf.launcher;

/** Why the window cannot open, in words for the user. */
final class StartException extends Exception {
  private static final long serialVersionUID = 1;

  StartException(String message) {
    super(message);
  }
}
