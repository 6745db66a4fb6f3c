package org.swarf.station;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.swarf.control.Control;
import org.swarf.control.Workplace;
import org.swarf.engine.Move;
import org.swarf.engine.MoveKind;
import org.swarf.engine.Toolpath;
import org.swarf.engine.Turn;
import org.swarf.geometry.Box;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec3;
import org.swarf.stock.Cutter;
import org.swarf.stock.Insert;
import org.swarf.stock.MilledStock;
import org.swarf.stock.Pass;
import org.swarf.stock.Tool;
import org.swarf.text.Phrase;

/** Gives the moves of a run their tools, and knows which of their ways are guesses. */
final class Passes {
  private static final int MOST_TURNS = 5000;

  /** Of a tool that swivels: about 1000 turns. */
  private static final int MOST_PIECES = 900_000;

  private final Toolpath toolpath;
  private final Workplace workplace;
  private final boolean lathe;

  /** Rapids from where a tool was changed, which on the machine is somewhere above. */
  private final BitSet afterChange = new BitSet();

  private final Threads threads;
  private final Map<Tool, Cutter> drivenDrills =
      Collections.synchronizedMap(new IdentityHashMap<>());

  Passes(Outcome outcome, Toolpath toolpath) {
    this.toolpath = toolpath;
    workplace = outcome.workplace();
    lathe = outcome.control().family() == Control.Family.LATHE;
    threads = new Threads(lathe ? toolpath : new Toolpath());
    for (long first : workplace.mounts().keySet()) {
      boolean changed =
          !lathe
              && first > 0
              && first < size()
              && !move((int) first).setup().tool().equals(move((int) first - 1).setup().tool());
      for (int i = (int) first; changed && i < size() && !move(i).cuts(); i++) {
        afterChange.set(i);
        changed =
            Math.abs(move(i).to().minus(move(i).from()).dot(axis(i, move(i)))) < Tolerance.POINT;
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

  private Vec3 axis(int index, Move move) {
    return move.setup().axis() == null ? mount(index).axis() : move.setup().axis();
  }

  /** How the tool's direction changes during a move. */
  Swivel swivel(int index, Move move) {
    Vec3 end = axis(index, move);
    Move before = index == 0 || move.setup().axis() == null ? move : move(index - 1);
    Vec3 turned = move.setup().rotary().minus(before.setup().rotary());
    if (before == move || !before.to().equals(move.from()) || !(turned.length() > 0)) {
      return Swivel.none(end);
    }
    return lathe
        ? new Swivel(end, Plane.XY.normal(), Math.toRadians(turned.z()))
        : Swivel.between(axis(index - 1, before), end, move.turn());
  }

  /** The body that makes a move; null if it has none. A drill off the turning axis is a cutter. */
  Tool tool(int index, Move move) {
    Workplace.Mount mount = mount(index);
    return mount.tool() instanceof Insert drill
            && drill.axial()
            && (move.setup().axis() != null || mount.axis().z() != 1 || leavesPlane(move))
        ? drivenDrills.computeIfAbsent(drill, key -> drill.driven())
        : mount.tool();
  }

  /** Whether a move makes the turning contour, and is no thread, hole or milling. */
  boolean turnsContour(int index) {
    return !threads.has(index) && mount(index).tool() instanceof Insert insert && !insert.axial();
  }

  private static boolean leavesPlane(Move move) {
    Box way = move.bounds();
    return way.max().y() > Tolerance.POINT || way.min().y() < -Tolerance.POINT;
  }

  /** A slip in a pitch or a length gives one move that would take hours to cut. */
  private boolean windsTooOften(int index, Move move) {
    if (move.turn() == null) {
      return lathe
          && (threads.has(index) && move.length() > MOST_TURNS * threads.lead(index)
              || swivel(index, move).pieces() > MOST_PIECES);
    }
    return move.turn().sweep() > MOST_TURNS * 2 * Math.PI
        || swivel(index, move).pieces() > MOST_PIECES;
  }

  /** What keeps a move from being cut; empty if nothing does. */
  String hindrance(int index, Move move) {
    Tool tool = tool(index, move);
    if (windsTooOften(index, move)) {
      return Phrase.key("by a move of thousands of turns");
    }
    if (!lathe) {
      return "";
    }
    return tool == null
        ? Phrase.key("by a tool of unknown size")
        : tool instanceof Insert && move.cuts() && leavesPlane(move)
            ? Phrase.key("by a turning tool on the C axis")
            : "";
  }

  /** Why the way of a tentative pass is a guess. */
  String guessedWay(Pass pass) {
    if (!pass.move().setup().guess().isEmpty()) {
      return pass.move().setup().guess();
    }
    return afterChange.get(pass.index())
        ? Phrase.of("the new tool is taken to start where the old one stood")
        : lathe
            ? Phrase.of("the built-in machine's tool change point (give --machine)")
            : Phrase.of("the built-in machine's start position (give --machine)");
  }

  /** The passes of a range of moves. Where only the end of a way is certain, that comes first. */
  List<Pass> between(int first, int end) {
    List<Pass> passes = new ArrayList<>();
    for (int i = first; i < end; i++) {
      add(passes, i, 1);
    }
    return passes;
  }

  /** The passes of the first fraction of a move. */
  List<Pass> begun(int index, double fraction) {
    List<Pass> passes = new ArrayList<>();
    add(passes, index, fraction);
    return passes;
  }

  private void add(List<Pass> passes, int index, double fraction) {
    Move move = move(index);
    if (move.kind() == MoveKind.DWELL || !hindrance(index, move).isEmpty()) {
      return;
    }
    Tool tool = tool(index, move);
    Swivel swivel = swivel(index, move);
    boolean guessed =
        afterChange.get(index)
            || touchesGuessedHome(index, move)
            || !move.cuts() && !move.setup().guess().isEmpty();
    if (guessed
        && fraction == 1
        && !afterChange.get(index + 1)
        && (move.setup().guess().isEmpty()
            || index + 1 < size() && move(index + 1).setup().guess().isEmpty())
        && !(afterChange.get(index)
            && Math.abs(move.to().minus(move.from()).dot(swivel.end())) < Tolerance.POINT)) {
      Vec3 end = tool instanceof Insert ? flat(move.to()) : move.to();
      passes.add(new Pass(index, line(move, end, end), tool, swivel.end()));
    }
    if (tool instanceof Insert insert) {
      turning(index, part(move, fraction), insert, guessed).ifPresent(passes::add);
    } else if (swivel.pieces() == 0) {
      passes.add(new Pass(index, part(move, fraction), tool, swivel.end(), 0, guessed));
    } else {
      int count = Math.max(swivel.pieces(), move.chords(MilledStock.CHORD));
      Vec3 at = move.from();
      for (int piece = 0; piece < count * fraction; piece++) {
        Vec3 next = move.pointAt(Math.min(fraction, (piece + 1.0) / count));
        passes.add(
            new Pass(
                index, line(move, at, next), tool, swivel.at((piece + 0.5) / count), 0, guessed));
        at = next;
      }
      // The next move starts in the true direction, and must find room for that.
      passes.add(new Pass(index, line(move, at, at), tool, swivel.at(fraction), 0, guessed));
    }
  }

  private Optional<Pass> turning(int index, Move move, Insert insert, boolean guessed) {
    Vec3 axis = mount(index).axis();
    if (!insert.axial() && threads.has(index)) {
      double first = threads.toFirstTooth(index) / move.length();
      return first <= 1
          ? Optional.of(
              new Pass(
                  index,
                  line(move, move.pointAt(first), move.to()),
                  insert,
                  axis,
                  threads.lead(index),
                  guessed))
          : Optional.empty();
    }
    Move way = move;
    if (!insert.axial() && threads.has(index - 1)) {
      Vec3 groove = threads.lastTooth(index - 1);
      way = line(move, groove, move.to().plus(groove.minus(move.from())));
    } else if (leavesPlane(move)) {
      way = line(move, flat(move.from()), flat(move.to()));
    }
    return Optional.of(new Pass(index, way, insert, axis, 0, guessed));
  }

  private static Vec3 flat(Vec3 point) {
    return Math.abs(point.y()) <= Tolerance.POINT
        ? point
        : new Vec3(Math.hypot(point.x(), point.y()), 0, point.z());
  }

  private static Move line(Move like, Vec3 from, Vec3 to) {
    return Move.straight(from, to, like.feed(), like.setup(), like.origin());
  }

  private static Move part(Move whole, double fraction) {
    Turn turn = whole.turn();
    return fraction == 1
        ? whole
        : new Move(
            whole.kind(),
            whole.from(),
            whole.pointAt(fraction),
            turn == null ? null : new Turn(turn.centre(), turn.normal(), turn.sweep() * fraction),
            whole.feed(),
            whole.dwell(),
            whole.setup(),
            whole.origin());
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
