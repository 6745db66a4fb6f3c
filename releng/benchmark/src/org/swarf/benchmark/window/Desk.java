package org.swarf.benchmark.window;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.Opener;
import org.swarf.ui.graphics.Camera;
import org.swarf.ui.graphics.GraphicsView;
import org.swarf.ui.graphics.PathCanvas;

/**
 * An open program, worked through its widgets' events. A call waits its turn on the UI thread as a
 * user's input does, and returns when the answer has been painted.
 */
final class Desk {
  private static final int PATIENCE_SECONDS = 40;

  private final Display display = PlatformUI.getWorkbench().getDisplay();
  private final List<Long> pictures = new CopyOnWriteArrayList<>();
  private IEditorPart editor;
  private StyledText text;
  private OpenProgram program;
  private PathCanvas canvas;
  private Camera camera;

  // Each is done once the widget has been painted since the last edit.
  private volatile CompletableFuture<Void> textPainted = new CompletableFuture<>();
  private volatile CompletableFuture<Void> marksPainted = new CompletableFuture<>();
  private volatile CompletableFuture<Void> picturePainted = new CompletableFuture<>();

  Desk(Path file) throws Exception {
    display.syncExec(
        () -> {
          IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
          editor = Opener.open(page, file).orElseThrow();
          text = ((ITextViewer) editor.getAdapter(ITextOperationTarget.class)).getTextWidget();
          program = editor.getAdapter(OpenProgram.class);
          canvas = ((GraphicsView) page.findView("org.swarf.ui.graphics")).canvas();
          text.addPaintListener(event -> noteText());
          canvas.addPaintListener(event -> notePicture());
        });
    await(textPainted);
  }

  private void noteText() {
    textPainted.complete(null);
    if (program.isCurrent()) {
      marksPainted.complete(null);
    }
  }

  private void notePicture() {
    if (program.isCurrent() && canvas.shownCamera().isPresent()) {
      picturePainted.complete(null);
      if (!canvas.shownCamera().get().equals(camera)) {
        camera = canvas.shownCamera().get();
        pictures.add(System.nanoTime());
      }
    }
  }

  private static void await(CompletableFuture<Void> painted) throws Exception {
    painted.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  /** Waits for the marks and the graphics of the text as it now is. */
  void awaitPicture() throws Exception {
    await(marksPainted);
    await(picturePainted);
  }

  /** The times at which the graphics showed a new view. */
  List<Long> picturesSince(long start) {
    return pictures.stream().filter(time -> time > start).toList();
  }

  void cursorAfterLine(int line) {
    display.syncExec(
        () -> program.source().select(text.getOffsetAtLine(line) + text.getLine(line).length(), 0));
  }

  void type(char key) throws Exception {
    display.syncExec(
        () -> {
          textPainted = new CompletableFuture<>();
          marksPainted = new CompletableFuture<>();
          picturePainted = new CompletableFuture<>();
          Event event = new Event();
          event.character = key;
          event.keyCode = Character.toLowerCase(key);
          text.notifyListeners(SWT.KeyDown, event);
        });
    await(textPainted);
  }

  void mouse(int type, int x) {
    display.syncExec(
        () -> {
          Event event = new Event();
          event.button = 1;
          event.x = x;
          canvas.notifyListeners(type, event);
        });
  }

  void expectText(String end) {
    String line = display.syncCall(() -> text.getLine(text.getLineAtOffset(text.getCaretOffset())));
    if (!line.endsWith(end)) {
      throw new IllegalStateException("The keys have made '" + line + "', not '" + end + "'");
    }
  }

  void expectProblems(int count) {
    List<?> problems = display.syncCall(() -> program.analysis().orElseThrow().run().problems());
    if (problems.size() != count) {
      throw new IllegalStateException("There should be " + count + " problems, not " + problems);
    }
  }

  void close() {
    display.syncExec(() -> editor.getSite().getPage().closeEditor(editor, false));
  }
}
