package org.swarf.mill;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.swarf.contour.CornerForm;
import org.swarf.contour.Parallel;
import org.swarf.control.path.Corners;
import org.swarf.control.path.Offset;
import org.swarf.control.path.Stamp;
import org.swarf.control.path.Stroke;
import org.swarf.engine.Feed;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;
import org.swarf.klartext.KlartextLanguage;
import org.swarf.model.Fault;
import org.swarf.model.program.Command;
import org.swarf.model.program.Symbol;
import org.swarf.model.program.Word;

/** Runs the path functions, and keeps the modal radius compensation. */
final class Positioning {
  private final Mill mill;
  private final Targets targets;
  private final Arcs arcs;
  private final Deque<Stroke> history = new ArrayDeque<>();

  /** As programmed: +1 RL, -1 RR, 0 none. */
  private int side;

  /** Null until a line in the plane has brought the compensation into force. */
  private Offset offset;

  /** After APPR with R0, which runs its first element as RR with no radius. */
  private Offset ofApproachOnly;

  private Feeds.Given lastFeed;
  private boolean moved;
  private boolean hasCut;

  Positioning(Mill mill) {
    this.mill = mill;
    targets = new Targets(mill);
    arcs = new Arcs(mill, targets);
  }

  boolean hasCut() {
    return hasCut;
  }

  boolean isCompensating() {
    return side != 0;
  }

  /** The built-in machine keeps its distance above a blank whose zero is at its bottom. */
  void keepHomeAbove(double top) {
    if (mill.run.machine().builtIn() && !moved && top > 0) {
      Vec3 home = mill.run.machine().home();
      targets.setHome(home.with(2, home.z() + top));
      mill.way.startAt(targets.home());
    }
  }

  void run(PathWords words) {
    switch (words.command) {
      case "CC" -> targets.setPole(words);
      case "CHF", "RND" -> corner(words);
      default -> move(words);
    }
  }

  private void move(PathWords words) {
    if (words.usesParallelAxis || words.side.equals("R")) {
      mill.feeds.take(words.feed);
      mill.unsupportedMove(
          words.usesParallelAxis
              ? "A move of the parallel axis U, V or W"
              : "The paraxial compensation R+ or R-");
      return;
    }
    boolean line = words.command.startsWith("L") || words.command.equals(KlartextLanguage.PARAXIAL);
    if (!line || words.hasLinearAxis() || words.hasRotaryAxis()) {
      prepare(words);
    }
    if (words.command.startsWith("APPR")) {
      approach(words);
    } else if (words.command.startsWith("DEP")) {
      depart(words);
    } else if (line) {
      line(words);
    } else {
      arc(words);
    }
  }

  private void prepare(PathWords words) {
    moved = true;
    boolean hidden = mill.datum.hidesMoves();
    if (words.hasRotaryAxis()) {
      Vec3 at = mill.datum.rotary();
      mill.datum.turnTo(
          new Vec3(
              words.resolve(PathWords.A, at.x(), 0),
              words.resolve(PathWords.A + 1, at.y(), 0),
              words.resolve(PathWords.A + 2, at.z(), 0)));
    }
    if (hidden || mill.datum.hidesMoves()) {
      mill.way.lose(Vec3.UNKNOWN);
    }
    if (words.hasLinearAxis()
        && !words.functions.contains("M91")
        && !words.functions.contains("M92")) {
      mill.tooling.expectTool();
    }
  }

  private Vec3 end(PathWords words) {
    Vec3 end = targets.end(words);
    return mill.datum.hidesMoves() ? Vec3.UNKNOWN : end;
  }

  private void takeSide(String word) {
    int wanted = word.isEmpty() ? side : word.equals("RL") ? 1 : word.equals("RR") ? -1 : 0;
    if (wanted * side < 0) {
      throw Fault.error(
          "compensation-side",
          "The compensation changes straight from "
              + (side > 0 ? "RL to RR" : "RR to RL")
              + ". Program a move with R0 in between.");
    }
    side = wanted;
    offset = side == 0 ? null : offset;
  }

