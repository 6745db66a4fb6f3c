package org.swarf.ui.classroom;

import java.util.List;
import org.swarf.classroom.lesson.Desk;
import org.swarf.dialog.Key;
import org.swarf.station.Rewrite;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.dialog.Conversation;

/** An open program and its dialogs, as a lesson uses them. */
record EditorDesk(OpenProgram program) implements Desk {
  Conversation conversation() {
    return Conversation.of(program);
  }

  @Override
  public String text() {
    return program.source().text();
  }

  @Override
  public int cursor() {
    return program.source().cursor();
  }

  @Override
  public boolean isAtRest() {
    return conversation().isAtRest();
  }

  @Override
  public void reset() {
    conversation().reset();
  }

  @Override
  public void load(String text, int cursor) {
    if (!isAtRest()) {
      reset();
    }
    if (!text.equals(text())) {
      program.source().apply(List.of(new Rewrite.Edit(0, text().length(), text)));
    }
    program.source().select(cursor, 0);
    conversation().follow();
  }

  @Override
  public void press(Key key) {
    conversation().press(key);
  }
}
