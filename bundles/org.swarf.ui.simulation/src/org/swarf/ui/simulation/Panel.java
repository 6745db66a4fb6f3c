package org.swarf.ui.simulation;

import org.swarf.geometry.Vec3;
import org.swarf.ui.graphics.Camera;

/**
 * One view on a part of the canvas.
 *
 * @param cutNormal what lies further than {@code cutAt} in this direction is cut away; zero for no
 *     section
 */
record Panel(Camera camera, int left, int top, Vec3 cutNormal, double cutAt) {
  boolean contains(int x, int y) {
    return x >= left && y >= top && x < left + camera.width() && y < top + camera.height();
  }

  /** The same view, of one pixel of the canvas. */
  Panel pixel(int x, int y) {
    return new Panel(
        new Camera(
            camera.right(), camera.up(), camera.pointAt(x - left, y - top), camera.scale(), 1, 1),
        x,
        y,
        cutNormal,
        cutAt);
  }
}
