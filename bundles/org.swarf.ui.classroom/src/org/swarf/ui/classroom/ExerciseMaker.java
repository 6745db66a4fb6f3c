package org.swarf.ui.classroom;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.swarf.classroom.Words;
import org.swarf.classroom.exercise.Exercise;
import org.swarf.classroom.exercise.Handout;
import org.swarf.geometry.Decimals;
import org.swarf.model.TextFile;
import org.swarf.station.Conversion;
import org.swarf.text.Phrase;
import org.swarf.text.Tongue;
import org.swarf.ui.Work;
import org.swarf.ui.Workstation;

/** Asks for the task of an exercise whose solution is the program on top, and writes its folder. */
final class ExerciseMaker extends Form {
  private final Written solution;
  private final Map<Tongue, Text> titles = new LinkedHashMap<>();
  private final Map<Tongue, Text> tasks = new LinkedHashMap<>();
  private Text folder;
  private Text tolerance;
  private Text start;
  private Text picture;
  private Button withSolution;

  ExerciseMaker(IWorkbenchPage page, Written solution) {
    super(
        page,
        Phrase.of("Make an exercise of {0}", solution.path().getFileName()),
        Phrase.of("Make"));
    this.solution = solution;
  }

  @Override
  void createFields(Composite parent) {
    String stem = Conversion.stemOf(solution.path().getFileName().toString());
    folder =
        place(
            Phrase.of("New folder"),
            solution.path().resolveSibling(Phrase.of("{0}-exercise", stem)).toString(),
            SWT.NONE);
    for (Tongue tongue :
        Stream.concat(Stream.of(Tongue.current()), Stream.of(Tongue.values()))
            .distinct()
            .toList()) {
      titles.put(
          tongue,
          field(
              Phrase.of("Title, {0}", tongue.ownName()),
              tongue == Tongue.current() ? stem : "",
              1));
      tasks.put(
          tongue,
          field(
              Phrase.of("Task, {0}", tongue.ownName()),
              tongue == Tongue.current()
                  ? Phrase.of("Write a program that makes the part in the drawing.")
                  : "",
              3));
    }
    tolerance = field(Phrase.of("Tolerance, mm"), Decimals.of(Exercise.USUAL_TOLERANCE), 1);
    start = place(Phrase.of("Program to begin with"), "", SWT.OPEN);
    start.setMessage(Phrase.of("Optional; else only the blank and the tools"));
    picture = place(Phrase.of("Own drawing"), "", SWT.OPEN);
    picture.setMessage(Phrase.of("Optional; Swarf draws one from the part"));
    withSolution = option(Phrase.of("Hand out the solution too"));
  }

  private static Words words(Map<Tongue, Text> fields) {
    Words words = Words.NONE;
    for (Map.Entry<Tongue, Text> field : fields.entrySet()) {
      words = words.with(field.getKey(), field.getValue().getText());
    }
    return words;
  }

  @Override
  boolean finish() throws IOException {
    Path target = pathIn(folder).orElseThrow(() -> new IOException(Phrase.of("Name a folder.")));
    double allowed = numberIn(tolerance.getText());
    if (!(allowed >= Exercise.LEAST_TOLERANCE && allowed <= Exercise.MOST_TOLERANCE)) {
      throw new IOException(
          Phrase.of(
              "The tolerance must be a number from {0} to {1}.",
              Decimals.of(Exercise.LEAST_TOLERANCE), Decimals.of(Exercise.MOST_TOLERANCE)));
    }
    Optional<Path> first = pathIn(start);
    Handout handout =
        new Handout(
            new Exercise(
                words(titles),
                words(tasks),
                first.orElse(solution.path()).getFileName().toString(),
                allowed,
                Optional.empty()),
            solution.path(),
            solution.text(),
            solution.options(),
            first.isPresent() ? Optional.of(TextFile.read(first.get()).text()) : Optional.empty(),
            pathIn(picture),
            withSolution.getSelection()
                ? Set.of(Handout.Extra.values())
                : Set.of(Handout.Extra.PICTURE_OF_PART));
    Optional<Path> made =
        Work.get(
            Phrase.of("Making the exercise"),
            () -> {
              handout.write(Workstation.station(), target, Thread.currentThread()::isInterrupted);
              return target;
            });
    if (made.isPresent()) {
      OpenExercise.open(page, target.resolve(Exercise.FILE));
    }
    return made.isPresent();
  }
}