  private void line(PathWords words) {
    boolean wasOn = offset != null;
    takeSide(words.side);
    // Axes that are not named stay where they are, and that is beside the contour.
    if (wasOn && side == 0 && !words.movesIn(mill.plane)) {
      mill.way.settle();
    }
    mill.feeds.take(words.feed);
    if (!words.hasLinearAxis() && !words.hasRotaryAxis()) {
      return;
    }
    if (side != 0 && offset == null && words.movesIn(mill.plane)) {
      offset = mill.tooling.offset(side);
    }
    Vec3 from = mill.way.position();
    Vec3 to = end(words);
    add(Stroke.line(from, to, stamp(words.feed, from.distanceTo(to))), words);
  }

  private void arc(PathWords words) {
    boolean wasOn = offset != null;
    takeSide(words.side);
    requireSameCompensation(wasOn);
    mill.feeds.take(words.feed);
    Plane plane = arcs.planeOf(words);
    Vec3 from = mill.way.position();
    Vec3 to = end(words);
    Optional<Segment> shape = arcs.shape(words, plane, plane.project(from), plane.project(to));
    if (offset != null && plane != offset.plane()) {
      mill.unsupportedMove("An arc out of the working plane under radius compensation");
    } else if (shape.isEmpty()) {
      mill.way.lose(offset == null ? to : Vec3.UNKNOWN);
    } else {
      double length = Math.hypot(shape.get().length(), plane.height(to.minus(from)));
      add(
          Stroke.of(
              shape.get(), plane, plane.height(from), plane.height(to), stamp(words.feed, length)),
          words);
    }
  }

  /** Runs an FK block, whose shape is given in the program's coordinates. */
  void follow(PathWords words, Segment shape) {
    moved = true;
    mill.tooling.expectTool();
    boolean wasOn = offset != null;
    takeSide(words.side);
    if (shape instanceof Arc) {
      requireSameCompensation(wasOn);
    }
    offset = side != 0 && offset == null ? mill.tooling.offset(side) : offset;
    mill.feeds.take(words.feed);
    Vec3 from = mill.way.position();
    Segment placed = shape.shifted(mill.plane.project(mill.datum.zero()));
    add(
        Stroke.of(
            placed,
            mill.plane,
            mill.plane.height(from),
            mill.plane.height(from),
            stamp(words.feed, shape.length())),
        words);
  }

  /** The latest strokes, newest first, for FK blocks to refer to. */
  Collection<Stroke> history() {
    return history;
  }

  private void remember(Stroke stroke) {
    history.addFirst(stroke);
    if (history.size() > FreeContours.REACH) {
      history.removeLast();
    }
  }

  private void requireSameCompensation(boolean wasOn) {
    if (wasOn != (side != 0)) {
      throw Fault.error(
          "compensation-on-arc",
          "Radius compensation cannot "
              + (wasOn ? "end" : "start")
              + " on an arc. "
              + (wasOn ? "Leave with DEP or a line with R0." : "Start it with APPR or a line."));
    }
  }

  private void add(Stroke stroke, PathWords words) {
    remember(stroke);
    Parallel.Joint joint =
        words.functions.contains("M97")
            ? Parallel.Joint.INTERSECT
            : words.functions.contains("M98") ? Parallel.Joint.OPEN : Parallel.Joint.NORMAL;
    mill.way.add(stroke.under(offset == null ? ofApproachOnly : offset, joint, null));
    ofApproachOnly = stroke.in(mill.plane).isPresent() ? null : ofApproachOnly;
    lastFeed = Feeds.Given.MAX.equals(words.feed) ? words.feed : null;
  }

  private Stamp stamp(Feeds.Given feed, double length) {
    Feed law = mill.feeds.of(feed, length);
    hasCut |= !(law instanceof Feed.Rapid);
    return mill.stamp(law);
  }

