package org.swarf.ui.graphics;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.swarf.engine.Blank;
import org.swarf.engine.Move;
import org.swarf.engine.Toolpath;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Vec3;
import org.swarf.ui.Ink;

/** Paints a scene into an image. It uses no widget, so it can run in the background. */
final class PathPainter {
  private static final int LINES_IN_ONE_STROKE = 64;
  private static final int DENSE = 20_000;

  /** Of a dense path, no more pieces than this are drawn as smooth lines. */
  private static final int SMOOTH = 4000;

  private static final BasicStroke DASHED =
      new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {5, 4}, 0);

  private final Scene scene;
  private final Camera camera;
  private final Graphics2D graphics;
  private final Path2D.Double stroke = new Path2D.Double();
  private int lines;
  private double lastX;
  private double lastY;

  private PathPainter(Scene scene, BufferedImage image) {
    this.scene = scene;
    camera = scene.camera();
    graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(scene.zoom() / 100.0, scene.zoom() / 100.0);
  }

  /** What a toolpath is plotted from; null if it has few enough moves to be drawn. */
  static Wire wireOf(Toolpath toolpath) {
    return toolpath.size() > DENSE ? new Wire(toolpath) : null;
  }

  /** The grid, the blank and all moves. */
  static BufferedImage paint(Scene scene, Wire wire, BooleanSupplier cancelled) {
    BufferedImage image =
        new BufferedImage(
            Math.max(1, scene.camera().width() * scene.zoom() / 100),
            Math.max(1, scene.camera().height() * scene.zoom() / 100),
            BufferedImage.TYPE_INT_RGB);
    PathPainter painter = new PathPainter(scene, image);
    int[] drawn;
    if (wire == null) {
      drawn = IntStream.range(0, scene.analysis().toolpath().size()).toArray();
    } else {
      painter.background();
      drawn = new Plot(scene, wire, image).moves(SMOOTH);
    }
    if (drawn != null) {
      painter.background();
      painter.moves(drawn, cancelled);
    }
    return image;
  }

  /** A copy of a painted scene with some of its moves lit. */
  static BufferedImage light(Scene scene, Wire wire, BufferedImage painted, int[] moves) {
    BufferedImage image =
        new BufferedImage(painted.getColorModel(), painted.copyData(null), false, null);
    PathPainter painter = new PathPainter(scene, image);
    painter.pen(Ink.SELECTED, solid(3));
    if (wire != null && moves.length > SMOOTH) {
      new Plot(scene, wire, image).light(moves);
    } else {
      for (int index : moves) {
        Trace.follow(scene.analysis().toolpath().get(index), painter.camera, painter::line);
      }
    }
    painter.flush();
    if (moves.length > 0) {
      Vec3 end = scene.analysis().toolpath().get(moves[moves.length - 1]).to();
      painter.graphics.fill(
          new Ellipse2D.Double(painter.camera.x(end) - 4, painter.camera.y(end) - 4, 8, 8));
    }
    return image;
  }

  private static BasicStroke solid(float width) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
  }

  private void pen(Ink ink, BasicStroke style) {
    flush();
    graphics.setColor(new Color(ink.rgb()));
    graphics.setStroke(style);
  }

  private void background() {
    grid();
    scene.analysis().outcome().blank().ifPresent(this::blank);
    flush();
  }

  private void grid() {
    pen(Ink.CANVAS, solid(1));
    graphics.fillRect(0, 0, camera.width(), camera.height());
    if (scene.flat()) {
      for (double tick : scene.ticks(camera.right(), camera.width())) {
        double x = Math.floor(camera.x(camera.right().times(tick))) + 0.5;
        pen(tick == 0 ? Ink.AXIS : Ink.GRID, solid(1));
        graphics.draw(new Line2D.Double(x, 0, x, camera.height()));
      }
      for (double tick : scene.ticks(camera.up(), camera.height())) {
        double y = Math.floor(camera.y(camera.up().times(tick))) + 0.5;
        pen(tick == 0 ? Ink.AXIS : Ink.GRID, solid(1));
        graphics.draw(new Line2D.Double(0, y, camera.width(), y));
      }
    }
  }

  private void blank(Blank blank) {
    if (blank instanceof Blank.Turned turned) {
      for (int side : new int[] {1, -1}) {
        List<Vec3> outline = new ArrayList<>();
        for (Segment segment : turned.outline()) {
          int steps = segment instanceof Arc ? 32 : 1;
          IntStream.range(0, steps)
              .mapToObj(i -> segment.pointAt(segment.length() * i / steps))
              .forEach(point -> outline.add(new Vec3(side * point.y(), 0, point.x())));
        }
        face(outline);
      }
      return;
    }
    for (int axis = 0; axis < 3; axis++) {
      // Only the faces that look away are painted, so that the cuts show inside the blank.
      int far = camera.towardsViewer().get(axis) < 0 ? 1 << axis : 0;
      int first = 1 << (axis + 1) % 3;
      int second = 1 << (axis + 2) % 3;
      face(
          IntStream.of(far, far | first, far | first | second, far | second)
              .mapToObj(blank.bounds()::corner)
              .toList());
    }
    for (int corner = 0; corner < 8; corner++) {
      for (int bit = 1; bit < 8; bit *= 2) {
        Vec3 from = blank.bounds().corner(corner);
        Vec3 to = blank.bounds().corner(corner | bit);
        line(camera.x(from), camera.y(from), camera.x(to), camera.y(to));
      }
    }
  }

  private void face(List<Vec3> corners) {
    Path2D.Double shape = new Path2D.Double();
    shape.moveTo(camera.x(corners.get(0)), camera.y(corners.get(0)));
    corners.forEach(corner -> shape.lineTo(camera.x(corner), camera.y(corner)));
    shape.closePath();
    pen(Ink.BLANK, solid(1));
    graphics.fill(shape);
    pen(Ink.BLANK_EDGE, solid(1));
    graphics.draw(shape);
  }

  private void moves(int[] moves, BooleanSupplier cancelled) {
    Toolpath toolpath = scene.analysis().toolpath();
    long doubtful = scene.analysis().outcome().firstDoubtfulMove().orElse(Long.MAX_VALUE);
    BasicStroke cutting = solid(toolpath.size() > DENSE ? 1 : 1.5f);
    for (boolean cuts : new boolean[] {false, true}) {
      pen(cuts ? Ink.FEED : Ink.RAPID, cuts ? cutting : DASHED);
      boolean faint = false;
      for (int i = 0; i < moves.length && !cancelled.getAsBoolean(); i++) {
        if (!faint && moves[i] >= doubtful) {
          faint = true;
          pen(Ink.FAINT, cuts ? cutting : DASHED);
        }
        Move move = toolpath.get(moves[i]);
        if (move.cuts() == cuts) {
          Trace.follow(move, camera, this::line);
        }
      }
    }
    flush();
  }

  private void line(double x0, double y0, double x1, double y1) {
    if (Math.max(x0, x1) < 0
        || Math.max(y0, y1) < 0
        || Math.min(x0, x1) > camera.width()
        || Math.min(y0, y1) > camera.height()) {
      return;
    }
    if (lines == 0 || x0 != lastX || y0 != lastY) {
      stroke.moveTo(x0, y0);
    }
    stroke.lineTo(x1, y1);
    lastX = x1;
    lastY = y1;
    if (++lines == LINES_IN_ONE_STROKE) {
      flush();
    }
  }

  private void flush() {
    graphics.draw(stroke);
    stroke.reset();
    lines = 0;
  }
}
