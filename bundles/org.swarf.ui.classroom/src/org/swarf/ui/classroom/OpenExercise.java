package org.swarf.ui.classroom;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.swarf.classroom.exercise.Exercise;
import org.swarf.classroom.exercise.Marking;
import org.swarf.classroom.exercise.Reference;
import org.swarf.classroom.exercise.Remark;
import org.swarf.text.Phrase;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.Opener;
import org.swarf.ui.Work;
import org.swarf.ui.Workstation;

/**
 * The exercise that the window shows, with its last check. It is that of the program on top, and
 * stays while an editor with no program, such as the contour editor, is on top. It belongs to the
 * UI thread.
 */
final class OpenExercise {
  private static final Pattern PROGRAM_END = Pattern.compile("\\R.*\\b(M30|ENDE?)\\b");
  private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();
  private static OpenExercise current;
  private static Optional<Path> wanted = Optional.empty();
  private static String trouble = "";

  final Path file;
  final Exercise exercise;
  final Reference reference;

  private Marking marking;
  private Written marked;
  private Remark selected;

  private OpenExercise(Path file) throws IOException {
    this.file = file;
    exercise = Exercise.read(file);
    reference = Reference.read(file.getParent());
  }

  static Optional<OpenExercise> current() {
    return Optional.ofNullable(current);
  }

  /** Why there is no exercise to show. */
  static String absence() {
    return trouble.isEmpty()
        ? Phrase.of("This program belongs to no exercise. Choose Classroom > Exercises.")
        : trouble;
  }

  /** Runs something now and after each change, as long as a widget lives. */
  static void follow(Widget widget, Runnable change) {
    LISTENERS.add(change);
    widget.addDisposeListener(event -> LISTENERS.remove(change));
    change.run();
  }

  private static void tell() {
    LISTENERS.forEach(Runnable::run);
  }

  private static Optional<OpenExercise> load(Path file) {
    return Work.get(
        Phrase.of("Preparing the exercise"),
        () -> new OpenExercise(file.toAbsolutePath().normalize()));
  }

  private static void set(OpenExercise open, String why) {
    current = open;
    trouble = why;
    tell();
  }

  /** Opens the learner's program beside the task and the drawing. */
  static void open(IWorkbenchPage page, Path file) {
    load(file)
        .ifPresent(
            opened ->
                Opener.open(page, file.resolveSibling(opened.exercise.program()))
                    .ifPresent(
                        editor -> {
                          wanted = Optional.of(opened.file);
                          set(opened, "");
                          Optional.ofNullable(editor.getAdapter(OpenProgram.class))
                              .map(OpenProgram::source)
                              .filter(OpenProgram.Source::isText)
                              .ifPresent(OpenExercise::goToWhereBlocksAreAdded);
                          Layouts.show(page, Layouts.EXERCISE, () -> page.activate(editor));
                        }));
  }

  private static void goToWhereBlocksAreAdded(OpenProgram.Source program) {
    Matcher end = PROGRAM_END.matcher(program.text());
    if (end.find()) {
      program.select(end.start(), 0);
    }
  }

  /** Takes the exercise in a program's folder, as soon as that is read. */
  static void turnTo(Path program) {
    Optional<Path> file = Exercise.beside(program);
    if (file.equals(wanted)) {
      return;
    }
    wanted = file;
    set(null, file.isPresent() ? Phrase.of("Preparing the exercise") : "");
    Display display = Display.getCurrent();
    BiConsumer<OpenExercise, String> deliver =
        (open, why) ->
            display.asyncExec(
                () -> {
                  if (file.equals(wanted) && current == null) {
                    set(open, why);
                  }
                });
    file.ifPresent(
        path ->
            Job.create(
                    Phrase.of("Preparing the exercise"),
                    monitor -> {
                      try {
                        deliver.accept(new OpenExercise(path), "");
                      } catch (IOException e) {
                        deliver.accept(null, e.getMessage());
                      }
                    })
                .schedule());
  }

  /** Marks the program on top. */
  static void check(IWorkbenchPage page) {
    Optional<Written> program = Written.onTop(page);
    program.ifPresent(written -> turnTo(written.path()));
    if (program.isEmpty() || wanted.isEmpty()) {
      Opener.complain(
          page,
          program.isEmpty()
              ? Phrase.of("Bring the program that is to be checked to the top.")
              : absence());
      return;
    }
    current().or(() -> load(wanted.get())).ifPresent(open -> open.mark(page, program.get()));
  }

  private void mark(IWorkbenchPage page, Written written) {
    Work.get(
            Phrase.of("Comparing the part"),
            () ->
                Marking.of(
                    Workstation.station(),
                    exercise,
                    reference.part(),
                    written.path(),
                    written.text(),
                    written.options(),
                    Thread.currentThread()::isInterrupted))
        .ifPresent(
            result -> {
              marking = result;
              marked = written;
              selected = null;
              set(this, "");
              Layouts.show(page, Layouts.EXERCISE, () -> Layouts.reveal(page, ResultView.ID));
            });
  }

  Optional<Marking> marking() {
    return Optional.ofNullable(marking);
  }

  /** Whether the last check was of a program just as it is now. */
  boolean isMarked(Written program) {
    return program.equals(marked);
  }

  Optional<Remark> selected() {
    return Optional.ofNullable(selected);
  }

  void select(Remark remark) {
    selected = remark;
    tell();
  }
}
