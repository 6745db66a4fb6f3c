package org.swarf.ui.classroom;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.swarf.classroom.exercise.Exercise;
import org.swarf.geometry.Decimals;
import org.swarf.text.Phrase;
import org.swarf.ui.Ink;
import org.swarf.ui.ProgramView;
import org.swarf.ui.Theme;
import org.swarf.ui.dialog.Presenter;

/** The title and the task of the exercise. */
public final class TaskView extends ProgramView {
  static final String ID = Layouts.PREFIX + "task";

  private StyledText text;

  @Override
  protected void createContent(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(10, 8, 10, 8);
    text.setAlwaysShowScrollBars(false);
    text.setCaret(null);
    Presenter.enlarge(text, 0);
    Theme.follow(
        text,
        () -> {
          text.setBackground(Ink.PAPER.color());
          text.setForeground(Ink.TEXT.color());
        });
    OpenExercise.follow(text, this::show);
  }

  private void show() {
    Optional<Exercise> exercise = OpenExercise.current().map(open -> open.exercise);
    String title = exercise.map(one -> one.title().text()).orElse("");
    String all =
        exercise
            .map(
                one ->
                    title
                        + "\n\n"
                        + one.task().text()
                        + "\n\n"
                        + Phrase.of(
                            "Each face may be off by {0} mm.", Decimals.of(one.tolerance())))
            .orElse(OpenExercise.absence());
    if (!all.equals(text.getText())) {
      text.setText(all);
      text.setStyleRange(new StyleRange(0, title.length(), null, null, SWT.BOLD));
    }
  }

  @Override
  public void analysed() {
    program().ifPresent(open -> OpenExercise.turnTo(open.source().path()));
  }

  @Override
  public void setFocus() {
    text.setFocus();
  }
}
