package org.swarf.ui.transfer;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.swarf.control.Options;
import org.swarf.engine.Toolpath;
import org.swarf.model.TextFile;
import org.swarf.report.ProgramListing;
import org.swarf.report.SetUpSheet;
import org.swarf.station.Outcome;
import org.swarf.station.SetUp;
import org.swarf.station.Simulation;
import org.swarf.station.Station;
import org.swarf.text.Phrase;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.Opener;
import org.swarf.ui.SaveAs;
import org.swarf.ui.Work;
import org.swarf.ui.Workstation;
import org.swarf.ui.guard.DataFolder;

/**
 * Writes the set-up sheet or the listing of the program on top, and hands it to the browser to
 * print.
 */
public final class PaperCommands extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    OpenProgram program = Opener.programOnTop(page).orElse(null);
    if (program == null) {
      Opener.complain(page, Phrase.of("Open a program first."));
      return null;
    }
    String name = program.source().path().getFileName().toString();
    (event.getCommand().getId().endsWith("sheet")
            ? SaveAs.ask(page, Phrase.of("Set-up sheet"), name, "html")
                .flatMap(file -> writeSheet(page, program, file))
            : writeListing(program, name))
        .filter(file -> !org.eclipse.swt.program.Program.launch(file.toString()))
        .ifPresent(
            file ->
                MessageDialog.openInformation(
                    page.getWorkbenchWindow().getShell(),
                    "Swarf",
                    Phrase.of("No browser could be started. To print, open {0}", file)));
    return null;
  }

  /** Of the text in the editor, with its machine, fixture and earlier programs. */
  public static Optional<Path> writeSheet(IWorkbenchPage page, OpenProgram program, Path file) {
    Station station = Workstation.station();
    Path path = program.source().path();
    String text = program.source().text();
    Options options = program.options();
    SetUp setUp = program.setUp();
    return new Courier(page, outcome -> {})
        .run(
            Phrase.of("Set-up sheet"),
            progress -> {
              Toolpath toolpath = new Toolpath();
              Outcome run = station.run(path, text, options, toolpath, progress::isCancelled);
              Simulation simulation =
                  new Simulation(
                      run,
                      toolpath,
                      setUp.settings(
                          station, run.control().family(), options, 0, progress::isCancelled),
                      done -> progress.at("", (long) (done * toolpath.size()), toolpath.size()),
                      progress::isCancelled);
              TextFile.create(file, SetUpSheet.of(station, simulation, options, LocalDate.now()));
              return file;
            });
  }

  private static Optional<Path> writeListing(OpenProgram program, String name) {
    String text = program.source().text();
    org.swarf.control.Control control = program.control();
    return Work.get(
        Phrase.of("Listing"),
        () -> {
          Path file = DataFolder.create(DataFolder.of("print")).resolve("listing.html");
          TextFile.create(file, ProgramListing.of(control, name, text, LocalDate.now()));
          return file;
        });
  }
}
