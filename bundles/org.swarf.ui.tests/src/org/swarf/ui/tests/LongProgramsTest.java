package org.swarf.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.geometry.Vec3;
import org.swarf.model.Problem;
import org.swarf.ui.Ink;
import org.swarf.ui.editor.LongDocument;
import org.swarf.ui.graphics.Camera;
import org.swarf.ui.graphics.GraphicsView;
import org.swarf.ui.graphics.PathCanvas;

/** A CAM program has a document and graphics of its own, which behave as a short one's do. */
@ExtendWith(Window.class)
class LongProgramsTest {
  @TempDir Path folder;

  private static String randomText(Random random, int parts, List<String> ends) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < parts; i++) {
      text.append(random.nextInt(3) == 0 ? ends.get(random.nextInt(ends.size())) : "L" + i);
    }
    return text.toString();
  }

  private static void assertSame(IDocument expected, IDocument found, Random random)
      throws BadLocationException {
    assertEquals(expected.get(), found.get());
    assertEquals(expected.getNumberOfLines(), found.getNumberOfLines());
    for (int line = 0; line < expected.getNumberOfLines(); line++) {
      IRegion region = expected.getLineInformation(line);
      assertEquals(
          new Region(region.getOffset(), region.getLength()), found.getLineInformation(line));
      assertEquals(expected.getLineLength(line), found.getLineLength(line));
      assertEquals(expected.getLineOffset(line), found.getLineOffset(line));
      assertEquals(expected.getLineDelimiter(line), found.getLineDelimiter(line));
    }
    int from = random.nextInt(expected.getLength() + 1);
    int length = random.nextInt(expected.getLength() - from + 1);
    assertEquals(expected.get(from, length), found.get(from, length));
    assertEquals(expected.getLineOfOffset(from), found.getLineOfOffset(from));
    assertEquals(expected.getNumberOfLines(from, length), found.getNumberOfLines(from, length));
    if (length > 0) {
      assertEquals(expected.getChar(from), found.getChar(from));
    }
  }

  @Test
  void aLongDocumentIsEditedAsThePlatformsOwnIs() throws BadLocationException {
    Random random = new Random(9);
    for (int round = 0; round < 40; round++) {
      List<String> ends = round % 2 == 0 ? List.of("\n", "\r\n") : List.of("\r", "\r\n");
      String text = randomText(random, random.nextInt(80), ends);
      IDocument found = new LongDocument(text, random.nextInt(1, 20));
      for (int edit = 0; edit < 100; edit++) {
        int from = edit % 40 == 39 ? 0 : random.nextInt(text.length() + 1);
        int to =
            edit % 40 == 39 ? text.length() : Math.min(text.length(), from + random.nextInt(9));
        String inserted = randomText(random, random.nextInt(7), ends);
        String before = text.substring(0, from);
        String after = text.substring(to);
        // No editor joins a CR and an LF into one line end.
        if (before.endsWith("\r") && (inserted + after).startsWith("\n")
            || inserted.endsWith("\r") && after.startsWith("\n")) {
          continue;
        }
        CharSequence snapshot = LongDocument.snapshot(found);
        found.replace(from, to - from, inserted);
        assertEquals(text, snapshot.toString());
        text = before + inserted + after;
        assertSame(new Document(text), found, random);
      }
    }
  }

  /** Block 3 + n is point n of rows that fill the half X < 50 of the blank. */
  private Path rows() throws IOException {
    StringBuilder text =
        new StringBuilder(
            "0 BEGIN PGM A MM\r\n1 BLK FORM 0.1 Z X+0 Y+0 Z-9\r\n"
                + "2 BLK FORM 0.2 X+100 Y+100 Z+0\r\n");
    for (int i = 0; i < 30_000; i++) {
      int x = i / 50 % 2 == 0 ? i % 50 : 49 - i % 50;
      text.append((i + 3) + " L X+" + x + " Y+" + i / 50 * 15 / 100.0 + " Z-1 F900\r\n");
    }
    return Files.writeString(folder.resolve("a.h"), text + "30003 END PGM A MM\r\n");
  }

  @Test
  void aLongProgramIsMarkedHelpedUndoneAndSaved() throws IOException {
    Path file = rows();
    String original = Files.readString(file);
    Editing editing = Editing.open(file);
    assertInstanceOf(
        LongDocument.class,
        editing.editor().getDocumentProvider().getDocument(editing.editor().getEditorInput()));
    editing.typeBefore(20_000, "CC X+1 X+2");
    assertEquals("CC", editing.program().topic().orElseThrow().entry().name());
    assertTrue(
        editing.analysis().run().problems().stream().map(Problem::line).toList().contains(20_000));
    while (editing.text().getLineCount() > 30_005) {
      editing.run(ITextEditorActionConstants.UNDO);
    }
    editing.analysis();
    assertFalse(editing.editor().isDirty());
    editing.cursorAfter("30003 END PGM A MM");
    Window.type(editing.text(), " ;X");
    editing.editor().doSave(null);
    assertEquals(original.stripTrailing() + " ;X\r\n", Files.readString(file));
  }

  private static RGB colourAt(PathCanvas canvas, Vec3 point) {
    Camera camera = canvas.shownCamera().orElseThrow();
    Image image = new Image(canvas.getDisplay(), camera.width(), camera.height());
    GC gc = new GC(image);
    canvas.print(gc);
    gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    return data.palette.getRGB(data.getPixel((int) camera.x(point), (int) camera.y(point)));
  }

  @Test
  void aDensePathIsPlottedWhereItLies() throws IOException {
    Editing editing = Editing.open(rows());
    GraphicsView view = (GraphicsView) Window.page().findView("org.swarf.ui.graphics");
    PathCanvas canvas = view.canvas();
    view.choose(Camera.View.XY);
    try {
      Window.waitUntil(
          "the view from above",
          () -> canvas.shownCamera().filter(camera -> camera.up().y() == 1).isPresent());
      Vec3 cut = new Vec3(27, 43, -1);
      Vec3 beside = new Vec3(73, 43, -1);
      RGB blank = Ink.BLANK.color().getRGB();
      assertEquals(blank, colourAt(canvas, beside));
      assertNotEquals(blank, colourAt(canvas, cut));
      editing.editor().selectAndReveal(0, editing.text().getCharCount());
      editing.program().selectLines(1, 30_004);
      Window.waitUntil(
          "all moves lit", () -> colourAt(canvas, cut).equals(Ink.SELECTED.color().getRGB()));
      assertEquals(blank, colourAt(canvas, beside));
    } finally {
      view.choose(Camera.View.ORBIT);
    }
  }
}
