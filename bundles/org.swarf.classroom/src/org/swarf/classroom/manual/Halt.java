package org.swarf.classroom.manual;

/** Why the machine does not do what it was told, or stopped on the way. */
public final class Halt extends Exception {
  private static final long serialVersionUID = 1L;

  Halt(String message) {
    super(message);
  }
}
