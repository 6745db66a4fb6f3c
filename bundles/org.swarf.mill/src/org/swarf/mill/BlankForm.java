package org.swarf.mill;

import org.swarf.catalog.Arguments;
import org.swarf.engine.Blank;
import org.swarf.geometry.Box;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Vec3;
import org.swarf.model.program.Command;

/** Reads the two blocks of BLK FORM. */
final class BlankForm {
  private final Mill mill;
  private Vec3 lowest;

  BlankForm(Mill mill) {
    this.mill = mill;
  }

  void run(Command command) {
    boolean first = command.getName().endsWith("0.1");
    if (!first && lowest == null) {
      mill.run.error(
          mill.place(),
          "blank",
          "BLK FORM 0.2 has no BLK FORM 0.1 before it. Add the blank's lowest corner.");
      return;
    }
    Arguments words = mill.arguments(command);
    Vec3 point = Vec3.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      String role = "XYZ".substring(axis, axis + 1);
      point =
          point.with(
              axis,
              words.number(role) * mill.unit()
                  + (words.isIncremental(role) && !first ? lowest.get(axis) : 0));
    }
    if (first) {
      lowest = point;
    } else if (point.isKnown() && lowest.isKnown()) {
      define(new Box(lowest, point));
    }
  }

  private void define(Box box) {
    for (int axis = 0; axis < 3; axis++) {
      if (box.max().get(axis) <= box.min().get(axis)) {
        mill.run.warn(
            mill.place(),
            "blank",
            "The blank has no size in "
                + "XYZ".charAt(axis)
                + ": it runs from "
                + Decimals.of(box.min().get(axis))
                + " to "
                + Decimals.of(box.max().get(axis))
                + " mm. Give the larger value in BLK FORM 0.2.");
        return;
      }
    }
    if (mill.run.blank().isEmpty()) {
      mill.run.setBlank(new Blank.Cuboid(box));
      mill.positioning.keepHomeAbove(box.max().z());
    }
  }
}