  private void corner(PathWords words) {
    boolean round = words.command.equals("RND");
    double size = words.get(round ? PathWords.RADIUS : PathWords.LENGTH);
    if (Double.isNaN(size) || !mill.way.direction().isKnown()) {
      mill.way.lose(Double.isNaN(size) ? Vec3.UNKNOWN : mill.way.position());
    } else if (size > 0) {
      List<Plane> planes =
          round && offset == null
              ? List.of(mill.plane, Plane.ZX, Plane.YZ, Plane.XY)
              : List.of(mill.plane);
      mill.way.breakCorner(
          new Corners.Form(CornerForm.of(round ? size : -size), stamp(words.feed, size), planes));
    }
  }

  private void approach(PathWords words) {
    if (offset != null) {
      throw Fault.error(
          "approach-under-compensation",
          "APPR starts from a point off the contour, but compensation is still on. Leave the last"
              + " contour with DEP or R0 first.");
    }
    takeSide(words.side);
    mill.way.settle();
    Lead lead = Lead.of(words, side == 0 ? -1 : side);
    Feed earlier = lead.hasTangentLine() ? null : mill.feeds.of(lastFeed, 0);
    mill.feeds.take(words.feed);
    Vec3 from = mill.way.position();
    Vec3 to = end(words);
    Stamp stamp = stamp(words.feed, from.distanceTo(to));
    offset = side == 0 ? null : mill.tooling.offset(side);
    ofApproachOnly = side == 0 ? new Offset(mill.plane, -1, 0, Vec2.ZERO, false, false, "") : null;
    remember(Stroke.line(to, to, stamp));
    Stroke.Approach approach =
        Leads.approach(lead, mill.plane, mill.plane.height(to), stamp, earlier);
    mill.way.add(
        Stroke.line(from, to, stamp)
            .under(side == 0 ? ofApproachOnly : offset, Parallel.Joint.NORMAL, approach));
  }

  private void depart(PathWords words) {
    Lead lead = Lead.of(words, side == 0 ? -1 : side);
    Vec3 end = end(words);
    Vec2 direction = mill.plane.project(endCompensation());
    mill.feeds.take(words.feed);
    lastFeed = null;
    Vec3 tool = mill.way.position();
    if (!tool.isKnown() || !direction.isKnown()) {
      mill.way.lose(lead.hasTangentLine() ? end : Vec3.UNKNOWN);
    } else if (direction.length() <= Tolerance.POINT) {
      throw Fault.error(
          "departure-without-contour",
          "DEP needs a line or arc in the working plane before it. Program the last element of the"
              + " contour first.");
    } else {
      Leads.departure(
              lead,
              mill.plane,
              tool,
              direction.unit(),
              end,
              stamp(words.feed, tool.distanceTo(end)))
          .forEach(mill.way::add);
    }
  }

  /** Ends the compensation where the tool is, and gives the direction of the last element. */
  Vec3 endCompensation() {
    side = 0;
    offset = null;
    ofApproachOnly = null;
    return mill.way.settle();
  }

  /** Moves along the tool axis to a height in the blank's coordinates. */
  void moveToHeight(double height, Feed feed) {
    Vec3 from = mill.way.position();
    Vec3 to = from.with(mill.plane.normalAxis(), height);
    moved = true;
    hasCut |= !(feed instanceof Feed.Rapid);
    if (mill.datum.hidesMoves()) {
      mill.way.lose(Vec3.UNKNOWN);
    } else if (!(from.distanceTo(to) <= Tolerance.POINT)) {
      mill.way.add(Stroke.line(from, to, mill.stamp(feed)).under(offset));
    }
  }

  /** The height of the tip at the end of the tool axis's travel. */
  double highest() {
    return mill.plane.height(targets.home()) - mill.tooling.length();
  }

  void dwell(double seconds) {
    if (seconds > 0) {
      mill.way.add(
          Stroke.dwell(mill.way.position(), seconds, mill.stamp(Feed.RAPID)).under(offset));
    }
  }

  /** Passes a path function that is not simulated, keeping what it sets for later blocks. */
  void skip(Command command) {
    for (Word word : command.getWords()) {
      if (word.getAddress().equals("F")
          && word.getValue() != null
          && !(word.getValue() instanceof Symbol)) {
        mill.feeds.take(new Feeds.Given("", mill.arithmetic.evaluate(word.getValue())));
      }
    }
    mill.unsupportedMove(mill.label(command));
  }
}
