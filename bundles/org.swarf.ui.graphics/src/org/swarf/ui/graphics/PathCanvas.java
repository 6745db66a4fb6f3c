package org.swarf.ui.graphics;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.swarf.engine.Move;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Vec2;
import org.swarf.text.Phrase;
import org.swarf.ui.Analysis;
import org.swarf.ui.Ink;
import org.swarf.ui.Theme;

/** Shows the moves of a program, with scales, and finds the move under a click. */
public final class PathCanvas extends Canvas implements Navigator.Subject {
  private static final int TRIAD_PIXELS = 30;

  private final Picture picture = new Picture(this::receive);
  private final Consumer<Move> picked;
  private final Consumer<List<Move>> lit;
  private Camera.View view = Camera.View.XY;
  private Camera camera = view.camera();
  private boolean fitting = true;
  private Analysis analysis;
  private String placeholder = "";
  private int firstLine;
  private int lastLine;
  private int zoom = 100;
  private Scene shown;
  private Image image;

  /** The second consumer hears of the last lit move, if any, after each repaint. */
  PathCanvas(Composite parent, Consumer<Move> picked, Consumer<List<Move>> lit) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    this.picked = picked;
    this.lit = lit;
    Navigator.attach(this, this);
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.Resize, event -> resized());
    addListener(SWT.ZoomChanged, event -> resized());
    addDisposeListener(event -> dropImage());
    Theme.follow(this, this::refresh);
  }

  /** The camera of the picture that is on the screen, if it is of the latest run. */
  public Optional<Camera> shownCamera() {
    return shown == null || shown.analysis() != analysis
        ? Optional.empty()
        : Optional.of(shown.camera());
  }

  /** Shows a run, or a line of text where there is none. */
  void show(Analysis run, String otherwise) {
    analysis = run;
    placeholder = otherwise;
    refresh();
  }

  void light(int first, int last) {
    firstLine = first;
    lastLine = last;
    refresh();
  }

  void setView(Camera.View chosen) {
    view = chosen;
    camera = chosen.camera();
    fit();
  }

  @Override
  public void fit() {
    fitting = true;
    refresh();
  }

  @Override
  public void move(UnaryOperator<Camera> change) {
    fitting = false;
    camera = change.apply(camera);
    refresh();
  }

  @Override
  public boolean orbits() {
    return view == Camera.View.ORBIT;
  }

  @Override
  public void click(int x, int y) {
    Scene scene = shown;
    Display display = getDisplay();
    if (scene != null) {
      Job.createSystem(
              Phrase.of("Picking"),
              (ICoreRunnable)
                  monitor ->
                      Trace.pick(scene.analysis().toolpath(), scene.camera(), new Vec2(x, y))
                          .ifPresent(move -> display.asyncExec(() -> picked.accept(move))))
          .schedule();
    }
  }

  /** Asking for the monitor takes too long to do it for every picture. */
  private void resized() {
    zoom = Math.max(100, getMonitor().getZoom());
    refresh();
  }

  private void refresh() {
    camera = camera.sized(getSize().x, getSize().y);
    if (analysis == null) {
      dropImage();
      redraw();
    } else {
      camera = fitting ? camera.fitted(Scene.subject(analysis)) : camera;
      picture.order(
          new Scene(analysis, camera, !orbits(), zoom, Theme.isDark()), firstLine, lastLine);
    }
  }

  private void receive(Picture.Painted painted) {
    if (isDisposed() || painted.scene().analysis() != analysis) {
      painted.image().dispose();
      return;
    }
    dropImage();
    shown = painted.scene();
    image = painted.image();
    lit.accept(
        painted.lit().length == 0
            ? List.of()
            : List.of(analysis.toolpath().get(painted.lit()[painted.lit().length - 1])));
    redraw();
  }

  private void dropImage() {
    if (image != null) {
      image.dispose();
    }
    image = null;
    shown = null;
  }

  private void paint(GC gc) {
    gc.setBackground(Ink.CANVAS.color());
    gc.fillRectangle(getClientArea());
    gc.setForeground(Ink.FAINT.color());
    if (image == null) {
      Point size = gc.textExtent(placeholder);
      gc.drawText(placeholder, Math.max(8, (getSize().x - size.x) / 2), getSize().y / 2, true);
      return;
    }
    gc.drawImage(image, 0, 0);
    gc.setFont(
        JFaceResources.getResources().create(FontDescriptor.createFrom(getFont()).setHeight(8)));
    if (shown.flat()) {
      scales(gc);
    }
    triad(gc);
  }

  private void scales(GC gc) {
    Camera of = shown.camera();
    int line = gc.getFontMetrics().getHeight();
    for (double tick : shown.ticks(of.right(), of.width())) {
      gc.drawText(
          Decimals.of(tick), (int) of.x(of.right().times(tick)) + 3, of.height() - line - 1, true);
    }
    for (double tick : shown.ticks(of.up(), of.height())) {
      int y = (int) of.y(of.up().times(tick)) - line;
      if (y < of.height() - 2 * line) {
        gc.drawText(
            shown.isTurning() ? "\u00d8" + Decimals.of(Math.abs(2 * tick)) : Decimals.of(tick),
            3,
            y,
            true);
      }
    }
  }

  private void triad(GC gc) {
    Camera of = shown.camera();
    Point origin = new Point(of.width() - 2 * TRIAD_PIXELS, of.height() - 2 * TRIAD_PIXELS + 10);
    gc.setAntialias(SWT.ON);
    gc.setForeground(Ink.TEXT.color());
    for (int axis = 0; axis < 3; axis++) {
      Vec2 direction = new Vec2(of.right().get(axis), -of.up().get(axis));
      if (direction.length() > 0.1) {
        Vec2 tip = direction.times(TRIAD_PIXELS);
        Vec2 label = tip.plus(direction.unit().times(9));
        gc.drawLine(origin.x, origin.y, origin.x + (int) tip.x(), origin.y + (int) tip.y());
        gc.drawText(
            "XYZ".substring(axis, axis + 1),
            origin.x + (int) label.x() - 4,
            origin.y + (int) label.y() - 7,
            true);
      }
    }
  }
}
