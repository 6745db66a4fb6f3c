package org.swarf.ui.contour;

import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.draw2d.Cursors;
import org.eclipse.gef.tools.AbstractTool;
import org.swarf.contour.drawing.Outline;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Vec2;
import org.swarf.ui.contour.sheet.SheetViewer;

/** A tool that works on clicked points. They snap to ends and centres nearby, else to the grid. */
abstract class PointTool extends AbstractTool {
  private static final int SNAP_PIXELS = 10;

  PointTool() {
    setDefaultCursor(Cursors.CROSS);
  }

  abstract void clicked(SheetViewer viewer, Vec2 point);

  abstract void moved(SheetViewer viewer, Vec2 point);

  private Vec2 point(SheetViewer viewer) {
    Vec2 pixel = new Vec2(getLocation().x, getLocation().y);
    return viewer.sheet().outline().pieces().stream()
        .map(Outline.Piece::shape)
        .flatMap(
            shape ->
                Stream.of(
                    shape.start(),
                    shape.end(),
                    shape instanceof Arc arc ? arc.centre() : Vec2.UNKNOWN))
        .filter(point -> viewer.pixel(point).distanceTo(pixel) <= SNAP_PIXELS)
        .min(Comparator.comparingDouble(point -> viewer.pixel(point).distanceTo(pixel)))
        .orElse(viewer.onGrid(pixel.x(), pixel.y()));
  }

  @Override
  protected boolean handleButtonDown(int button) {
    if (button == 1 && getCurrentViewer() instanceof SheetViewer viewer) {
      viewer.move(camera -> camera);
      clicked(viewer, point(viewer));
    }
    return true;
  }

  @Override
  protected boolean handleMove() {
    if (getCurrentViewer() instanceof SheetViewer viewer) {
      moved(viewer, point(viewer));
    }
    return true;
  }

  @Override
  protected String getCommandName() {
    return "point";
  }
}
