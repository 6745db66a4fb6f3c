package org.swarf.ui.files;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.swarf.model.AtomicFile;
import org.swarf.text.Phrase;
import org.swarf.ui.FileInput;
import org.swarf.ui.Opener;
import org.swarf.ui.Work;

/** Asks about work on files, does it in the background, and keeps the editors in step. */
public final class FileActions {
  @FunctionalInterface
  private interface Task {
    void run() throws IOException;
  }

  private final IWorkbenchPage page;
  private final List<Trash.Item> trashed = new CopyOnWriteArrayList<>();

  public FileActions(IWorkbenchPage page) {
    this.page = page;
  }

  /** Asks for a name that a folder does not have yet. */
  public Optional<Path> askName(String title, Path folder, String offered) {
    return askName(title, folder, FileWork.freeName(folder, offered).getFileName().toString(), "");
  }

  private Optional<Path> askName(String title, Path folder, String offered, String own) {
    InputDialog dialog =
        new InputDialog(
            page.getWorkbenchWindow().getShell(),
            title,
            Phrase.of("Name in {0}:", folder).replace("&", "&&"),
            offered,
            typed -> objection(folder, typed.strip(), own));
    return dialog.open() == InputDialog.OK
        ? Optional.of(folder.resolve(dialog.getValue().strip()))
        : Optional.empty();
  }

  private static String objection(Path folder, String name, String own) {
    if (!name.matches("[^./\\\\\\p{Cc}][^/\\\\\\p{Cc}]{0,199}")) {
      return Phrase.of("A name has no slash, and no point at its start.");
    }
    try {
      if (!name.equalsIgnoreCase(own)) {
        FileWork.requireFree(folder.resolve(name));
      }
      return null;
    } catch (IOException | InvalidPathException e) {
      return e.getMessage();
    }
  }

  private boolean run(String title, Task task) {
    boolean done =
        Work.get(
                title,
                () -> {
                  try {
                    task.run();
                  } catch (FileSystemException e) {
                    throw new IOException(
                        Phrase.of(
                            "{0} failed at {1}: {2}.", title, e.getFile(), AtomicFile.reason(e)),
                        e);
                  }
                  return true;
                })
            .isPresent();
    Opener.filesChanged(page);
    return done;
  }

  public Optional<Path> copy(Path path) {
    String title = Phrase.of("Copy");
    return askName(title, path.getParent(), path.getFileName().toString())
        .filter(to -> run(title, () -> FileWork.copy(path, to)));
  }

  /** A copy whose name is taken gets a number. */
  public void copyToFolder(List<Path> paths) {
    DirectoryDialog dialog = new DirectoryDialog(page.getWorkbenchWindow().getShell());
    dialog.setFilterPath(paths.get(0).getParent().toString());
    String chosen = dialog.open();
    if (chosen != null) {
      run(
          Phrase.of("Copy"),
          () -> {
            for (Path path : paths) {
              FileWork.copy(
                  path, FileWork.freeName(Path.of(chosen), path.getFileName().toString()));
            }
          });
    }
  }

  public Optional<Path> newFolder(Path parent) {
    String title = Phrase.of("New Folder");
    return askName(title, parent, Phrase.of("Folder"))
        .filter(folder -> run(title, () -> Files.createDirectory(folder)));
  }

  /** Its editors close, and open again under the new name. */
  public Optional<Path> rename(Path path) {
    String title = Phrase.of("Rename");
    String name = path.getFileName().toString();
    Optional<Path> to =
        askName(title, path.getParent(), name, name)
            .filter(chosen -> !chosen.toString().equals(path.toString()));
    Map<IEditorReference, Path> open = editorsOf(List.of(path));
    if (to.isEmpty() || !run(title, () -> FileWork.requireUnprotected(path)) || !close(open)) {
      return Optional.empty();
    }
    Path now = run(title, () -> FileWork.rename(path, to.get())) ? to.get() : path;
    open.values().forEach(file -> Opener.open(page, now.resolve(path.relativize(file))));
    return Optional.of(now);
  }

  private Map<IEditorReference, Path> editorsOf(List<Path> paths) {
    Map<IEditorReference, Path> open = new LinkedHashMap<>();
    for (IEditorReference reference : page.getEditorReferences()) {
      IEditorPart editor = reference.getEditor(false);
      if (editor != null
          && editor.getEditorInput() instanceof FileInput input
          && paths.stream().anyMatch(input.path()::startsWith)) {
        open.put(reference, input.path());
      }
    }
    return open;
  }

  private boolean close(Map<IEditorReference, Path> editors) {
    return editors.isEmpty()
        || page.closeEditors(editors.keySet().toArray(IEditorReference[]::new), true);
  }

  /** False if the user keeps the files, or if one of them could not go. */
  public boolean trash(List<Path> chosen) {
    List<Path> paths =
        chosen.stream()
            .filter(
                path ->
                    chosen.stream()
                        .noneMatch(other -> !other.equals(path) && path.startsWith(other)))
            .toList();
    String title = Phrase.of("Move to the Trash");
    return run(
            title,
            () -> {
              for (Path path : paths) {
                FileWork.requireUnprotected(path);
              }
            })
        && MessageDialog.openConfirm(
            page.getWorkbenchWindow().getShell(),
            title,
            paths.size() == 1
                ? Phrase.of("Move {0} to the trash?", paths.get(0).getFileName())
                : Phrase.of("Move these {0} files and folders to the trash?", paths.size()))
        && close(editorsOf(paths))
        && run(
            title,
            () -> {
              trashed.clear();
              for (Path path : paths) {
                trashed.add(Trash.put(path));
              }
            });
  }

  public boolean canRestore() {
    return !trashed.isEmpty();
  }

  /** Brings back what went to the trash last. */
  public void restore() {
    run(
        Phrase.of("Restore"),
        () -> {
          for (Trash.Item item : trashed) {
            item.restore();
            trashed.remove(item);
          }
        });
  }

  public void protect(List<Path> files, boolean wanted) {
    run(
        Phrase.of("Protect"),
        () -> {
          for (Path file : files) {
            FileWork.protect(file, wanted);
          }
        });
  }
}
