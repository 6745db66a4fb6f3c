package org.swarf.classroom.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarf.classroom.Words;
import org.swarf.dialog.Key;

/**
 * Writes down the keys that are pressed at a desk. A step ends when its dialog does, or when the
 * trainer says so. What is done in the editor in between is kept too, so that a replay stays true.
 */
public final class Recording {
  private final Desk desk;
  private Lesson lesson;
  private String text;
  private int cursor = -1;
  private boolean stepEnded = true;

  public Recording(Desk desk, String program, Map<String, String> files) {
    this.desk = desk;
    desk.reset();
    text = desk.text();
    lesson = new Lesson(Words.NONE, program, text, files, List.of());
  }

  public Lesson lesson() {
    return lesson;
  }

  public void note(int step, String note) {
    lesson = lesson.withNote(step, note);
  }

  /** The next key begins a step. */
  public void endStep() {
    stepEnded = true;
  }

  /** Is to be called before the desk obeys a key. */
  public void pressing(Key key) {
    List<Lesson.Step> steps = new ArrayList<>(lesson.steps());
    boolean edited = !desk.text().equals(text);
    if (edited || desk.isAtRest() && desk.cursor() != cursor) {
      steps.add(editing(edited));
    } else if (stepEnded) {
      steps.add(new Lesson.Step(Words.NONE, Optional.empty(), 0, 1, List.of()));
    }
    Lesson.Step last = steps.remove(steps.size() - 1);
    steps.add(
        new Lesson.Step(
            last.note(),
            last.text(),
            last.line(),
            last.column(),
            Stream.concat(last.keys().stream(), Stream.of(key)).toList()));
    lesson = lesson.with(lesson.title(), steps);
  }

  /** Is to be called after it. */
  public void pressed() {
    text = desk.text();
    cursor = desk.cursor();
    stepEnded = desk.isAtRest();
  }

  /** The lesson, with a last step for what was edited after the last key. */
  public Lesson finish() {
    return desk.text().equals(text)
        ? lesson
        : lesson.with(
            lesson.title(),
            Stream.concat(lesson.steps().stream(), Stream.of(editing(true))).toList());
  }

  private Lesson.Step editing(boolean edited) {
    List<String> lines = List.of(desk.text().substring(0, desk.cursor()).split("\r\n|\r|\n", -1));
    return new Lesson.Step(
        Words.NONE,
        edited ? Optional.of(desk.text()) : Optional.empty(),
        lines.size(),
        lines.get(lines.size() - 1).length() + 1,
        List.of());
  }
}
