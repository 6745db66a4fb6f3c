package org.swarf.ui.classroom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.swarf.classroom.lesson.Lesson;
import org.swarf.model.TextFile;
import org.swarf.text.Phrase;
import org.swarf.text.Tongue;

/** Asks for the title and the file of a lesson, and writes it. */
final class LessonSaver extends Form {
  private Lesson lesson;
  private Path file;
  private Text place;
  private Text title;

  LessonSaver(IWorkbenchPage page, Lesson lesson, Path file) {
    super(page, Phrase.of("Save the lesson"), Phrase.of("Save"));
    this.lesson = lesson;
    this.file = file;
  }

  Lesson lesson() {
    return lesson;
  }

  Path file() {
    return file;
  }

  @Override
  void createFields(Composite parent) {
    title = field(Phrase.of("Title"), lesson.title().text(), 1);
    place = place(Phrase.of("File"), file.toString(), SWT.SAVE);
  }

  @Override
  boolean finish() throws IOException {
    Path given = pathIn(place).orElseThrow(() -> new IOException(Phrase.of("Name a file.")));
    file = given.toString().endsWith(Lesson.EXTENSION) ? given : Path.of(given + Lesson.EXTENSION);
    if (Files.exists(file)
        && !MessageDialog.openConfirm(getShell(), "Swarf", Phrase.of("Replace {0}?", file))) {
      return false;
    }
    lesson = lesson.with(lesson.title().with(Tongue.current(), title.getText()), lesson.steps());
    TextFile.create(file, lesson.written());
    return true;
  }
}
