package org.swarf.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPage;
import org.swarf.assist.Name;
import org.swarf.assist.Refusal;
import org.swarf.assist.Renaming;
import org.swarf.model.FileMoves;
import org.swarf.model.TextFile;
import org.swarf.text.Phrase;
import org.swarf.ui.FileInput;
import org.swarf.ui.Opener;

/** Asks for a new name, and changes it in the editors of all programs that have it. */
final class Renamer {
  private final ProgramEditor editor;
  private final IWorkbenchPage page;

  Renamer(ProgramEditor editor) {
    this.editor = editor;
    page = editor.getSite().getPage();
  }

  void run(Name name) throws Refusal, IOException {
    String present = name.id().replace("\"", "");
    InputDialog dialog =
        new InputDialog(
            editor.getSite().getShell(),
            Phrase.of("Rename"),
            Phrase.of("New name for {0}", present),
            present.replaceAll(".*[\\\\/]", ""),
            wanted -> {
              try {
                plan(name, wanted);
                return null;
              } catch (Refusal refusal) {
                return refusal.getMessage();
              }
            });
    if (dialog.open() == Window.OK) {
      apply(plan(name, dialog.getValue()));
    }
  }

  private Renaming plan(Name name, String wanted) throws Refusal {
    return Renaming.of(
        editor.draft(),
        name.offset(),
        wanted,
        file -> opened(file).isPresent() ? opened(file).get().text() : TextFile.read(file).text());
  }

  private Optional<ProgramEditor> opened(Path file) {
    return Optional.ofNullable(page.findEditor(new FileInput(file.toAbsolutePath().normalize())))
        .filter(ProgramEditor.class::isInstance)
        .map(ProgramEditor.class::cast);
  }

  /** The file is renamed first: if that fails, no text has changed. */
  private void apply(Renaming renaming) throws IOException {
    if (renaming.from() != null) {
      Optional<ProgramEditor> called = opened(renaming.from());
      if (called.filter(ProgramEditor::isDirty).isPresent()) {
        throw new IOException(
            Phrase.of("Save {0} before you rename it.", renaming.from().getFileName()));
      }
      try {
        FileMoves.rename(renaming.from(), renaming.to());
      } catch (IOException e) {
        throw new IOException(
            Phrase.of(
                "{0} could not be renamed, so nothing has changed: {1}",
                renaming.from().getFileName(), e),
            e);
      }
      called.ifPresent(old -> page.closeEditor(old, false));
    }
    renaming
        .edits()
        .forEach(
            (file, edits) -> {
              Optional<ProgramEditor> target =
                  file.equals(editor.path())
                      ? Optional.of(editor)
                      : Opener.open(page, file.equals(renaming.from()) ? renaming.to() : file)
                          .filter(ProgramEditor.class::isInstance)
                          .map(ProgramEditor.class::cast);
              target.ifPresent(open -> open.change(edits));
            });
    page.activate(editor);
    if (renaming.from() != null) {
      editor.tell(Phrase.of("The file has its new name. Save the programs that were changed."));
    }
  }
}
