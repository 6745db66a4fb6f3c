package org.swarf.ui.simulation;

import java.util.ArrayList;
import java.util.List;
import org.swarf.engine.Move;
import org.swarf.engine.Sample;
import org.swarf.geometry.Vec3;
import org.swarf.stock.Mesh;
import org.swarf.ui.Ink;
import org.swarf.ui.graphics.Camera;

/**
 * Everything that decides a picture.
 *
 * @param sectionAxis of the 3D view's section, or -1
 * @param section a point on the section planes
 * @param firstMove where the path begins
 * @param measured the points that were picked to measure
 */
record Stage(
    Frame frame,
    Look look,
    Camera camera,
    int sectionAxis,
    Vec3 section,
    boolean showsPath,
    int firstMove,
    List<Vec3> measured) {
  static final int SECTION_COLOUR = 0x5f8f8a;
  private static final int MOST_MOVES = 20_000;
  private static final double CHORD = 0.02;

  /** A line in an RGB colour. */
  record Stroke(Vec3 from, Vec3 to, int colour) {}

  /** The workpiece as the view has it. */
  Mesh stock() {
    return look == Look.UNROLLED ? frame.unrolling().flat(frame.stock()) : frame.stock();
  }

  /** The point of the workpiece that a point of {@link #stock} stands for. */
  Vec3 onWorkpiece(Vec3 point) {
    return look == Look.UNROLLED ? frame.unrolling().rolled(point) : point;
  }

  List<Panel> panels() {
    if (look == Look.PLANES) {
      int width = camera.width() / 2;
      int height = camera.height() / 2;
      return List.of(
          quarter(Camera.View.XY, 0, 0, false),
          quarter(Camera.View.YZ, width, 0, true),
          quarter(Camera.View.XZ, 0, height, true));
    }
    Vec3 normal =
        look == Look.SOLID && sectionAxis >= 0
            ? Vec3.ZERO.with(sectionAxis, camera.towardsViewer().get(sectionAxis) < 0 ? -1 : 1)
            : Vec3.ZERO;
    return List.of(
        look == Look.ERASING || look == Look.TRACK || look == Look.LINES
            ? new Panel(camera, 0, 0, camera.towardsViewer(), 0)
            : new Panel(camera, 0, 0, normal, normal.dot(section)));
  }

  private Panel quarter(Camera.View view, int left, int top, boolean cut) {
    Camera own =
        new Camera(
                view.camera().right(),
                view.camera().up(),
                camera.centre(),
                camera.scale() / 2,
                1,
                1)
            .sized(camera.width() / 2, camera.height() / 2);
    Vec3 normal = cut ? own.towardsViewer() : Vec3.ZERO;
    return new Panel(own, left, top, normal, normal.dot(section));
  }

  /** The way so far, as far back as is quick to draw, and the helping lines. */
  List<Stroke> strokes() {
    if (look != Look.UNROLLED) {
      return inSpace();
    }
    Unrolling surface = frame.unrolling();
    return inSpace().stream()
        .map(
            stroke ->
                new Stroke(surface.flat(stroke.from()), surface.flat(stroke.to()), stroke.colour()))
        .filter(stroke -> !surface.crossesSeam(stroke.from(), stroke.to()))
        .toList();
  }

  private List<Stroke> inSpace() {
    List<Stroke> strokes = new ArrayList<>();
    Sample now = frame.sample();
    for (int i = Math.max(firstMove, now.move() - MOST_MOVES);
        i <= now.move() && (showsPath || look == Look.LINES);
        i++) {
      Move move = frame.playback().toolpath().get(i);
      double step = (i == now.move() ? now.fraction() : 1) / move.chords(CHORD);
      int colour = (move.cuts() ? Ink.FEED : Ink.RAPID).rgb();
      for (int chord = 0; chord < move.chords(CHORD); chord++) {
        strokes.add(
            new Stroke(move.pointAt(chord * step), move.pointAt((chord + 1) * step), colour));
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      Vec3 arm = Vec3.ZERO.with(axis, 8 / camera.scale());
      measured.forEach(
          point -> strokes.add(new Stroke(point.minus(arm), point.plus(arm), Ink.SELECTED.rgb())));
      if (look == Look.PLANES) {
        strokes.add(
            new Stroke(
                section.minus(arm.times(camera.width())),
                section.plus(arm.times(camera.width())),
                Ink.FAINT.rgb()));
      }
    }
    if (measured.size() == 2) {
      strokes.add(new Stroke(measured.get(0), measured.get(1), Ink.SELECTED.rgb()));
    }
    return strokes;
  }

  /** How bright a face is in a view, from 0 to a little over 1. */
  static double light(Camera camera, Vec3 normal) {
    double right = normal.dot(camera.right());
    double up = normal.dot(camera.up());
    double front = normal.dot(camera.towardsViewer());
    return 0.36
        + 0.6 * Math.max(0, -0.45 * right + 0.7 * up + 0.55 * front)
        + 0.28 * Math.max(0, 0.55 * right - 0.45 * up + 0.7 * front);
  }

  static int shaded(int rgb, double light) {
    return (int) Math.min(255, (rgb >> 16 & 255) * light) << 16
        | (int) Math.min(255, (rgb >> 8 & 255) * light) << 8
        | (int) Math.min(255, (rgb & 255) * light);
  }
}
