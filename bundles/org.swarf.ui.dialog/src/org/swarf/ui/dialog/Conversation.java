package org.swarf.ui.dialog;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.swarf.dialog.Dialog;
import org.swarf.dialog.Key;
import org.swarf.dialog.Screen;
import org.swarf.station.Rewrite;
import org.swarf.text.Phrase;
import org.swarf.ui.OpenProgram;

/** Joins the dialogs of one program to its editor. All that a dialog writes is one step to undo. */
public final class Conversation {
  /** Hears of every key, whoever presses it. */
  public interface Watcher {
    default void pressing(Key key) {}

    void pressed(Key key);
  }

  private static final Map<OpenProgram, Conversation> OPEN = new IdentityHashMap<>();

  private final List<Watcher> watchers = new CopyOnWriteArrayList<>();
  private final OpenProgram program;
  private final Previewer previewer;
  private Dialog dialog;
  private boolean writing;
  private String notice = "";

  private Conversation(OpenProgram program) {
    this.program = program;
    previewer = new Previewer(program);
    dialog = new Dialog(program.control(), program.source().text(), program.source().cursor());
  }

  /** A program has one conversation for as long as it is open. */
  public static Conversation of(OpenProgram program) {
    OPEN.keySet().removeIf(OpenProgram::isClosed);
    return OPEN.computeIfAbsent(program, Conversation::new);
  }

  static void leaveAll() {
    List.copyOf(OPEN.values()).stream()
        .filter(open -> !open.program.isClosed())
        .forEach(Conversation::leave);
  }

  public void watch(Watcher watcher) {
    watchers.add(watcher);
  }

  public void unwatch(Watcher watcher) {
    watchers.remove(watcher);
  }

  /** Drops any open dialog with no key, and forgets what soft keys have switched on. */
  public void reset() {
    dialog = new Dialog(program.control(), program.source().text(), program.source().cursor());
    notice = "";
    write(List.of());
    tell();
  }

  /** Takes over what was done in the editor. An open dialog outlasts a click, but no edit. */
  public void follow() {
    OpenProgram.Source source = program.source();
    String text = source.text();
    if (dialog.isAtRest() || !text.equals(dialog.text())) {
      if (!dialog.isAtRest()) {
        notice = Phrase.of("The text was changed, so the dialog has ended.");
      }
      dialog.follow(program.control(), text, source.cursor());
      write(List.of());
      tell();
    }
  }

  public void press(Key key) {
    follow();
    watchers.forEach(watcher -> watcher.pressing(key));
    notice = "";
    write(dialog.press(key));
    program.source().select(dialog.cursor(), dialog.marked());
    tell();
    watchers.forEach(watcher -> watcher.pressed(key));
  }

  /** Gives up whatever is open, as DEL does. */
  public void leave() {
    follow();
    while (!dialog.isAtRest()) {
      press(Key.BACK);
    }
  }

  private void write(List<Rewrite.Edit> edits) {
    if (!edits.isEmpty()) {
      writing = true;
      program.source().applySoFar(edits);
    }
    if (writing && !dialog.isFilling()) {
      writing = false;
      program.source().apply(List.of());
    }
  }

  private void tell() {
    program.ask(dialog.topic());
    previewer.show(dialog.preview());
  }

  public boolean isAtRest() {
    return dialog.isAtRest();
  }

  Screen screen() {
    return dialog.screen();
  }

  /** Why the dialog has ended by itself; else empty. */
  String notice() {
    return notice;
  }
}
