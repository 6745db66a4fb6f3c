package org.swarf.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.swarf.ui.tests.Sketching.editor;
import static org.swarf.ui.tests.Sketching.enter;
import static org.swarf.ui.tests.Sketching.field;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.contour.drawing.ContourFile;
import org.swarf.contour.drawing.Drawing;
import org.swarf.contour.drawing.Outline;
import org.swarf.contour.drawing.Surface;
import org.swarf.contour.dxf.DxfWriter;
import org.swarf.contour.solver.Solution;
import org.swarf.geometry.Line;
import org.swarf.geometry.Vec2;
import org.swarf.ui.Opener;
import org.swarf.ui.app.ProgramPerspective;
import org.swarf.ui.contour.FkView;
import org.swarf.ui.contour.OpenContour;
import org.swarf.ui.contour.sheet.Labels;
import org.swarf.ui.contour.sheet.Mark;
import org.swarf.ui.contour.sheet.SheetViewer;

@ExtendWith(Window.class)
class ContourPerspectiveTest {
  private static final String FK =
      """
      0 BEGIN PGM K MM
      1 TOOL DEF 1 L0 R5
      2 TOOL CALL 1 Z S1000 F200
      3 L X+0 Y+0 Z+2 R0 FMAX M3
      4 FL AN+0
      5 FC DR- CCX+20 CCY+3 R5 X+20 Y+8
      6 FL X+20 Y+30
      7 FL IX-10 RX6 Y+30
      8 END PGM K MM
      """;

  @TempDir Path folder;

  private static Outline outline() {
    return editor().getAdapter(OpenContour.class).outline();
  }

  private static void clickPalette(String label) {
    PaletteViewer palette = editor().viewer().getEditDomain().getPaletteViewer();
    Map<?, ?> parts = palette.getEditPartRegistry();
    IFigure figure =
        parts.entrySet().stream()
            .filter(
                entry ->
                    entry.getKey() instanceof ToolEntry tool && tool.getLabel().startsWith(label))
            .map(entry -> ((GraphicalEditPart) entry.getValue()).getFigure())
            .findFirst()
            .orElseThrow();
    Window.waitUntil("the palette", () -> !figure.getBounds().isEmpty());
    Window.click(
        palette.getControl(), figure.getBounds().getCenter().x, figure.getBounds().getCenter().y);
  }

  private static void click(SheetViewer viewer, Vec2 pixel) {
    viewer.flush();
    Window.click(viewer.getControl(), pixel.x(), pixel.y());
  }

  private static void clickGhost(SheetViewer viewer, int number) {
    click(
        viewer,
        viewer
            .parts()
            .filter(part -> part.mark().badge().equals(Integer.toString(number)))
            .findFirst()
            .orElseThrow()
            .badgePixel());
  }

  private static String ends() {
    return outline().pieces().stream()
        .map(piece -> Labels.of(piece.shape().end(), outline().drawing().surface()))
        .collect(Collectors.joining(", "));
  }

  @Test
  void threadedStudIsBuiltFromItsDimensions() {
    Window.menu("File", "New Contour", "Turning");
    enter("", "X diameter", "16");
    enter("c", "Chamfer", "1,5");
    enter("h", "Z", "-30");
    enter("u", "FP pitch", "1.5");
    enter("v", "X diameter", "20");
    clickPalette("Line");
    enter("", "X diameter", "40");
    Window.selectRow("not determined");
    enter("", "Z", "-35");
    assertEquals("", field("L length").getText());
    assertEquals("11.1803", field("L length").getMessage());
    enter("h", "Z", "-55");
    clickPalette("Rounding");
    enter("", "Rounding", "4");
    enter("v", "X diameter", "55");
    enter("c", "Chamfer", "2");
    enter("h", "Z", "-70");
    enter("v", "X diameter", "60");
    String stud =
        "X16 Z-1.5, X16 Z-24.8, X13.914 Z-26.606, X13.7 Z-27.006, X13.7 Z-29.2, X15.3 Z-30, X20"
            + " Z-30, X40 Z-35, X40 Z-51, X48 Z-55, X51 Z-55, X55 Z-57, X55 Z-70, X60 Z-70";
    assertEquals(stud, ends());
    Window.menu("Edit", "Undo");
    assertFalse(outline().solution().isSolved(7));
    Window.menu("Edit", "Redo");
    assertEquals(stud, ends());
    click(editor().viewer(), editor().viewer().pixel(new Vec2(-45, 20)));
    assertEquals("4", field("Rounding").getText());
    enter("", "Rounding", "big");
    assertEquals(stud, ends());
  }

