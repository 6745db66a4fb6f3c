package org.swarf.ui.workshop;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.swarf.control.Control;
import org.swarf.control.FileLookup;
import org.swarf.control.Machine;
import org.swarf.control.MachineSource;
import org.swarf.control.Options;
import org.swarf.control.Settings;
import org.swarf.control.ToolCrib;
import org.swarf.model.TextFile;
import org.swarf.station.Rewrite;
import org.swarf.tables.TableKind;
import org.swarf.tables.workshop.CuttingAdvice;
import org.swarf.tables.workshop.Starters;
import org.swarf.tables.workshop.ToolCall;
import org.swarf.text.Phrase;
import org.swarf.ui.FileInput;
import org.swarf.ui.FilesView;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.Opener;
import org.swarf.ui.Work;
import org.swarf.ui.Workstation;
import org.swarf.ui.files.FileActions;
import org.swarf.ui.files.FileWork;

/**
 * The Workshop menu. It works in the folder of the editor on top, else in that of the file list.
 */
public final class WorkshopCommands extends AbstractHandler {
  private IWorkbenchPage page;
  private Shell shell;
  private Path folder;

  /** Null if the editor on top has no program. */
  private OpenProgram program;

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    shell = page.getWorkbenchWindow().getShell();
    IEditorPart editor = page.getActiveEditor();
    program = Opener.programOnTop(page).orElse(null);
    folder =
        editor != null
                && editor.getEditorInput() instanceof FileInput input
                && !(page.getActivePart() instanceof FilesView)
            ? input.path().getParent()
            : page.findView(FilesView.ID) instanceof FilesView files
                ? files.currentFolder()
                : Path.of("").toAbsolutePath();
    String what = event.getParameter("org.swarf.ui.workshop.what");
    switch (what) {
      case "millTools" -> openTools(Control.Family.MILL);
      case "latheTools" -> openTools(Control.Family.LATHE);
      case "cutting" -> speedAndFeed();
      case "settings" -> openMachine();
      case "choose" -> chooseMachine();
      case "files" -> manageFiles();
      default -> newTable(TableKind.valueOf(what));
    }
    program = null;
    return null;
  }

  private void openTools(Control.Family family) {
    String name = Starters.files(family).get(0);
    FileLookup.in(folder, name)
        .or(
            () ->
                MessageDialog.openConfirm(
                        shell,
                        "Swarf",
                        Phrase.of(
                            "{0} has no {1}. Swarf can put its starter set there: {2}.",
                            folder, name, String.join(", ", Starters.files(family))))
                    ? Work.get(Phrase.of("Saving"), () -> Starters.install(family, folder))
                    : Optional.empty())
        .ifPresent(this::openNew);
  }

  private void openNew(Path file) {
    Opener.open(page, file);
    Opener.filesChanged(page);
  }

  private void newTable(TableKind kind) {
    new FileActions(page)
        .askName(kind.title(), folder, kind.usualName())
        .map(
            file ->
                file.getFileName().toString().contains(".")
                    ? file
                    : file.resolveSibling(
                        file.getFileName() + kind.usualName().replaceFirst(".*\\.", ".")))
        .flatMap(
            file ->
                Work.get(
                    Phrase.of("Saving"),
                    () -> {
                      FileWork.requireFree(file);
                      TextFile.create(file, Starters.blank(kind, file.getFileName().toString()));
                      return file;
                    }))
        .ifPresent(this::openNew);
  }

  private void openMachine() {
    Optional.ofNullable(program)
        .map(open -> open.options().machine())
        .or(
            () ->
                (program == null
                        ? Stream.of(Control.Family.values())
                        : Stream.of(program.control().family()))
                    .flatMap(
                        family -> FileLookup.in(folder, MachineSource.folderFile(family)).stream())
                    .findFirst())
        .ifPresentOrElse(file -> Opener.open(page, file), this::chooseMachine);
  }

  private void chooseMachine() {
    new MachineChooser(
            page, folder, program == null ? Control.Family.MILL : program.control().family())
        .open();
  }

  private void manageFiles() {
    if (page.findView(FilesView.ID) == null) {
      Opener.open(page, folder);
    }
    page.toggleZoom(page.findViewReference(FilesView.ID));
  }

  private void speedAndFeed() {
    // Other editors may have a program too, but not one whose text is blocks.
    OpenProgram open =
        program != null && page.getActiveEditor().getSite().getId().equals("org.swarf.ui.editor")
            ? program
            : null;
    Optional<ToolCall> found =
        Optional.ofNullable(open)
            .flatMap(shown -> ToolCall.at(shown.source().text(), shown.source().cursor()));
    if (found.isEmpty() || !(open.control() instanceof ToolCrib crib)) {
      MessageDialog.openInformation(
          shell, "Swarf", Phrase.of("Put the cursor in a program, on or after a tool call."));
      return;
    }
    ToolCall call = found.get();
    Path path = open.source().path();
    Control control = open.control();
    Options options = open.options();
    Callable<Machine> machine =
        () -> MachineSource.machineFor(path, options, control, Workstation.station().controls());
    Callable<Path> tools =
        () ->
            FileLookup.in(path.getParent(), crib.toolFile())
                .orElseThrow(
                    () ->
                        new IOException(
                            Phrase.of(
                                "There is no {0} beside the program. The Workshop menu can make"
                                    + " one.",
                                crib.toolFile())));
    String title = Phrase.of("Reading");
    Optional<String> line =
        control.family() == Control.Family.LATHE
            ? Work.get(
                title,
                () ->
                    call.withDataOf(
                        tools.call(),
                        new Settings(control.catalog(), machine.call())
                            .text("units")
                            .equals("inch")))
            : Work.get(
                    title,
                    () -> new CuttingAdvice(tools.call(), call.tool(), control, machine.call()))
                .flatMap(advice -> new CuttingDialog(shell, call, advice).ask());
    // The file may have been loaded again while the dialog was open.
    line.filter(edited -> open.source().text().startsWith(call.line(), call.start()))
        .ifPresent(
            edited -> {
              open.source()
                  .apply(List.of(new Rewrite.Edit(call.start(), call.line().length(), edited)));
              open.source().select(call.start() + edited.length(), 0);
            });
  }
}
