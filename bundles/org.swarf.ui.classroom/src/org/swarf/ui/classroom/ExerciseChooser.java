package org.swarf.ui.classroom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.swarf.classroom.Shelf;
import org.swarf.classroom.exercise.Exercise;
import org.swarf.classroom.exercise.Handout;
import org.swarf.text.Phrase;
import org.swarf.ui.Settings;
import org.swarf.ui.Work;
import org.swarf.ui.Workstation;

/** Asks which exercise to do, and opens the learner's own copy of it. */
final class ExerciseChooser extends Form {
  private static final int FORMAT = 1;
  private static final String LEARNER_FOLDER = "exercises";

  private final List<String> titles = new ArrayList<>();
  private final Optional<Path> handedOut;
  private Table list;
  private Text source;
  private Text folder;
  private Button solution;

  /** With a file that was handed out, it asks only where the copy is to go. */
  ExerciseChooser(IWorkbenchPage page, Optional<Path> handedOut) throws IOException {
    super(page, Phrase.of("Exercises"), Phrase.of("Open"));
    this.handedOut = handedOut;
    for (String name : Shelf.EXERCISES) {
      titles.add(Shelf.exercise(name).title().text());
    }
  }

  private static IEclipsePreferences settings() {
    return InstanceScope.INSTANCE.getNode("org.swarf.ui.classroom");
  }

  @Override
  void createFields(Composite parent) {
    if (handedOut.isEmpty()) {
      list = list(titles);
      solution = option(Phrase.of("Put a solution beside my program"));
    }
    source =
        place(
            handedOut.isEmpty() ? Phrase.of("Or one handed out") : Phrase.of("Exercise"),
            handedOut.map(Path::toString).orElse(""),
            SWT.NONE);
    source.setMessage(Phrase.of("The folder from your trainer"));
    folder =
        place(
            Phrase.of("Keep my work in"),
            settings()
                .get(LEARNER_FOLDER, Path.of(System.getProperty("user.home"), "Swarf").toString()),
            SWT.NONE);
  }

  @Override
  boolean finish() throws IOException {
    Path learner = pathIn(folder).orElseThrow(() -> new IOException(Phrase.of("Name a folder.")));
    Optional<Path> given =
        pathIn(source)
            .or(() -> handedOut)
            .map(path -> Files.isDirectory(path) ? path.resolve(Exercise.FILE) : path);
    String name = list == null ? "" : Shelf.EXERCISES.get(Math.max(0, list.getSelectionIndex()));
    Set<Handout.Extra> extras =
        list != null && solution.getSelection()
            ? Set.of(Handout.Extra.values())
            : Set.of(Handout.Extra.PICTURE_OF_PART);
    Optional<Path> file =
        Work.get(
            Phrase.of("Preparing the exercise"),
            () ->
                given.isPresent()
                    ? Exercise.copyFor(given.get(), learner)
                    : Shelf.copyFor(
                        Workstation.station(),
                        name,
                        extras,
                        learner,
                        Thread.currentThread()::isInterrupted));
    if (file.isPresent()) {
      remember(learner);
      OpenExercise.open(page, file.get());
    }
    return file.isPresent();
  }

  private static void remember(Path learner) {
    settings().put(LEARNER_FOLDER, learner.toString());
    Settings.save(settings(), FORMAT);
  }
}
