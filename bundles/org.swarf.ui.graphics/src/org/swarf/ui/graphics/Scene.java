package org.swarf.ui.graphics;

import java.util.stream.LongStream;
import org.swarf.control.Control;
import org.swarf.engine.Blank;
import org.swarf.geometry.Box;
import org.swarf.geometry.Vec3;
import org.swarf.ui.Analysis;

/**
 * Everything that decides the picture, apart from the selection.
 *
 * @param flat whether the view is square to two axes, and has a grid
 * @param zoom the device's pixels for each hundred of the canvas
 */
record Scene(Analysis analysis, Camera camera, boolean flat, int zoom, boolean dark) {
  static final int GRID_PIXELS = 45;

  boolean isTurning() {
    return analysis.outcome().control().family() == Control.Family.LATHE;
  }

  /** What a fitted view shows: the blank and the cuts, or all moves if there are neither. */
  static Box subject(Analysis analysis) {
    Box box =
        analysis
            .outcome()
            .blank()
            .map(Blank::bounds)
            .orElse(Box.EMPTY)
            .including(analysis.outcome().totals().extents());
    boolean noCuts = box.isEmpty();
    for (int i = 0; noCuts && i < analysis.toolpath().size(); i++) {
      box = box.including(analysis.toolpath().get(i).to());
    }
    return box.isEmpty() ? new Box(new Vec3(-50, -50, -50), new Vec3(50, 50, 50)) : box;
  }

  /** The grid's values along a screen direction that are in view. */
  double[] ticks(Vec3 direction, int pixels) {
    double step = camera.gridStep(GRID_PIXELS);
    double middle = camera.centre().dot(direction);
    double half = pixels / 2.0 / camera.scale();
    return LongStream.rangeClosed(
            (long) Math.ceil((middle - half) / step), (long) Math.floor((middle + half) / step))
        .mapToDouble(tick -> tick * step)
        .toArray();
  }
}
