package org.swarf.ui.classroom;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.swarf.classroom.Shelf;
import org.swarf.classroom.lesson.Lesson;
import org.swarf.text.Phrase;

/** Asks which lesson to replay. */
final class LessonChooser extends Form {
  private final List<Lesson> shipped = new ArrayList<>();
  private Table list;
  private Text own;

  LessonChooser(IWorkbenchPage page) throws IOException {
    super(page, Phrase.of("Lessons"), Phrase.of("Open"));
    for (String name : Shelf.LESSONS) {
      shipped.add(Shelf.lesson(name));
    }
  }

  @Override
  void createFields(Composite parent) {
    list = list(shipped.stream().map(lesson -> lesson.title().text()).toList());
    own = place(Phrase.of("Or a recorded one"), "", SWT.OPEN);
  }

  @Override
  boolean finish() throws IOException {
    Optional<Path> file = pathIn(own);
    int chosen = Math.max(0, list.getSelectionIndex());
    LessonView.replay(
        page,
        file.isPresent() ? Lesson.read(file.get()) : shipped.get(chosen),
        file.orElse(
            Path.of(
                System.getProperty("user.home"), Shelf.LESSONS.get(chosen) + Lesson.EXTENSION)));
    return true;
  }
}
