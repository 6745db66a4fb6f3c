package org.swarf.ui.contour.sheet;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Line;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;
import org.swarf.ui.Ink;
import org.swarf.ui.graphics.Camera;

/**
 * Draws exact geometry through a camera. Only what is in view is turned into pixels, and as finely
 * as the zoom needs, so no coordinate overflows and no arc shows corners.
 */
final class Pen {
  static final int[] DASHED = {6, 4};
  static final int[] CHAIN = {18, 4, 2, 4};
  private static final double SAG_PIXELS = 0.05;
  private static final int ARROW_PIXELS = 8;

  final Camera camera;
  private final Graphics graphics;
  private final boolean dark;
  private final List<Rectangle> texts = new ArrayList<>();

  Pen(Graphics graphics, Camera camera, boolean dark) {
    this.graphics = graphics;
    this.camera = camera;
    this.dark = dark;
    graphics.setAntialias(SWT.ON);
  }

  /** The dashes may be null. */
  Pen with(Ink ink, int width, int[] dashes) {
    graphics.setForegroundColor(ink.color(dark));
    graphics.setLineWidth(width);
    if (dashes == null) {
      graphics.setLineStyle(SWT.LINE_SOLID);
    } else {
      graphics.setLineDash(dashes.clone());
    }
    return this;
  }

  static Vec2 pixel(Camera camera, Vec2 point) {
    Vec3 lifted = Plane.XY.lift(point, 0);
    return new Vec2(camera.x(lifted), camera.y(lifted));
  }

  Vec2 point(double x, double y) {
    return Plane.XY.project(camera.pointAt(x, y));
  }

  void line(Vec2 from, Vec2 to) {
    draw(List.of(new Line(from, to)));
  }

  void draw(List<Segment> shapes) {
    Path path = new Path(Display.getCurrent());
    for (Segment shape : shapes) {
      if (shape.length() > 0) {
        trace(shape, 0, shape.length(), path, false);
      }
    }
    graphics.drawPath(path);
    path.dispose();
  }

  /** Adds a stretch of a shape, and tells whether the path now ends at its end. */
  private boolean trace(Segment shape, double from, double to, Path path, boolean joined) {
    double half = (to - from) / 2 * camera.scale();
    Vec2 middle = pixel(camera, shape.pointAt((from + to) / 2));
    if (!isInView(middle, half)) {
      return false;
    }
    boolean flat =
        !(shape instanceof Arc arc)
            || half * half / (2 * arc.radius() * camera.scale()) < SAG_PIXELS;
    if (!flat || half > camera.width() + camera.height()) {
      return trace(
          shape, (from + to) / 2, to, path, trace(shape, from, (from + to) / 2, path, joined));
    }
    if (!joined) {
      Vec2 start = pixel(camera, shape.pointAt(from));
      path.moveTo((float) start.x(), (float) start.y());
    }
    Vec2 end = pixel(camera, shape.pointAt(to));
    path.lineTo((float) end.x(), (float) end.y());
    return true;
  }

  private boolean isInView(Vec2 pixel, double reach) {
    return pixel.x() > -reach
        && pixel.y() > -reach
        && pixel.x() < camera.width() + reach
        && pixel.y() < camera.height() + reach;
  }

  /** The head of an arrow that points in a direction. */
  void arrow(Vec2 tip, Vec2 direction) {
    Vec2 back = direction.unit().times(-ARROW_PIXELS / camera.scale());
    line(tip, tip.plus(back.rotated(0.3)));
    line(tip, tip.plus(back.rotated(-0.3)));
  }

  /** Writes a text centred on a pixel, unless it would cover another. */
  boolean text(String text, Vec2 pixel) {
    Rectangle room =
        around(
            pixel,
            FigureUtilities.getTextWidth(text, graphics.getFont()) + 4,
            graphics.getFontMetrics().getHeight());
    if (!isInView(pixel, 0) || texts.stream().anyMatch(room::intersects)) {
      return false;
    }
    texts.add(room);
    graphics.setBackgroundColor(Ink.CANVAS.color(dark));
    graphics.fillRectangle(room);
    graphics.drawString(text, room.x + 2, room.y);
    return true;
  }

  void centred(String text, Vec2 pixel) {
    if (isInView(pixel, 0)) {
      graphics.drawString(
          text,
          around(
                  pixel,
                  FigureUtilities.getTextWidth(text, graphics.getFont()),
                  graphics.getFontMetrics().getHeight())
              .getLocation());
    }
  }

  void disc(Vec2 pixel, int radius, Ink fill) {
    if (isInView(pixel, radius)) {
      graphics.setBackgroundColor(fill.color(dark));
      graphics.fillOval(around(pixel, 2 * radius, 2 * radius));
      graphics.drawOval(around(pixel, 2 * radius, 2 * radius));
    }
  }

  void clear() {
    graphics.setBackgroundColor(Ink.CANVAS.color(dark));
    graphics.fillRectangle(0, 0, camera.width(), camera.height());
  }

  private static Rectangle around(Vec2 pixel, int width, int height) {
    return new Rectangle(
        (int) Math.round(pixel.x() - width / 2.0),
        (int) Math.round(pixel.y() - height / 2.0),
        width,
        height);
  }
}
