package org.swarf.classroom.lesson;

import org.swarf.dialog.Key;

/** A program with its dialogs, as a lesson is recorded from it and replayed on it. */
public interface Desk {
  String text();

  /** An offset in the text. */
  int cursor();

  /** Whether no dialog is open. */
  boolean isAtRest();

  /** Gives up any open dialog, and all that soft keys have switched on. */
  void reset();

  /** Gives up any open dialog, and goes on with a text and a cursor. */
  void load(String text, int cursor);

  void press(Key key);
}