  @Test
  void clickedGhostIsKeptInTheFile() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.icp"), ContourFile.write(Drawing.on(Surface.MILLING)));
    Opener.open(Window.page(), file);
    enter("a", "X", "6", "Y", "0", "R radius", "5");
    Window.selectRow("2 solutions");
    clickGhost(editor().viewer(), 2);
    Window.page().saveEditor(editor(), false);
    assertFalse(editor().isDirty());
    Solution saved = ContourFile.read(file).solve();
    assertTrue(saved.isSolved(1));
    assertEquals(0, saved.shown().centre(1).distanceTo(new Vec2(3, -4)), 1e-9);
    Window.menu("Contour", "Mirror Left");
    assertEquals("X-6 Y0", ends());
    Window.menu("Contour", "Delete");
    assertEquals("", ends());
  }

  @Test
  void valueThatIsStillBeingTypedIsSaved() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.icp"), ContourFile.write(Drawing.on(Surface.MILLING)));
    Opener.open(Window.page(), file);
    assertFalse(editor().isDirty());
    field("X").setText("7");
    assertTrue(editor().isDirty());
    Window.page().saveEditor(editor(), false);
    assertEquals(new Vec2(7, 0), ContourFile.read(file).solve().shown().end(0));
    assertFalse(editor().isDirty());
  }

  @Test
  void clickedFkSolutionIsWrittenAndThenConverted() throws IOException {
    Editing editing = Editing.open(Files.writeString(folder.resolve("K.h"), FK));
    Window.waitUntil(
        "the ghosts",
        () ->
            Window.page().findView(ProgramPerspective.FK_GRAPHICS) instanceof FkView view
                && view.viewer().getControl().getSize().y > 0
                && view.viewer().parts().anyMatch(part -> part.mark().role() == Mark.Role.GHOST));
    clickGhost(((FkView) Window.page().findView(ProgramPerspective.FK_GRAPHICS)).viewer(), 2);
    assertTrue(
        editing.text().getText().contains("6 FSELECT 2\n7 FL X+20 Y+30\n8 FL IX-10 RX7"),
        editing.text().getText());
    assertEquals(16, editing.analysis().toolpath().get(1).to().x(), 1e-9);
    Window.page().activate(editing.editor());
    Window.menu("Edit", "Convert FK");
    assertEquals("4 L X+16 Y+0", editing.text().getLine(4).strip());
    editing.run(ITextEditorActionConstants.UNDO);
    editing.run(ITextEditorActionConstants.UNDO);
    assertEquals(FK, editing.text().getText());
  }

  @Test
  void contourOfAProgramIsEditedAndWrittenBack() throws IOException {
    String text =
        "%t.nc\n"
            + "N1 T1 G95 F0.2 G97 S900 M3\n"
            + "N2 G0 X20 Z2\n"
            + "N3 G1 X20 Z-10 B2 [seat]\n"
            + "N4 G1 X40 Z-10\n"
            + "N5 G0 X50 Z9\n"
            + "END\n";
    Editing editing = Editing.open(Files.writeString(folder.resolve("t.nc"), text));
    editing.program().source().reveal(4, 1, 0);
    Window.menu("Edit", "Edit the Contour");
    for (String diameter : List.of("44", "46")) {
      enter("", "X diameter", diameter);
      Window.page().saveEditor(editor(), false);
      assertEquals(text.replace("X40", "X" + diameter), editing.text().getText());
    }
  }

  @Test
  void drawingIsImportedThroughItsDialog() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.dxf"),
            DxfWriter.write(
                List.of(
                    new Line(new Vec2(0, 0), new Vec2(8, 0)),
                    new Line(new Vec2(0, 6), new Vec2(0, 0)))));
    Window.answerOnceOpen(dialog -> dialog.getText().equals("Import a.dxf"));
    Opener.open(Window.page(), file);
    assertEquals("X0 Y0, X0 Y6", ends());
  }
}
