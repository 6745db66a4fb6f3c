package org.swarf.stock;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.swarf.geometry.Vec3;

/**
 * Takes passes through a share of the rows of rays. No ray depends on another, so carvers run side
 * by side with no lock, and the result does not depend on how many there are.
 */
final class Carver {

  private static final int STRIPE_BITS = 1;

  /** The first contact of a kind by the pass with a place in its list. */
  record Hit(int pass, Contact.Kind kind, int chord, int along, int ray, Vec3 at) {}

  private final Grid grid;
  private final int[][][] rays;
  private final boolean[][] own;
  private final Ceiling ceiling;
  private final int share;
  private final int shares;
  private final Sweep sweep = new Sweep();
  private final List<Hit> hits = new ArrayList<>();
  private final Set<Contact.Kind> found = EnumSet.noneOf(Contact.Kind.class);
  private boolean removing = true;
  private Pass pass;
  private int passNumber;
  private int chord;
  private Vec3 from;
  private Vec3 to;

  /** What a meeting with material would be; null while material is being removed. */
  private Contact.Kind sought;

  Carver(Grid grid, int[][][] rays, boolean[][] own, Ceiling ceiling, int share, int shares) {
    this.grid = grid;
    this.rays = rays;
    this.own = own;
    this.ceiling = ceiling;
    this.share = share;
    this.shares = shares;
  }

  /** Whether any of the passes would have a contact if none of them removed anything. */
  boolean findsContact(List<Pass> passes, BooleanSupplier cancelled) {
    removing = false;
    return !run(passes, cancelled).isEmpty();
  }

  List<Hit> run(List<Pass> passes, BooleanSupplier cancelled) {
    Cutter cutter = null;
    Cutter core = null;
    for (passNumber = 0; passNumber < passes.size() && !cancelled.getAsBoolean(); passNumber++) {
      pass = passes.get(passNumber);
      if (pass.tool() != cutter) {
        cutter = (Cutter) pass.tool();
        core = cutter.core();
      }
      found.clear();
      List<Vec3> points = pass.points(MilledStock.CHORD);
      for (chord = 1; chord < points.size(); chord++) {
        from = points.get(chord - 1).minus(grid.origin);
        to = points.get(chord).minus(grid.origin);
        carve(cutter, core);
      }
      if (!removing && !hits.isEmpty()) {
        break;
      }
    }
    return hits;
  }

  private void carve(Cutter cutter, Cutter core) {
    pass.offence().ifPresent(kind -> visit(core.flutes(), kind));
    visit(cutter.flutes(), null);
    visit(core.shank(), pass.move().cuts() ? Contact.Kind.SHANK : Contact.Kind.RAPID);
    visit(cutter.shank(), null);
    visit(core.holder(), Contact.Kind.HOLDER);
  }

  private void visit(List<Zone> zones, Contact.Kind kind) {
    sought = kind;
    Zone above = null;
    for (Zone zone : zones) {
      if (kind == null ? pass.tentative() || !removing : found.contains(kind)) {
        return;
      }
      if (pass.axis().z() == 1 && Math.min(from.z(), to.z()) + zone.bottom() > grid.high.z()) {
        continue;
      }
      sweep.set(zone, from, to, pass.axis());
      if (!sweep.isUpright() && !sweep.clip(grid.low, grid.high)) {
        continue;
      }
      double top = sweep.min[2] < grid.high.z() ? Math.min(sweep.max[2], ceiling.under(sweep)) : 0;
      if (kind == null
          && zone.ball()
          && above != null
          && above.top() >= zone.top()
          && sweep.isUpright()) {
        // The cylinder above has cleared the upper half.
        top = Math.min(top, sweep.max[2] - zone.lower());
      }
      above = zone;
      if (sweep.min[2] < top) {
        for (int along = 2; along >= 0; along--) {
          rows(along, top);
        }
      }
    }
  }

  private void rows(int along, double top) {
    int axis = Grid.rowAxis(along);
    int last = grid.before(axis, sweep.max[axis]);
    for (int row = grid.after(sweep.min[axis]); row <= last; row++) {
      if ((row >> STRIPE_BITS) % shares != share) {
        continue;
      }
      if (!sweep.isUpright()) {
        leaning(along, row, top);
      } else if (along == 2) {
        vertical(row);
      } else {
        level(along, row, top);
      }
    }
  }

