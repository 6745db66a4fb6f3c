package org.swarf.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.DropTargetListener;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.swarf.text.Phrase;

/** Opens files in their editor, and folders in the file list. */
public final class Opener {
  private static final String PROGRAM_EDITOR = "org.swarf.ui.editor";

  private Opener() {}

  /** Tells the user if it cannot. Gives the editor of a file that was opened. */
  public static Optional<IEditorPart> open(IWorkbenchPage page, Path given) {
    Path path = given.toAbsolutePath().normalize();
    try {
      if (Files.isDirectory(path)) {
        ((FilesView) page.showView(FilesView.ID)).showFolder(path);
        return Optional.empty();
      }
      if (!Files.isReadable(path)) {
        complain(
            page,
            Files.exists(path)
                ? Phrase.of("Cannot read {0}: permission is denied.", path)
                : Phrase.of("Cannot read {0}: there is no such file.", path));
        return Optional.empty();
      }
      IEditorDescriptor special =
          page.getWorkbenchWindow()
              .getWorkbench()
              .getEditorRegistry()
              .getDefaultEditor(path.getFileName().toString());
      IEditorPart editor =
          page.openEditor(new FileInput(path), special == null ? PROGRAM_EDITOR : special.getId());
      Settings.remember(path);
      if (page.findView(FilesView.ID) instanceof FilesView files) {
        files.showFile(path);
      }
      return Optional.ofNullable(editor);
    } catch (PartInitException e) {
      complain(page, Phrase.of("Cannot open {0}: {1}", path, e.getMessage()));
      return Optional.empty();
    }
  }

  /**
   * A table or a machine may have changed: runs the open programs again, and lists the files anew.
   */
  public static void filesChanged(IWorkbenchPage page) {
    Stream.of(page.getEditorReferences())
        .map(reference -> reference.getEditor(false))
        .filter(Objects::nonNull)
        .map(editor -> editor.getAdapter(OpenProgram.class))
        .filter(Objects::nonNull)
        .forEach(OpenProgram::changed);
    if (page.findView(FilesView.ID) instanceof FilesView files) {
      files.refresh();
    }
  }

  /** The program of the editor on top, if that shows one. */
  public static Optional<OpenProgram> programOnTop(IWorkbenchPage page) {
    return Optional.ofNullable(page.getActiveEditor())
        .map(editor -> editor.getAdapter(OpenProgram.class));
  }

  /** A file dialog that begins where the last file was. */
  public static FileDialog dialog(IWorkbenchPage page, int style, String title) {
    FileDialog dialog = new FileDialog(page.getWorkbenchWindow().getShell(), style);
    dialog.setText(title);
    dialog.setOverwrite(true);
    Settings.recentFiles().stream()
        .findFirst()
        .ifPresent(last -> dialog.setFilterPath(last.getParent().toString()));
    return dialog;
  }

  public static void complain(IWorkbenchPage page, String message) {
    MessageDialog.openError(page.getWorkbenchWindow().getShell(), "Swarf", message);
  }

  /** Opens the files and folders that are dropped. */
  public static DropTargetListener dropListener(IWorkbenchWindow window) {
    return new DropTargetAdapter() {
      @Override
      public void dragEnter(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
      }

      @Override
      public void dragOperationChanged(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
      }

      @Override
      public void drop(DropTargetEvent event) {
        if (event.data instanceof String[] files) {
          event.display.asyncExec(
              () -> Stream.of(files).forEach(file -> open(window.getActivePage(), Path.of(file))));
        }
      }
    };
  }

  /** Makes a widget open what is dropped on it. */
  public static void acceptDrops(org.eclipse.swt.widgets.Control widget, IWorkbenchWindow window) {
    DropTarget target = new DropTarget(widget, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addDropListener(dropListener(window));
  }
}
