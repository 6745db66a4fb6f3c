package org.swarf.ui.cycles;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.swarf.model.Severity;
import org.swarf.model.TextFile;
import org.swarf.station.CycleConversion;
import org.swarf.teach.Cycle;
import org.swarf.teach.CycleFile;
import org.swarf.teach.CycleProgram;
import org.swarf.teach.Kind;
import org.swarf.text.Phrase;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.Opener;
import org.swarf.ui.SaveAs;
import org.swarf.ui.Work;
import org.swarf.ui.Workstation;

/** The menu commands for cycle programs, and those that make files. */
public final class CycleCommands extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    if (event.getCommand().getId().endsWith(".new")) {
      SaveAs.ask(page, Phrase.of("New cycle program"), "1", CycleFile.EXTENSION)
          .ifPresent(path -> create(page, path));
    } else if (page.getActiveEditor() instanceof CycleEditor editor) {
      editor.take(Step.valueOf(event.getParameter("org.swarf.ui.cycles.what")));
    }
    return null;
  }

  /** Makes and opens a program that has only its blank. */
  public static void create(IWorkbenchPage page, Path path) {
    Cycle blank =
        Cycle.of(Kind.named("blank-bar").orElseThrow())
            .with("diameter", 60)
            .with("length", 100)
            .with("face", 1);
    write(page, path, CycleFile.write(CycleProgram.EMPTY.inserting(0, List.of(blank))));
  }

  private static void write(IWorkbenchPage page, Path path, String text) {
    try {
      TextFile.create(path, text);
      Opener.open(page, path);
    } catch (IOException e) {
      Opener.complain(page, e.getMessage());
    }
  }

  /** Writes a program as DIN and opens that, or tells why not. */
  public static void convert(IWorkbenchPage page, OpenProgram program, Path to) {
    Path from = program.source().path();
    String text = program.source().text();
    Work.get(
            Phrase.of("Converting to DIN"),
            () -> CycleConversion.of(Workstation.station(), from, text, program.options(), to))
        .ifPresent(
            din ->
                din.text()
                    .ifPresentOrElse(
                        written -> write(page, to, written),
                        () ->
                            Opener.complain(
                                page,
                                Phrase.of("Nothing was written.")
                                    + din.problems().stream()
                                        .filter(problem -> problem.severity() == Severity.ERROR)
                                        .limit(3)
                                        .map(problem -> "\n\n" + problem.message())
                                        .collect(Collectors.joining()))));
  }
}
