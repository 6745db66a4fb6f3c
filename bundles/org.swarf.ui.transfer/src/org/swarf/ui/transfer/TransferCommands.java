package org.swarf.ui.transfer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.osgi.service.prefs.BackingStoreException;
import org.swarf.text.Phrase;
import org.swarf.transfer.Backup;
import org.swarf.ui.FileInput;
import org.swarf.ui.Opener;
import org.swarf.ui.SaveAs;
import org.swarf.ui.Settings;
import org.swarf.ui.Work;
import org.swarf.ui.guard.DataFolder;

/** Opens the transfer page, and makes and restores backups. */
public final class TransferCommands extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    String command = event.getCommand().getId();
    if (command.endsWith("backUp")) {
      folder(page, Phrase.of("The folder whose tools and machines to keep"))
          .ifPresent(
              folder ->
                  SaveAs.ask(page, Phrase.of("Back up"), "swarf-" + LocalDate.now(), "zip")
                      .ifPresent(archive -> backUp(page, folder, archive)));
    } else if (command.endsWith("restore")) {
      Optional.ofNullable(Opener.dialog(page, SWT.OPEN, Phrase.of("Restore a backup")).open())
          .ifPresent(
              archive ->
                  folder(page, Phrase.of("The folder to put the tools and machines into"))
                      .ifPresent(folder -> restore(page, Path.of(archive), folder)));
    } else {
      try {
        TransferPage.open(page, start(page));
      } catch (PartInitException e) {
        throw new ExecutionException(e.getMessage(), e);
      }
    }
    return null;
  }

  private static Path start(IWorkbenchPage page) {
    return Stream.concat(
            Stream.ofNullable(page.getActiveEditor())
                .flatMap(
                    editor ->
                        editor.getEditorInput() instanceof FileInput file
                            ? Stream.of(file.path())
                            : Stream.empty()),
            Settings.recentFiles().stream())
        .filter(Files::exists)
        .findFirst()
        .orElse(Path.of(System.getProperty("user.home")));
  }

  private static Optional<Path> folder(IWorkbenchPage page, String title) {
    DirectoryDialog dialog = new DirectoryDialog(page.getWorkbenchWindow().getShell());
    Path start = start(page);
    dialog.setText(title);
    dialog.setFilterPath((Files.isDirectory(start) ? start : start.getParent()).toString());
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  private static void tell(IWorkbenchPage page, String message) {
    MessageDialog.openInformation(page.getWorkbenchWindow().getShell(), "Swarf", message);
  }

  public static void backUp(IWorkbenchPage page, Path folder, Path archive) {
    if (page.saveAllEditors(true)) {
      Work.get(Phrase.of("Back up"), () -> new Backup(folder, DataFolder.of("")).write(archive))
          .ifPresent(
              names -> tell(page, Phrase.of("Files kept in {0}: {1}", archive, names.size())));
    }
  }

  public static void restore(IWorkbenchPage page, Path archive, Path folder) {
    if (new Courier(page, outcome -> {})
        .deliver(progress -> new Backup(folder, DataFolder.of("")).restoring(archive))) {
      try {
        // Else the settings in memory would be written over those that were restored.
        InstanceScope.INSTANCE.getNode("").sync();
      } catch (BackingStoreException e) {
        ILog.of(TransferCommands.class).warn("The settings could not be read again", e);
      }
      tell(
          page,
          Phrase.of(
              "The backup is restored and verified. Its language and theme apply from the next"
                  + " start."));
    }
  }
}
