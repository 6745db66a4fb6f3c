package org.swarf.stock;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.swarf.geometry.Box;
import org.swarf.geometry.Vec3;

/**
 * Finds where a cutter enters an obstacle. Rays cross the box that the two share, and run along its
 * edges too, so a contact with an edge or a corner is exact.
 */
final class Clearance {
  private static final double SPACING = 0.1;
  private static final int MOST_STEPS = 128;

  private final Sweep sweep = new Sweep();
  private final double[] min = new double[3];
  private final double[] max = new double[3];
  private Tool tool;
  private Cutter core;

  Optional<Contact> contact(Pass pass, Obstacle obstacle) {
    if (pass.tool() != tool) {
      tool = pass.tool();
      core = ((Cutter) tool).core();
    }
    for (List<Zone> part : List.of(core.flutes(), core.shank(), core.holder())) {
      List<Vec3> points = pass.points(MilledStock.CHORD);
      for (int i = 1; i < points.size(); i++) {
        for (Zone zone : part) {
          sweep.set(zone, points.get(i - 1), points.get(i), pass.axis());
          Optional<Vec3> at = within(obstacle.box());
          if (at.isPresent()) {
            return Optional.of(
                new Contact(
                    pass, Contact.Kind.OBSTACLE, at.get(), part == core.holder(), obstacle));
          }
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Vec3> within(Box box) {
    for (int k = 0; k < 3; k++) {
      min[k] = Math.max(sweep.min[k], box.min().get(k));
      max[k] = Math.min(sweep.max[k], box.max().get(k));
      if (min[k] >= max[k]) {
        return Optional.empty();
      }
    }
    for (int along = 0; along < 3; along++) {
      int u = Grid.rowAxis(along);
      int v = Grid.columnAxis(along);
      double[] columns = stations(v);
      for (double row : stations(u)) {
        for (double column : columns) {
          if (sweep.meets(along, row, column)
              && sweep.enters < max[along]
              && sweep.leaves > min[along]) {
            return Optional.of(
                Vec3.ZERO
                    .with(along, Math.max(sweep.enters, min[along]))
                    .with(u, row)
                    .with(v, column));
          }
        }
      }
    }
    return Optional.empty();
  }

  private double[] stations(int axis) {
    int steps = (int) Math.min(MOST_STEPS, Math.ceil((max[axis] - min[axis]) / SPACING));
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> min[axis] + (max[axis] - min[axis]) * i / steps)
        .toArray();
  }
}
