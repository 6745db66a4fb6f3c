package org.swarf.ui.graphics;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.swarf.engine.Move;
import org.swarf.engine.Toolpath;
import org.swarf.geometry.Vec3;

/** The ends of a great many moves, packed so that all can be projected for every frame. */
final class Wire {
  /** An arc that strays from its chord by fewer pixels than this is drawn as the chord. */
  private static final double STRAIGHT_PIXELS = 0.4;

  /** Takes a straight piece of a move in pixels, with its distance towards the viewer and its Z. */
  @FunctionalInterface
  interface Pen {
    void line(int move, double x0, double y0, double x1, double y1, double near, double height);
  }

  final Toolpath toolpath;
  final BitSet rapids = new BitSet();

  /** The Z of the cuts' ends. */
  final double lowest;

  final double highest;

  /** Each move's end, and how far its way may stray from the line from the end before. */
  private final float[] ends;

  Wire(Toolpath toolpath) {
    this.toolpath = toolpath;
    ends = new float[4 * toolpath.size()];
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    Vec3 last = Vec3.UNKNOWN;
    for (int i = 0; i < toolpath.size(); i++) {
      Move move = toolpath.get(i);
      for (int axis = 0; axis < 3; axis++) {
        ends[4 * i + axis] = (float) move.to().get(axis);
      }
      ends[4 * i + 3] = last.distanceTo(move.from()) == 0 ? bulge(move) : Float.POSITIVE_INFINITY;
      last = move.to();
      if (move.cuts()) {
        low = last.z() < low ? last.z() : low;
        high = last.z() > high ? last.z() : high;
      } else {
        rapids.set(i);
      }
    }
    lowest = low;
    highest = high;
  }

  private static float bulge(Move move) {
    if (move.turn() == null) {
      return 0;
    }
    double half = Math.min(Math.PI, move.turn().sweep() / 2);
    return (float) (move.from().distanceTo(move.turn().centre()) * (1 - Math.cos(half)));
  }

  /** Gives a pen the pieces of the chosen moves that may be in view. */
  void follow(Camera camera, IntPredicate chosen, Pen pen) {
    Vec3 right = camera.right().times(camera.scale());
    Vec3 down = camera.up().times(-camera.scale());
    Vec3 towards = camera.towardsViewer();
    double left = camera.x(Vec3.ZERO);
    double top = camera.y(Vec3.ZERO);
    double lastX = 0;
    double lastY = 0;
    for (int i = 0; i < toolpath.size(); i++) {
      Vec3 end = new Vec3(ends[4 * i], ends[4 * i + 1], ends[4 * i + 2]);
      double x = left + end.dot(right);
      double y = top + end.dot(down);
      double stray = ends[4 * i + 3] * camera.scale();
      boolean hidden =
          x < -stray && lastX < -stray
              || y < -stray && lastY < -stray
              || x > camera.width() + stray && lastX > camera.width() + stray
              || y > camera.height() + stray && lastY > camera.height() + stray;
      if (!hidden && chosen.test(i)) {
        if (stray < STRAIGHT_PIXELS) {
          pen.line(i, lastX, lastY, x, y, end.dot(towards), end.z());
        } else {
          followExactly(i, camera, pen);
        }
      }
      lastX = x;
      lastY = y;
    }
  }

  private void followExactly(int index, Camera camera, Pen pen) {
    Move move = toolpath.get(index);
    double near = move.to().dot(camera.towardsViewer());
    Trace.follow(
        move, camera, (x0, y0, x1, y1) -> pen.line(index, x0, y0, x1, y1, near, move.to().z()));
  }
}
