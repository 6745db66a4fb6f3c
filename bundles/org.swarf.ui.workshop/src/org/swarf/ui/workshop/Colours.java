package org.swarf.ui.workshop;

import org.eclipse.swt.widgets.Control;
import org.swarf.ui.Ink;
import org.swarf.ui.Theme;

/** Gives the theme's colours to widgets that its style sheet does not reach. */
final class Colours {
  private Colours() {}

  static void plain(Control control) {
    control.setBackground(Ink.PAPER.color());
    control.setForeground(Ink.TEXT.color());
  }

  /** Colours a widget now and after each change of the theme. */
  static <T extends Control> T themed(T control) {
    Theme.follow(control, () -> plain(control));
    return control;
  }
}
