package org.swarf.ui.guard;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.swarf.model.TextFile;
import org.swarf.text.Phrase;
import org.swarf.ui.FileInput;
import org.swarf.ui.Opener;

/**
 * Brings back the unsaved work of a window that died. Each window keeps its work in a folder that
 * it holds a lock on; a folder whose lock is free has been left behind.
 */
public final class Recovery {
  private static final String OWN = UUID.randomUUID().toString();
  private static FileChannel lock;

  private Recovery() {}

  /** Where this window keeps unsaved work. */
  public static Path ownFolder() {
    return DataFolder.of("unsaved").resolve(OWN);
  }

  static synchronized void lockOwnFolder() throws IOException {
    if (lock == null) {
      lock = DataFolder.lock(ownFolder()).orElse(null);
    }
  }

  /** Opens an editor for each piece of work that was left behind. */
  public static void reopen(IWorkbenchPage page) {
    for (Path folder : DataFolder.list(ownFolder().getParent())) {
      try (FileChannel left =
          folder.equals(ownFolder()) ? null : DataFolder.lock(folder).orElse(null)) {
        if (left != null) {
          DataFolder.list(folder).forEach(place -> reopen(page, place));
          removeIfEmpty(folder);
        }
      } catch (IOException e) {
        ILog.of(Recovery.class).warn("Cannot look into " + folder, e);
      }
    }
  }

  private static void removeIfEmpty(Path folder) {
    if (DataFolder.list(folder).isEmpty()) {
      for (java.io.File leftover : folder.toFile().listFiles()) {
        leftover.delete();
      }
      folder.toFile().delete();
    }
  }

  private static void reopen(IWorkbenchPage page, Path place) {
    try {
      Copy work = Copy.read(place);
      String text = work.text();
      if (!intoItsEditor(page, work, text)) {
        intoNewFile(page, work, text);
      }
      Files.delete(place);
    } catch (IOException e) {
      Opener.complain(
          page,
          Phrase.of(
              "Unsaved work could not be brought back. It stays in {0}. {1}",
              place, e.getMessage()));
    }
  }

  private static boolean intoItsEditor(IWorkbenchPage page, Copy work, String text) {
    if (work.base().isEmpty() || !Files.isRegularFile(work.file())) {
      return false;
    }
    try {
      IEditorPart editor =
          page.openEditor(
              new FileInput(work.file()),
              work.editor(),
              true,
              IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
      Optional<FileGuard> guard = FileGuard.of(editor);
      return guard.isPresent() && !editor.isDirty() && guard.get().recover(work, text);
    } catch (PartInitException e) {
      return false;
    }
  }

  /** Work that never had a file, or whose file has gone, gets one in the data folder. */
  private static void intoNewFile(IWorkbenchPage page, Copy work, String text) throws IOException {
    String time = work.when().replace(':', '.');
    Path folder = DataFolder.of("recovered").resolve(time);
    for (int number = 2; Files.exists(folder); number++) {
      folder = folder.resolveSibling(time + " (" + number + ")");
    }
    Path file = DataFolder.create(folder).resolve(work.file().getFileName());
    TextFile.create(file, text);
    Opener.open(page, file)
        .flatMap(FileGuard::of)
        .ifPresent(guard -> guard.tellRecoveredAsNewFile(work));
  }
}
