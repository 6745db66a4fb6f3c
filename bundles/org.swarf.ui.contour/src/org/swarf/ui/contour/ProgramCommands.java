package org.swarf.ui.contour;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.swarf.control.Options;
import org.swarf.model.Program;
import org.swarf.station.FkEdits;
import org.swarf.station.Outcome;
import org.swarf.station.Renumbering;
import org.swarf.station.Rewrite;
import org.swarf.text.Phrase;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.Opener;
import org.swarf.ui.Work;
import org.swarf.ui.Workstation;

/** The commands that work on the contours and block numbers of the program on top. */
public final class ProgramCommands extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    OpenProgram program = Opener.programOnTop(page).orElse(null);
    if (program == null) {
      return null;
    }
    Rewrite rewrite = new Rewrite(program.source().text(), program.control());
    switch (event.getCommand().getId().replaceFirst(".*\\.", "")) {
      case "renumber" ->
          Work.get(Phrase.of("Renumbering"), () -> Renumbering.of(rewrite).edits())
              .ifPresent(program.source()::apply);
      case "convert" -> convert(program);
      default -> {
        int line = program.firstLine();
        Work.get(
                Phrase.of("Reading the contour"),
                () -> {
                  Program blocks = new Program("", rewrite.text(), program.control().language());
                  return program.control().contourAt(blocks, Math.max(0, blocks.blockAtLine(line)));
                })
            .ifPresent(
                blocks ->
                    new ContourInput(blocks.drawing(), new Store.InProgram(program, blocks))
                        .open(page));
      }
    }
    return null;
  }

  static void convert(OpenProgram program) {
    String text = program.source().text();
    Path path = program.source().path();
    Work.get(
            Phrase.of("Converting the FK blocks"),
            () -> {
              Outcome outcome =
                  Workstation.station()
                      .run(
                          path,
                          text,
                          Options.DEFAULT,
                          move -> {},
                          Thread.currentThread()::isInterrupted);
              return FkEdits.convert(new Rewrite(text, outcome.control()), outcome).edits();
            })
        .ifPresent(program.source()::apply);
  }
}
