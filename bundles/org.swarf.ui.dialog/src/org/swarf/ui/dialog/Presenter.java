package org.swarf.ui.dialog;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;

/**
 * Presenter mode: type that can be read from the back of a room. It lasts until Swarf ends at most.
 */
public final class Presenter {
  private static final double PANEL_SCALE = 1.35;
  private static final double TEXT_SCALE = 1.7;
  private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();

  /** The editors' font from before; null while the mode is off. */
  private static FontData[] usual;

  private Presenter() {}

  public static boolean isOn() {
    return usual != null;
  }

  public static void set(boolean on) {
    if (on == isOn()) {
      return;
    }
    FontData[] font = usual;
    usual = on ? JFaceResources.getTextFont().getFontData() : null;
    JFaceResources.getFontRegistry()
        .put(
            JFaceResources.TEXT_FONT,
            on
                ? FontDescriptor.createFrom(usual)
                    .setHeight((int) Math.round(TEXT_SCALE * usual[0].getHeight()))
                    .getFontData()
                : font);
    LISTENERS.forEach(Runnable::run);
  }

  /** A size in points or pixels, as it is in the present mode. */
  public static int scaled(int size) {
    return isOn() ? (int) Math.round(PANEL_SCALE * size) : size;
  }

  /** Runs something now and after each change, as long as a widget lives. */
  public static void follow(Widget widget, Runnable change) {
    LISTENERS.add(change);
    widget.addDisposeListener(event -> LISTENERS.remove(change));
    change.run();
  }

  /** Keeps a widget's type in step with the mode, and so many points above the usual. */
  public static void enlarge(Control widget, int points) {
    FontDescriptor plain = FontDescriptor.createFrom(widget.getFont());
    follow(
        widget,
        () -> {
          widget.setFont(
              JFaceResources.getResources()
                  .create(plain.setHeight(scaled(plain.getFontData()[0].getHeight() + points))));
          widget.requestLayout();
        });
  }
}
