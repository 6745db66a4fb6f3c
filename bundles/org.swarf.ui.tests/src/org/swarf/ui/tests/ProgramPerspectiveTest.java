package org.swarf.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.text.IFindReplaceTarget;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.engine.Move;
import org.swarf.engine.MoveKind;
import org.swarf.geometry.Vec3;
import org.swarf.ui.Settings;
import org.swarf.ui.Workstation;
import org.swarf.ui.graphics.Camera;
import org.swarf.ui.graphics.GraphicsView;

@ExtendWith(Window.class)
class ProgramPerspectiveTest {
  private static final String SQUARE =
      "0 BEGIN PGM A MM\r\n"
          + "1 TOOL DEF 1 L0 R5 ;Fr\u00e4ser\r\n"
          + "2 TOOL CALL 1 Z S1000 F100\r\n"
          + "3 L X0 Y0 Z0 FMAX\r\n"
          + "4 * - Edge\r\n"
          + "5 L X40,5\r\n"
          + "6 L Y30\r\n"
          + "9 END PGM A MM\r\n";

  @TempDir Path folder;

  private Path file() throws IOException {
    return Files.writeString(folder.resolve("A.h"), SQUARE, StandardCharsets.ISO_8859_1);
  }

  private static GraphicsView graphics() {
    return (GraphicsView) Window.page().findView("org.swarf.ui.graphics");
  }

  private static Camera drawn() {
    Window.waitUntil("the picture", () -> graphics().canvas().shownCamera().isPresent());
    return graphics().canvas().shownCamera().orElseThrow();
  }

  @Test
  void typedBlockWithAProposalBecomesALitMove() throws IOException {
    Editing editing = Editing.open(file());
    editing.typeBefore(8, "L X-25 FM");
    assertEquals("syntax", editing.analysis().outcome().problems().get(0).code());
    editing.run(ITextEditorActionConstants.CONTENT_ASSIST);
    Window.choose("FMAX  ");

    assertEquals("7 L X-25 FMAX", editing.text().getLine(7));
    Move added = editing.analysis().toolpath().get(3);
    assertEquals(MoveKind.RAPID, added.kind());
    assertEquals(new Vec3(-25, 30, 0), added.to());
    Window.waitUntil(
        "the new move is lit", () -> graphics().status().matches(".*4 moves.*X-25  Y\\+30  Z\\+0"));
  }

  @Test
  void clickOnAMoveSelectsItsBlock() throws IOException {
    Editing editing = Editing.open(file());
    graphics().choose(Camera.View.XY);
    Window.waitUntil("the plan view", () -> drawn().up().y() == 1);
    Vec3 onEdge = new Vec3(40.5, 15, 0);
    Window.click(graphics().canvas(), drawn().x(onEdge) + 2, drawn().y(onEdge));
    Window.waitUntil(
        "the block is selected", () -> editing.text().getSelectionText().equals("6 L Y30"));
  }

  @Test
  void errorIsMarkedAndListedUntilItIsUndone() throws IOException {
    Editing editing = Editing.open(file());
    editing.typeBefore(8, "CR X90 R2 DR+");
    editing.analysis();
    IAnnotationModel marks =
        editing
            .editor()
            .getDocumentProvider()
            .getAnnotationModel(editing.editor().getEditorInput());
    assertTrue(marks.getAnnotationIterator().next().getText().contains("more than the diameter"));
    Window.selectRow("more than the diameter");
    assertEquals("CR X90 R2 DR+", editing.text().getSelectionText());

    for (int i = 0; i < 5 && editing.editor().isDirty(); i++) {
      editing.run(ITextEditorActionConstants.UNDO);
    }
    assertEquals(List.of(), editing.analysis().outcome().problems());
    assertFalse(marks.getAnnotationIterator().hasNext());
  }

  @Test
  void outlineLeadsToItsBlock() throws IOException {
    Editing editing = Editing.open(file());
    Window.selectRow("Edge");
    assertEquals("4 * - Edge", editing.text().getSelectionText());
  }

  @Test
  void replaceAndSaveKeepEveryOtherByte() throws IOException {
    Path file = file();
    Editing editing = Editing.open(file);
    IFindReplaceTarget finder = editing.editor().getAdapter(IFindReplaceTarget.class);
    finder.findAndSelect(0, "Y30", true, true, false);
    finder.replaceSelection("Y35");
    editing.typeBefore(8, "M30");
    Window.page().saveEditor(editing.editor(), false);
    assertEquals(
        SQUARE.replace("Y30", "Y35\r\n7 M30"), Files.readString(file, StandardCharsets.ISO_8859_1));
  }

  @Test
  void latheProgramIsDrawnInZx() {
    Editing.open(Workstation.examples().orElseThrow().resolve("lathe/bushing.nc"));
    assertEquals(new Vec3(0, 0, 1), drawn().right());
    assertTrue(graphics().status().startsWith("MANUALplus 4110"));
  }

  @Test
  void longProgramOpensAndDrawsWhole() throws IOException {
    String blocks =
        IntStream.range(0, 120_000)
            .mapToObj(i -> "L X" + i % 400 + " Y" + i / 400 + "\n")
            .collect(Collectors.joining());
    Editing editing =
        Editing.open(
            Files.writeString(folder.resolve("B.h"), SQUARE.replace("9 END", blocks + "END")));
    drawn();
    editing.program().source().reveal(120_007, 1, 0);
    Window.waitUntil(
        "the last move is lit",
        () -> graphics().status().matches(".*120003 moves.*X\\+399  Y\\+299.*"));
  }

  @Test
  void settingsOfFormatOneAreRead() throws IOException {
    Path first = file();
    Path second = Files.writeString(folder.resolve("b.nc"), "");
    Properties stored = new Properties();
    stored.load(
        new StringReader(
            "eclipse.preferences.version=1\nformat=1\nrecent=FIRST\\nSECOND\ntheme=dark\n"));
    IEclipsePreferences node = InstanceScope.INSTANCE.getNode("org.swarf.ui");
    stored.stringPropertyNames().stream()
        .filter(key -> !key.startsWith("eclipse"))
        .forEach(
            key ->
                node.put(
                    key,
                    stored
                        .getProperty(key)
                        .replace("FIRST", first.toString())
                        .replace("SECOND", second.toString())));
    assertEquals(List.of(first, second), Settings.recentFiles());
    assertTrue(Settings.isDark());
    node.remove("theme");
  }

  @Test
  void windowHasOnlyItsOwnMenus() throws IOException {
    Editing.open(file());
    assertEquals(
        List.of("&File", "&Edit", "&Program", "&Workshop", "&View", "&Classroom", "&Help"),
        Stream.of(Window.shell().getMenuBar().getItems()).map(MenuItem::getText).toList());
  }
}
