package org.swarf.ui.cycles;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.swarf.text.Phrase;

/** What the buttons above the list and the Cycle menu do. */
enum Step {
  ADD(Phrase.key("Add"), Phrase.key("Add a cycle after the selection (Insert)")),
  COPY(Phrase.key("Duplicate"), Phrase.key("Repeat the selected cycles (Ctrl+D)")),
  DELETE(Phrase.key("Delete"), Phrase.key("Delete the selected cycles (Del)")),
  UP("\u25b2", Phrase.key("Move the selection up (Ctrl+Up)")),
  DOWN("\u25bc", Phrase.key("Move the selection down (Ctrl+Down)")),
  PLAY(Phrase.key("Play"), Phrase.key("Play the cycle on the stock that is left so far (Space)")),
  CONVERT("DIN...", Phrase.key("Write a DIN program that makes the same moves"));

  private final String label;
  private final String help;

  Step(String label, String help) {
    this.label = label;
    this.help = help;
  }

  String label() {
    return Phrase.of(label);
  }

  String help() {
    return Phrase.of(help);
  }

  static Optional<Step> of(Event key) {
    boolean control = (key.stateMask & SWT.MOD1) != 0;
    return Optional.ofNullable(
        switch (key.keyCode) {
          case SWT.INSERT -> ADD;
          case SWT.DEL -> DELETE;
          case SWT.SPACE -> PLAY;
          case 'd' -> control ? COPY : null;
          case SWT.ARROW_UP -> control ? UP : null;
          case SWT.ARROW_DOWN -> control ? DOWN : null;
          default -> null;
        });
  }
}
