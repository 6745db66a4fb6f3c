package org.swarf.ui.contour;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.swarf.contour.drawing.Drawing;
import org.swarf.contour.drawing.Edits;
import org.swarf.contour.drawing.Outline;
import org.swarf.contour.drawing.Surface;
import org.swarf.contour.drawing.Transforms;
import org.swarf.contour.solver.Dimension;
import org.swarf.contour.solver.Quantity;
import org.swarf.control.Cells;
import org.swarf.geometry.Vec2;
import org.swarf.model.Limits;
import org.swarf.model.TextFile;
import org.swarf.station.Conversion;
import org.swarf.text.Phrase;
import org.swarf.ui.Opener;
import org.swarf.ui.SaveAs;
import org.swarf.ui.Work;

/** The commands that begin a contour, and those of the Contour menu. */
public final class ContourCommands extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    String what = event.getParameter("org.swarf.ui.contour.what");
    if (what.startsWith("new ")) {
      new ContourInput(Drawing.on(Surface.valueOf(what.substring("new ".length()))), null)
          .open(page);
    } else if (page.getActiveEditor() instanceof ContourEditor editor) {
      run(what, editor, editor.getAdapter(OpenContour.class));
    }
    return null;
  }

  private static void run(String what, ContourEditor editor, OpenContour contour) {
    int at = contour.selected();
    switch (what) {
      case "delete" -> Policies.delete(editor.viewer(), at);
      case "square" ->
          contour.edit(
              Phrase.of("Remove the corner form"),
              drawing -> drawing.with(at, part -> part.withForm(null)));
      case "unchoose" ->
          contour.edit(
              Phrase.of("Choose again"),
              drawing -> drawing.with(at, part -> part.with(part.element().choosing(null))));
      case "split" -> contour.edit(Phrase.of("Split"), drawing -> Edits.split(drawing, at));
      case "rejoin" ->
          IntStream.concat(
                  IntStream.range(Math.max(1, at), contour.drawing().size()),
                  IntStream.range(1, at))
              .filter(i -> contour.drawing().part(i).isStart())
              .findFirst()
              .ifPresentOrElse(
                  start ->
                      contour.edit(Phrase.of("Rejoin"), drawing -> Edits.rejoin(drawing, start)),
                  () ->
                      Opener.complain(
                          editor.getSite().getPage(), Phrase.of("The contour is in one piece.")));
      case "reverse" -> contour.edit(Phrase.of("Reverse"), Transforms::reverse);
      case "mirrorAcross", "mirrorUp" ->
          contour.edit(
              Phrase.of("Mirror"),
              drawing -> Transforms.mirror(drawing, what.equals("mirrorAcross")));
      case "shift" -> shift(editor, contour);
      case "fit" -> editor.viewer().fit();
      default -> export(editor, contour.drawing(), Conversion.Target.valueOf(what));
    }
  }

  private static void shift(ContourEditor editor, OpenContour contour) {
    Surface surface = contour.drawing().surface();
    Function<String, double[]> numbers =
        text ->
            Stream.of(text.strip().split("\\s+"))
                .mapToDouble(word -> Cells.number(word).orElse(Double.NaN))
                .toArray();
    List<String> axes = editor.viewer().sheet().axes();
    InputDialog dialog =
        new InputDialog(
            editor.getSite().getShell(),
            Phrase.of("Shift the contour"),
            surface == Surface.TURNING
                ? Phrase.of("By how much along {0} and {1} (diameter)?", axes.get(0), axes.get(1))
                : Phrase.of("By how much along {0} and {1}?", axes.get(0), axes.get(1)),
            "0 0",
            text ->
                numbers.apply(text).length == 2
                        && DoubleStream.of(numbers.apply(text))
                            .allMatch(value -> Math.abs(value) <= Limits.COORDINATE)
                    ? null
                    : Phrase.of("Give two numbers with a space between them."));
    if (dialog.open() == IDialogConstants.OK_ID) {
      double[] by = numbers.apply(dialog.getValue());
      contour.edit(
          Phrase.of("Shift"),
          drawing ->
              Transforms.shift(
                  drawing,
                  new Vec2(by[0], surface.entered(Dimension.of(Quantity.Y, 0), by[1]).value())));
    }
  }

  private static void export(ContourEditor editor, Drawing drawing, Conversion.Target target) {
    IWorkbenchPage page = editor.getSite().getPage();
    Work.get(Phrase.of("Checking the contour"), () -> Outline.finished(drawing))
        .flatMap(
            finished ->
                SaveAs.ask(
                    page,
                    Phrase.of("Export the contour"),
                    editor.getPartName(),
                    target.extension()))
        .flatMap(
            path ->
                Work.get(
                    Phrase.of("Exporting the contour"),
                    () -> {
                      TextFile.create(path, Conversion.write(drawing, target, path));
                      return path;
                    }))
        .filter(path -> target != Conversion.Target.DXF)
        .ifPresent(path -> Opener.open(page, path));
  }
}
