package org.swarf.ui.classroom;

import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.swarf.geometry.Box;
import org.swarf.geometry.Vec3;
import org.swarf.ui.Ink;
import org.swarf.ui.Theme;
import org.swarf.ui.graphics.Camera;
import org.swarf.ui.graphics.Navigator;

/** A canvas that looks square on a plane. The wheel zooms, a drag pans and a double-click fits. */
abstract class Plot extends Canvas implements Navigator.Subject {
  private static final int FARTHEST_PIXEL = 1 << 14;

  private Camera camera;
  private boolean fitted = true;

  Plot(Composite parent, Camera.View view) {
    super(parent, SWT.DOUBLE_BUFFERED);
    camera = view.camera();
    Navigator.attach(this, this);
    Theme.follow(this, this::redraw);
    addPaintListener(
        event -> {
          event.gc.setBackground(Ink.CANVAS.color());
          event.gc.fillRectangle(getClientArea());
          event.gc.setAntialias(SWT.ON);
          camera = camera.sized(getSize().x, getSize().y);
          if (fitted && !extent().isEmpty()) {
            camera = camera.fitted(extent()).zoomed(1.15, getSize().x / 2.0, getSize().y / 2.0);
          }
          paint(event.gc);
        });
  }

  /** What is to be seen whole. */
  abstract Box extent();

  abstract void paint(GC gc);

  final Camera camera() {
    return camera;
  }

  final Point pixel(Vec3 point) {
    return new Point(Math.round(near(camera.x(point))), Math.round(near(camera.y(point))));
  }

  /** The window system wraps large coordinates. */
  private static float near(double pixel) {
    return (float) Math.max(-FARTHEST_PIXEL, Math.min(FARTHEST_PIXEL, pixel));
  }

  /** Fills rings, where one inside another is a hole, and outlines them. */
  final void area(GC gc, List<List<Vec3>> rings, Color fill) {
    Path path = new Path(getDisplay());
    for (List<Vec3> ring : rings) {
      trace(path, ring);
      path.close();
    }
    gc.setBackground(fill);
    gc.fillPath(path);
    gc.drawPath(path);
    path.dispose();
  }

  final void line(GC gc, List<Vec3> points) {
    Path path = new Path(getDisplay());
    trace(path, points);
    gc.drawPath(path);
    path.dispose();
  }

  private void trace(Path path, List<Vec3> points) {
    points.stream()
        .limit(1)
        .forEach(first -> path.moveTo(near(camera.x(first)), near(camera.y(first))));
    points.stream()
        .skip(1)
        .forEach(point -> path.lineTo(near(camera.x(point)), near(camera.y(point))));
  }

  /** The colour of material at a depth, from 0 for the top to 1. */
  static int shade(double depth) {
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      rgb |=
          (int)
                  ((1 - depth) * (Ink.BLANK.rgb() >> shift & 0xff)
                      + depth * (Ink.BLANK_EDGE.rgb() >> shift & 0xff))
              << shift;
    }
    return rgb;
  }

  @Override
  public final void move(UnaryOperator<Camera> change) {
    camera = change.apply(camera);
    fitted = false;
    redraw();
  }

  @Override
  public final boolean orbits() {
    return false;
  }

  @Override
  public final void click(int x, int y) {
    setFocus();
  }

  @Override
  public final void fit() {
    fitted = true;
    redraw();
  }
}
