package org.swarf.ui.classroom;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.swarf.text.Phrase;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.Opener;
import org.swarf.ui.app.Perspectives;
import org.swarf.ui.app.ProgramPerspective;
import org.swarf.ui.dialog.Presenter;

/** The commands of the Classroom menu. */
public final class ClassroomCommands extends AbstractHandler {
  /** The perspective that presenter mode has taken the place of; null if it has left it. */
  private static String beforePresenting;

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    String command = event.getCommand().getId().substring(Layouts.PREFIX.length());
    try {
      switch (command) {
        case "exercises" -> new ExerciseChooser(page, Optional.empty()).open();
        case "check" -> OpenExercise.check(page);
        case "showTask" -> showTask(page);
        case "make" -> new ExerciseMaker(page, Written.of(program(page))).open();
        case "lessons" -> new LessonChooser(page).open();
        case "record" -> LessonView.record(page, program(page));
        case "present" -> present(page);
        case "mill", "lathe" -> ManualPanel.open(page, command.equals("lathe"));
        default -> throw new IllegalArgumentException(command);
      }
    } catch (IOException e) {
      Opener.complain(page, e.getMessage());
    }
    return null;
  }

  private static OpenProgram program(IWorkbenchPage page) throws IOException {
    return Opener.programOnTop(page)
        .orElseThrow(
            () -> new IOException(Phrase.of("This needs a program. Open or create one first.")));
  }

  /** Beside an editor with a perspective of its own, only the drawing is added. */
  private static void showTask(IWorkbenchPage page) {
    if (page.getActiveEditor() instanceof Perspectives.Owner) {
      Layouts.reveal(page, DrawingView.ID);
    } else {
      Layouts.show(page, Layouts.EXERCISE, () -> {});
    }
  }

  private static void present(IWorkbenchPage page) {
    Presenter.set(!Presenter.isOn());
    String now = page.getPerspective().getId();
    if (Presenter.isOn() && !(page.getActiveEditor() instanceof Perspectives.Owner)) {
      beforePresenting = now.startsWith(Layouts.PREFIX) ? null : now;
      Layouts.show(
          page,
          beforePresenting == null ? now : Layouts.TEACHING,
          () -> page.activate(Layouts.reveal(page, ProgramPerspective.DIALOGS)));
    } else if (beforePresenting != null && now.equals(Layouts.TEACHING)) {
      Layouts.show(page, beforePresenting, () -> {});
    }
  }
}
