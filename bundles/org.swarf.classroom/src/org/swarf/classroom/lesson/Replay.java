package org.swarf.classroom.lesson;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Plays a lesson on a desk, forwards and backwards. The learner may try things out in between: the
 * next key first puts the desk back to where the lesson stood.
 */
public final class Replay {
  private final Lesson lesson;
  private final Desk desk;

  /** For each beat its step. A beat is a key, or a step that has none. */
  private final int[] steps;

  private int played;
  private String text;
  private int cursor;
  private boolean disturbed;

  public Replay(Lesson lesson, Desk desk) {
    this.lesson = lesson;
    this.desk = desk;
    steps =
        IntStream.range(0, lesson.steps().size())
            .flatMap(
                step ->
                    IntStream.range(0, Math.max(1, lesson.steps().get(step).keys().size()))
                        .map(key -> step))
            .toArray();
    rewind(0);
  }

  public boolean isAtStart() {
    return played == 0;
  }

  public boolean isAtEnd() {
    return played == steps.length;
  }

  /** The step that is being played or has just been; before the first key, the first. */
  public int step() {
    return steps[Math.max(0, played - 1)];
  }

  /** Whether the next key belongs to the same step as the last. */
  public boolean isWithinStep() {
    return played > 0 && !isAtEnd() && steps[played] == steps[played - 1];
  }

  /** Someone else has pressed a key. */
  public void disturb() {
    disturbed = true;
  }

  public void nextKey() {
    if (disturbed || !desk.text().equals(text) || desk.isAtRest() && desk.cursor() != cursor) {
      rewind(played);
    }
    if (!isAtEnd()) {
      beat();
    }
  }

  /** Goes to the end of a step; -1 is the start. */
  public void goTo(int step) {
    rewind((int) IntStream.of(steps).filter(one -> one <= step).count());
  }

  private void rewind(int beats) {
    desk.reset();
    desk.load(lesson.start(), 0);
    played = 0;
    remember();
    while (played < beats) {
      beat();
    }
  }

  private void beat() {
    Lesson.Step step = lesson.steps().get(steps[played]);
    int key = (int) IntStream.range(0, played).filter(beat -> steps[beat] == steps[played]).count();
    if (key == 0 && (step.text().isPresent() || step.line() > 0)) {
      String now = step.text().orElse(desk.text());
      desk.load(now, offset(now, step.line(), step.column()));
    }
    if (key < step.keys().size()) {
      desk.press(step.keys().get(key));
    }
    played++;
    remember();
  }

  private void remember() {
    text = desk.text();
    cursor = desk.cursor();
    disturbed = false;
  }

  /** A place beyond the end of its line, or of the text, is that end. */
  private static int offset(String text, int line, int column) {
    Matcher end = Pattern.compile("\r\n|\r|\n").matcher(text);
    int start = 0;
    for (int passed = 1; end.find(); passed++) {
      if (passed >= line) {
        return start + Math.min(column - 1, end.start() - start);
      }
      start = end.end();
    }
    return start + Math.min(column - 1, text.length() - start);
  }
}
