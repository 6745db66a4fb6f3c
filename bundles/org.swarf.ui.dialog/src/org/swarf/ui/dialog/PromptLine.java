package org.swarf.ui.dialog;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.swarf.dialog.Key;
import org.swarf.dialog.Screen;
import org.swarf.ui.Ink;
import org.swarf.ui.Theme;

/** The dialog's question, what has been typed, and why a key was refused. It has the keyboard. */
public final class PromptLine extends Canvas {
  private static final int MARGIN = 6;

  private Screen.Prompt prompt = new Screen.Prompt("", "", Optional.empty(), "");
  private String complaint = "";
  private IContextActivation softKeys;

  PromptLine(Composite parent, Consumer<Key> pressed) {
    super(parent, SWT.DOUBLE_BUFFERED);
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.FocusIn, event -> holdKeyboard(true));
    addListener(SWT.FocusOut, event -> holdKeyboard(false));
    addListener(SWT.Dispose, event -> holdKeyboard(false));
    addListener(SWT.MouseDown, event -> setFocus());
    addListener(
        SWT.KeyDown,
        event ->
            Strokes.of(event)
                .ifPresent(
                    key -> {
                      event.doit = false;
                      pressed.accept(key);
                    }));
    addListener(
        SWT.Traverse,
        event -> {
          event.doit = false;
          if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            pressed.accept(event.detail == SWT.TRAVERSE_TAB_NEXT ? Key.RIGHT : Key.LEFT);
          }
        });
    getAccessible()
        .addAccessibleListener(
            org.eclipse.swt.accessibility.AccessibleListener.getNameAdapter(
                event -> event.result = text()));
    Theme.follow(this, this::redraw);
    Presenter.enlarge(this, 0);
  }

  /** While the prompt has the keyboard, F1 is a soft key. */
  private void holdKeyboard(boolean held) {
    IContextService contexts = PlatformUI.getWorkbench().getService(IContextService.class);
    if (held && softKeys == null) {
      softKeys = contexts.activateContext("org.swarf.ui.dialog.prompt");
    } else if (!held && softKeys != null) {
      contexts.deactivateContext(softKeys);
      softKeys = null;
    }
    redraw();
  }

  void show(Screen.Prompt shown, String refusal) {
    prompt = shown;
    complaint = refusal;
    setToolTipText(complaint);
    redraw();
  }

  /** All that it says. */
  public String text() {
    return String.join(
        " ",
        prompt.title(),
        prompt.question(),
        prompt.input().orElse(""),
        complaint.isEmpty() ? prompt.note() : complaint);
  }

  @Override
  public Point computeSize(int width, int height, boolean changed) {
    GC gc = new GC(this);
    int line = gc.getFontMetrics().getHeight();
    gc.dispose();
    return new Point(100, 2 * line + 2 * MARGIN);
  }

  private void paint(GC gc) {
    Point size = getSize();
    gc.setBackground((isFocusControl() ? Ink.NOTICE : Ink.GRID).color());
    gc.fillRectangle(getClientArea());
    int line = gc.getFontMetrics().getHeight();
    String input = prompt.input().map(typed -> " " + typed + "_ ").orElse("");
    int inputWidth = Math.min(size.x / 2, gc.stringExtent(input).x);
    int x =
        write(gc, Ink.TEXT, prompt.question(), MARGIN, MARGIN - 2, size.x - inputWidth - MARGIN);
    gc.setBackground(Ink.PAPER.color());
    gc.fillRectangle(x, MARGIN - 3, inputWidth, line + 2);
    while (gc.stringExtent(input).x > inputWidth) {
      input = input.substring(1);
    }
    write(gc, Ink.SELECTED, input, x, MARGIN - 2, size.x);
    if (complaint.isEmpty()) {
      x = write(gc, Ink.COMMAND, prompt.title(), MARGIN, MARGIN + line + 1, size.x);
      write(gc, Ink.FAINT, prompt.note(), x, MARGIN + line + 1, size.x);
    } else {
      write(gc, Ink.ERROR, complaint, MARGIN, MARGIN + line + 1, size.x);
    }
  }

  /** Returns where the next text may begin. */
  private static int write(GC gc, Ink ink, String text, int x, int y, int right) {
    String shown = Tiles.cut(gc, text, right - x);
    gc.setForeground(ink.color());
    gc.drawString(shown, x, y, true);
    return x + gc.stringExtent(shown).x + 2 * MARGIN;
  }
}
