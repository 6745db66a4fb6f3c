package org.swarf.ui.graphics;

import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;

/** Moves a camera with the mouse: the wheel zooms, a drag pans or orbits, and a click picks. */
public final class Navigator {
  private static final int DRAG_PIXELS = 4;

  /** What a navigator works on. */
  public interface Subject {
    void move(UnaryOperator<Camera> change);

    /** Whether the left button orbits; the other buttons always pan. */
    boolean orbits();

    default Camera orbited(Camera camera, double dx, double dy) {
      return camera.orbited(dx, dy);
    }

    void click(int x, int y);

    void fit();
  }

  private final Subject subject;
  private Point last;
  private int button;
  private boolean dragged;

  private Navigator(Subject subject) {
    this.subject = subject;
  }

  public static void attach(Canvas canvas, Subject subject) {
    Navigator navigator = new Navigator(subject);
    canvas.addListener(SWT.MouseDown, navigator::press);
    canvas.addListener(SWT.MouseMove, navigator::drag);
    canvas.addListener(SWT.MouseUp, navigator::release);
    canvas.addListener(SWT.MouseDoubleClick, event -> subject.fit());
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> subject.move(camera -> camera.wheeled(event.count, event.x, event.y)));
  }

  private void press(Event event) {
    last = new Point(event.x, event.y);
    button = event.button;
    dragged = false;
  }

  private void drag(Event event) {
    if (last == null) {
      return;
    }
    int dx = event.x - last.x;
    int dy = event.y - last.y;
    dragged |= Math.hypot(dx, dy) > DRAG_PIXELS;
    if (dragged) {
      boolean orbit = subject.orbits() && button == 1 && (event.stateMask & SWT.SHIFT) == 0;
      subject.move(camera -> orbit ? subject.orbited(camera, dx, dy) : camera.panned(dx, dy));
      last = new Point(event.x, event.y);
    }
  }

  private void release(Event event) {
    drag(event);
    if (last != null && !dragged && button == 1) {
      subject.click(event.x, event.y);
    }
    last = null;
  }
}
