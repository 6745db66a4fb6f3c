package org.swarf.classroom.manual;

import java.util.List;
import java.util.Optional;
import org.swarf.control.Workplace;
import org.swarf.engine.Blank;
import org.swarf.engine.Feed;
import org.swarf.engine.Move;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Box;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec3;
import org.swarf.stock.Contact;
import org.swarf.stock.MilledStock;
import org.swarf.stock.Pass;
import org.swarf.stock.Stock;
import org.swarf.stock.TurnedStock;

/**
 * The stock on a machine that is moved by hand. A tool that may not cut is stopped where it
 * touches.
 */
final class Workpiece {
  /** Rounding moves a turned face by less than this, in millimetres. */
  private static final double NOISE = 2e-5;

  private static final double TOUCH = 1e-4;
  private static final double CLEAR = 8e-4;

  private final double rim;
  private Stock stock;
  private Shape shape;

  /** Where a move ended, whether it met material, and why it stopped there if it did. */
  record Travel(Vec3 end, boolean touched, Optional<Contact.Kind> stop) {}

  Workpiece(Blank blank, boolean lathe) {
    Box box = blank.bounds();
    Vec3 size = box.max().minus(box.min());
    double cell =
        Math.min(
            Math.sqrt(size.dot(size) / 50_000),
            Math.min(size.x(), Math.min(size.y(), size.z())) / 2);
    rim = Arc.TURN * box.max().x();
    stock =
        !(blank instanceof Blank.Turned bar)
            ? new MilledStock(box, cell)
            : lathe ? new TurnedStock(bar) : MilledStock.of(new TurnedStock(bar), box, cell);
  }

  double volume() {
    return stock.volume();
  }

  Shape shape() {
    if (shape == null) {
      shape =
          stock instanceof TurnedStock turned
              ? new Shape.Turned(turned.section())
              : Shape.Milled.of((MilledStock) stock);
    }
    return shape;
  }

  Travel follow(Move move, Workplace.Mount mount) {
    Stock after = stock.copy();
    Optional<Contact.Kind> stop =
        after.cut(List.of(pass(move, mount)), List.of(), () -> false).stream()
            .map(Contact::kind)
            .findFirst();
    // As in a simulation, a rapid may graze what a turning spindle has just cut.
    boolean cutting = move.setup().spindleOn() && (move.cuts() || stop.isEmpty());
    if (cutting && stop.isEmpty()) {
      boolean touched = lost(after, move.length());
      if (touched) {
        stock = after;
        shape = null;
      }
      return new Travel(move.to(), touched, stop);
    }
    if (cutting) {
      // The shank or the holder would strike, and the edges have no exact place to stop at.
      return new Travel(move.from(), true, stop);
    }
    if (stop.isEmpty() && !meets(move, move.from(), move.to(), mount)) {
      return new Travel(move.to(), false, stop);
    }
    boolean byHolder = stop.equals(Optional.of(Contact.Kind.HOLDER));
    return new Travel(
        byHolder || move.turn() != null ? move.from() : touch(move, mount),
        true,
        byHolder
            ? stop
            : Optional.of(move.cuts() ? Contact.Kind.SPINDLE_STOPPED : Contact.Kind.RAPID));
  }

  private static Pass pass(Move move, Workplace.Mount mount) {
    return new Pass(0, move, mount.tool(), mount.axis());
  }

  /** The last free point of a straight move, by halving. */
  private Vec3 touch(Move move, Workplace.Mount mount) {
    Vec3 free = move.from();
    Vec3 taken = move.to();
    while (free.distanceTo(taken) > TOUCH) {
      Vec3 middle = free.plus(taken).times(0.5);
      if (meets(move, free, middle, mount)) {
        taken = middle;
      } else {
        free = middle;
      }
    }
    // Steps back from the surface, so that the tool is free to slide along it.
    return free.distanceTo(move.from()) > CLEAR
        ? free.minus(move.to().minus(move.from()).unit().times(CLEAR))
        : move.from();
  }

  private boolean meets(Move like, Vec3 from, Vec3 to, Workplace.Mount mount) {
    Move trial =
        like.turn() != null
            ? like
            : Move.straight(from, to, new Feed.Steady(1), like.setup(), like.origin());
    Stock after = stock.copy();
    after.cut(List.of(pass(trial, mount)), List.of(), () -> false);
    return lost(after, trial.length());
  }

  private boolean lost(Stock after, double way) {
    return Math.abs(stock.volume() - after.volume())
        > (stock instanceof TurnedStock
            ? NOISE * rim * (0.1 + Math.min(way, rim))
            : Tolerance.ZERO);
  }
}
