package org.swarf.ui.dialog;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.bindings.keys.SWTKeySupport;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.swarf.ui.Ink;
import org.swarf.ui.Theme;

/**
 * The last keys as a row of caps, the newest on the right. It takes room in its grid only in
 * presenter mode, where it also shows what is typed elsewhere in the window.
 */
public final class KeyStrip extends Canvas {
  private static final int MOST = 40;
  private static final int MARGIN = 4;

  private final List<String> labels = new ArrayList<>();
  private boolean always;

  public KeyStrip(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
    addPaintListener(event -> paint(event.gc));
    Theme.follow(this, this::redraw);
    Presenter.enlarge(this, 3);
    Presenter.follow(this, () -> keepShown(always));
    Listener elsewhere = this::overhear;
    for (int type : new int[] {SWT.KeyDown, SWT.KeyUp}) {
      getDisplay().addFilter(type, elsewhere);
      addDisposeListener(event -> event.display.removeFilter(type, elsewhere));
    }
  }

  void keepShown(boolean value) {
    always = value;
    setVisible(always || Presenter.isOn());
    ((GridData) getLayoutData()).exclude = !getVisible();
    getParent().layout();
  }

  /** A short cut never arrives as a key that goes down, so it shows as it comes up. */
  private void overhear(Event event) {
    boolean shortCut = (event.stateMask & SWT.MOD1) != 0 && (event.stateMask & SWT.ALT) == 0;
    if (Presenter.isOn()
        && (event.keyCode & SWT.MODIFIER_MASK) == 0
        && event.keyCode != 0
        && (shortCut
            ? event.type == SWT.KeyUp
            : event.type == SWT.KeyDown
                && (event.widget instanceof StyledText || event.widget instanceof Text))) {
      add(
          !shortCut && event.character > ' ' && event.character != SWT.DEL
              ? String.valueOf(event.character)
              : SWTKeySupport.getKeyFormatterForPlatform()
                  .format(
                      SWTKeySupport.convertAcceleratorToKeyStroke(
                          SWTKeySupport.convertEventToUnmodifiedAccelerator(event))));
    }
  }

  public void add(String label) {
    labels.add(label);
    if (labels.size() > MOST) {
      labels.remove(0);
    }
    redraw();
  }

  /** From the oldest to the newest. */
  public List<String> labels() {
    return List.copyOf(labels);
  }

  String last() {
    return labels.isEmpty() ? "" : labels.get(labels.size() - 1);
  }

  @Override
  public Point computeSize(int width, int height, boolean changed) {
    GC gc = new GC(this);
    int line = gc.getFontMetrics().getHeight();
    gc.dispose();
    return new Point(100, line + 2 * MARGIN);
  }

  private void paint(GC gc) {
    Point size = getSize();
    gc.setBackground(Ink.PAPER.color());
    gc.fillRectangle(getClientArea());
    gc.setAntialias(SWT.ON);
    int right = size.x - MARGIN;
    for (int i = labels.size() - 1; i >= 0; i--) {
      Point extent = gc.stringExtent(labels.get(i));
      int width = Math.max(size.y - MARGIN, extent.x + 4 * MARGIN);
      if (width > right) {
        break;
      }
      boolean newest = i == labels.size() - 1;
      gc.setBackground((newest ? Ink.SELECTED : Ink.BLANK).color());
      gc.fillRoundRectangle(right - width, 2, width, size.y - MARGIN, 8, 8);
      gc.setForeground((newest ? Ink.PAPER : Ink.TEXT).color());
      gc.drawString(labels.get(i), right - (width + extent.x) / 2, MARGIN, true);
      right -= width + MARGIN;
    }
  }
}
