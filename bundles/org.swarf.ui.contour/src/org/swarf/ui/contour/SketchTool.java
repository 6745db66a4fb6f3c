package org.swarf.ui.contour;

import org.swarf.geometry.Vec2;
import org.swarf.ui.contour.sheet.SheetViewer;

/** Adds a line to each point that is clicked. */
final class SketchTool extends PointTool {
  @Override
  void clicked(SheetViewer viewer, Vec2 point) {
    Policies.create(viewer, point);
  }

  @Override
  void moved(SheetViewer viewer, Vec2 point) {}
}
