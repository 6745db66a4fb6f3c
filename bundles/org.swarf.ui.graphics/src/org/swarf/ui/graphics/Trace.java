package org.swarf.ui.graphics;

import java.util.Optional;
import org.swarf.engine.Move;
import org.swarf.engine.Toolpath;
import org.swarf.geometry.Line;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;

/** Follows moves on the screen as chains of points. */
final class Trace {
  private static final double CHORD_PIXELS = 0.2;
  private static final int MOST_CHORDS = 20_000;
  private static final double PICK_PIXELS = 8;

  /** Takes one straight piece, in pixels. */
  @FunctionalInterface
  interface Pen {
    void line(double x0, double y0, double x1, double y1);
  }

  private Trace() {}

  static void follow(Move move, Camera camera, Pen pen) {
    int chords = Math.min(MOST_CHORDS, move.chords(CHORD_PIXELS / camera.scale()));
    Vec3 from = move.from();
    for (int i = 1; i <= chords; i++) {
      Vec3 to = i == chords ? move.to() : move.pointAt((double) i / chords);
      pen.line(camera.x(from), camera.y(from), camera.x(to), camera.y(to));
      from = to;
    }
  }

  /** The move that passes closest to a pixel, if any is near. Cuts win over rapids in a tie. */
  static Optional<Move> pick(Toolpath toolpath, Camera camera, Vec2 pixel) {
    Move best = null;
    double[] nearest = new double[1];
    double bestDistance = PICK_PIXELS;
    for (int i = 0; i < toolpath.size(); i++) {
      Move move = toolpath.get(i);
      nearest[0] = Double.POSITIVE_INFINITY;
      follow(
          move,
          camera,
          (x0, y0, x1, y1) ->
              nearest[0] =
                  Math.min(
                      nearest[0], new Line(new Vec2(x0, y0), new Vec2(x1, y1)).distanceTo(pixel)));
      double distance = nearest[0] + (move.cuts() ? 0 : 0.5);
      if (distance < bestDistance - Tolerance.ZERO) {
        best = move;
        bestDistance = distance;
      }
    }
    return Optional.ofNullable(best);
  }
}
