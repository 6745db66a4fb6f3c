package org.swarf.station;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.swarf.control.Control;
import org.swarf.control.Workplace;
import org.swarf.engine.Move;
import org.swarf.engine.MoveKind;
import org.swarf.engine.Toolpath;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec3;
import org.swarf.stock.Insert;
import org.swarf.stock.Pass;
import org.swarf.stock.Tool;

/** Gives the moves of a run their tools, and knows which of their ways are guesses. */
final class Passes {
  private final Toolpath toolpath;
  private final Workplace workplace;
  private final boolean lathe;

  /** Rapids from where a tool was changed, which on the machine is somewhere above. */
  private final BitSet afterChange = new BitSet();

  Passes(Outcome outcome, Toolpath toolpath) {
    this.toolpath = toolpath;
    workplace = outcome.workplace();
    lathe = outcome.control().family() == Control.Family.LATHE;
    for (long first : workplace.mounts().keySet()) {
      boolean changed =
          !lathe
              && first > 0
              && first < size()
              && !move((int) first).setup().tool().equals(move((int) first - 1).setup().tool());
      for (int i = (int) first; changed && i < size() && !move(i).cuts(); i++) {
        afterChange.set(i);
        changed =
            Math.abs(move(i).to().minus(move(i).from()).dot(mount(i).axis())) < Tolerance.POINT;
      }
    }
  }

  int size() {
    return toolpath.size();
  }

  Move move(int index) {
    return toolpath.get(index);
  }

  Workplace.Mount mount(int index) {
    return workplace.mounts().floorEntry((long) index).getValue();
  }

  /** What keeps a move from being cut; empty if nothing does. */
  String hindrance(int index, Move move) {
    Tool tool = mount(index).tool();
    if (!lathe) {
      return move.setup().rotary().length() == 0 ? "" : "with a rotary axis turned";
    }
    if (move.kind() == MoveKind.THREAD) {
      return "by a thread";
    }
    boolean offAxis =
        tool instanceof Insert insert
            && insert.axial()
            && move.cuts()
            && Math.abs(move.to().x()) > Tolerance.POINT;
    boolean offPlane = Math.abs(move.from().y()) + Math.abs(move.to().y()) > Tolerance.POINT;
    return tool == null || offAxis || offPlane
        ? "by a milling cutter, or by a drill that is off the axis or has no diameter,"
        : "";
  }

  /** Why the way of a tentative pass is a guess. */
  String guessedWay(Pass pass) {
    return afterChange.get(pass.index())
        ? "the new tool is taken to start where the old one stood"
        : "the built-in machine's "
            + (lathe ? "tool change point" : "start position")
            + " (give --machine)";
  }

  /** The passes of a range of moves. Where only the end of a way is certain, that comes first. */
  List<Pass> between(int first, int end) {
    List<Pass> passes = new ArrayList<>();
    for (int i = first; i < end; i++) {
      Move move = move(i);
      if (move.kind() == MoveKind.DWELL || !hindrance(i, move).isEmpty()) {
        continue;
      }
      Workplace.Mount mount = mount(i);
      boolean guessed = afterChange.get(i) || touchesGuessedHome(i, move);
      if (guessed
          && !afterChange.get(i + 1)
          && !(afterChange.get(i)
              && Math.abs(move.to().minus(move.from()).dot(mount.axis())) < Tolerance.POINT)) {
        passes.add(
            new Pass(
                i,
                Move.straight(move.to(), move.to(), move.feed(), move.setup(), move.origin()),
                mount.tool(),
                mount.axis()));
      }
      passes.add(new Pass(i, move, mount.tool(), mount.axis(), 0, guessed));
    }
    return passes;
  }

  private boolean touchesGuessedHome(int index, Move move) {
    if (!workplace.machine().builtIn() || move.cuts()) {
      return false;
    }
    Vec3 home = move(0).from();
    Vec3 way = move.to().minus(move.from());
    // A move along one axis to the change point goes the same way on any machine.
    return index == 0
        || lathe && way.x() * way.z() != 0 && (move.from().equals(home) || move.to().equals(home));
  }
}