  private void leaning(int along, int row, double top) {
    int across = Grid.rowAxis(along);
    int axis = Grid.columnAxis(along);
    double place = row * grid.cell;
    double enters = sweep.boundAt(across, place, along, -1);
    double leaves = sweep.boundAt(across, place, along, 1);
    int last =
        grid.before(
            axis,
            Math.min(sweep.boundAt(across, place, axis, 1), axis == 2 ? top : sweep.max[axis]));
    for (int column = grid.after(sweep.boundAt(across, place, axis, -1));
        column <= last;
        column++) {
      int ray = grid.ray(along, row, column);
      if (Dexel.overlap(rays[along][ray], enters, leaves) >= 0) {
        meet(along, ray, row, column);
      }
    }
  }

  /** A cheap bound of the underside turns most rays away. */
  private void vertical(int row) {
    Zone zone = sweep.zone;
    double wayX = sweep.way[0];
    double wayY = sweep.way[1];
    double perLength = 1 / Math.max(wayX * wayX + wayY * wayY, Double.MIN_NORMAL);
    double lowest = Math.min(from.z(), to.z());
    double reach = zone.widest() * zone.widest();
    double x = row * grid.cell - from.x();
    int last = grid.before(1, sweep.max[1]);
    for (int column = grid.after(sweep.min[1]); column <= last; column++) {
      int ray = grid.ray(2, row, column);
      int[] ends = rays[2][ray];
      if (Dexel.overlap(ends, sweep.min[2], sweep.max[2]) < 0) {
        continue;
      }
      double y = column * grid.cell - from.y();
      double t = (x * wayX + y * wayY) * perLength;
      t = t < 0 ? 0 : t > 1 ? 1 : t;
      double squared = (x - t * wayX) * (x - t * wayX) + (y - t * wayY) * (y - t * wayY);
      if (squared > reach
          || Dexel.overlap(ends, lowest + zone.underside(squared), sweep.max[2]) < 0) {
        continue;
      }
      meet(2, ray, row, column);
    }
  }

  private void level(int along, int row, double top) {
    Zone zone = sweep.zone;
    int across = Grid.rowAxis(along);
    double widest = zone.widest();
    double place = row * grid.cell;
    double gap =
        Math.max(
            0, Math.max(sweep.min[across] + widest - place, place - sweep.max[across] + widest));
    double lowest = Math.min(from.z(), to.z());
    double highest = Math.max(from.z(), to.z());
    boolean tapers = zone.ball() || zone.lower() != zone.upper();
    double inset = widest - Math.sqrt(Math.max(0, widest * widest - gap * gap));
    int last = grid.before(2, top);
    for (int layer = grid.after(sweep.min[2]); layer <= last; layer++) {
      int ray = grid.ray(along, row, layer);
      int[] ends = rays[along][ray];
      if (Dexel.overlap(ends, sweep.min[along] + inset, sweep.max[along] - inset) < 0) {
        continue;
      }
      if (tapers) {
        double radius = zone.widest(layer * grid.cell - highest, layer * grid.cell - lowest);
        double narrower = widest - Math.sqrt(radius * radius - gap * gap);
        if (radius <= gap
            || Dexel.overlap(ends, sweep.min[along] + narrower, sweep.max[along] - narrower) < 0) {
          continue;
        }
      }
      meet(along, ray, row, layer);
    }
  }

  private void meet(int along, int ray, int row, int column) {
    if (!sweep.meets(along, row * grid.cell, column * grid.cell)) {
      return;
    }
    int[] ends = rays[along][ray];
    int span = Dexel.overlap(ends, sweep.enters, sweep.leaves);
    if (span < 0) {
      return;
    }
    if (sought == null) {
      int[] left = Dexel.without(ends, span, sweep, pass.index(), own[along][ray]);
      if (left != ends) {
        rays[along][ray] = left;
        own[along][ray] = true;
      }
    } else if (found.add(sought)) {
      Vec3 at =
          Vec3.ZERO
              .with(along, Math.max(sweep.enters, Dexel.place(ends, span)))
              .with(Grid.rowAxis(along), row * grid.cell)
              .with(Grid.columnAxis(along), column * grid.cell);
      hits.add(new Hit(passNumber, sought, chord, along, ray, at.plus(grid.origin)));
    }
  }
}
