package org.swarf.ui.simulation;

import java.util.Arrays;
import java.util.Optional;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec3;
import org.swarf.stock.Mesh;
import org.swarf.stock.Stock;
import org.swarf.ui.graphics.Camera;

/**
 * Finds which triangle of a mesh each pixel of a panel sees. It needs no OpenGL, and also serves to
 * pick.
 */
final class Raster {
  static final int NOTHING = -1;

  /** The inside of the body, where a section has opened it. */
  static final int SECTION = -2;

  final int[] faces;

  /** Towards the viewer. */
  final double[] depths;

  private final Camera camera;

  Raster(Mesh mesh, Panel panel) {
    camera = panel.camera();
    faces = new int[camera.width() * camera.height()];
    depths = new double[faces.length];
    Arrays.fill(faces, NOTHING);
    Arrays.fill(depths, Double.NEGATIVE_INFINITY);
    Vec3 eye = camera.towardsViewer();
    double[] seen = new double[mesh.points().length / 3 * 4];
    for (int i = 0; i < seen.length / 4; i++) {
      Vec3 point =
          new Vec3(mesh.points()[3 * i], mesh.points()[3 * i + 1], mesh.points()[3 * i + 2]);
      seen[4 * i] = camera.x(point) - 0.5;
      seen[4 * i + 1] = camera.y(point) - 0.5;
      seen[4 * i + 2] = point.dot(eye);
      seen[4 * i + 3] = point.dot(panel.cutNormal()) - panel.cutAt();
    }
    boolean cut = panel.cutNormal().length() > 0;
    for (int face = 0; face < mesh.triangles(); face++) {
      fill(
          face,
          seen,
          4 * mesh.corners()[3 * face],
          4 * mesh.corners()[3 * face + 1],
          4 * mesh.corners()[3 * face + 2],
          cut);
    }
  }

  /** The point of the body, or of its section, at a pixel of the canvas. */
  static Optional<Hit> pick(Mesh mesh, Panel panel, int x, int y) {
    Panel one = panel.pixel(x, y);
    Raster raster = new Raster(mesh, one);
    int face = raster.faces[0];
    Vec3 centre = one.camera().centre();
    Vec3 eye = one.camera().towardsViewer();
    double ahead =
        face == SECTION
            ? (one.cutAt() - centre.dot(one.cutNormal())) / eye.dot(one.cutNormal())
            : raster.depths[0] - centre.dot(eye);
    return face == NOTHING
        ? Optional.empty()
        : Optional.of(
            new Hit(
                centre.plus(eye.times(ahead)), face == SECTION ? Stock.UNCUT : mesh.moves()[face]));
  }

  /** A point, with the move that cut it or {@link Stock#UNCUT}. */
  record Hit(Vec3 point, int move) {}

  private void fill(int face, double[] seen, int a, int b, int c, boolean cut) {
    double area = side(seen, a, b, seen[c], seen[c + 1]);
    if (area == 0 || area > 0 && !cut) {
      return;
    }
    int firstX = (int) Math.max(0, Math.ceil(Math.min(seen[a], Math.min(seen[b], seen[c]))));
    double lastX = Math.min(camera.width() - 1, Math.max(seen[a], Math.max(seen[b], seen[c])));
    double lastY =
        Math.min(camera.height() - 1, Math.max(seen[a + 1], Math.max(seen[b + 1], seen[c + 1])));
    for (int y =
            (int) Math.max(0, Math.ceil(Math.min(seen[a + 1], Math.min(seen[b + 1], seen[c + 1]))));
        y <= lastY;
        y++) {
      for (int x = firstX; x <= lastX; x++) {
        double ofA = side(seen, b, c, x, y) / area;
        double ofB = side(seen, c, a, x, y) / area;
        double ofC = 1 - ofA - ofB;
        double depth = ofA * seen[a + 2] + ofB * seen[b + 2] + ofC * seen[c + 2];
        int at = y * camera.width() + x;
        if (Math.min(ofA, Math.min(ofB, ofC)) >= -Tolerance.ZERO
            && depth > depths[at]
            && ofA * seen[a + 3] + ofB * seen[b + 3] + ofC * seen[c + 3] <= 0) {
          depths[at] = depth;
          faces[at] = area > 0 ? SECTION : face;
        }
      }
    }
  }

  private static double side(double[] seen, int from, int to, double x, double y) {
    return (seen[to] - seen[from]) * (y - seen[from + 1])
        - (seen[to + 1] - seen[from + 1]) * (x - seen[from]);
  }
}
