package org.swarf.ui.classroom;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.swarf.classroom.exercise.Exercise;
import org.swarf.classroom.lesson.Lesson;
import org.swarf.station.Conversion;
import org.swarf.ui.FileInput;
import org.swarf.ui.Opener;
import org.swarf.ui.PlainPage;

/**
 * Lets the file of an exercise or a lesson be opened like any other: it closes itself, and starts
 * that.
 */
public final class Forwarder extends PlainPage {
  @Override
  public void createPartControl(Composite parent) {
    IWorkbenchPage page = getSite().getPage();
    Path file = FileInput.pathOf(getEditorInput());
    parent
        .getDisplay()
        .asyncExec(
            () -> {
              page.closeEditor(this, false);
              try {
                if (("." + Conversion.extensionOf(file)).equals(Lesson.EXTENSION)) {
                  LessonView.replay(page, Lesson.read(file), file);
                } else if (Exercise.isCopy(file)) {
                  OpenExercise.open(page, file);
                } else {
                  Exercise.read(file);
                  new ExerciseChooser(page, Optional.of(file)).open();
                }
              } catch (IOException e) {
                Opener.complain(page, e.getMessage());
              }
            });
  }

  @Override
  public void setFocus() {}
}
