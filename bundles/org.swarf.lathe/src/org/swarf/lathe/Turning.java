package org.swarf.lathe;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.swarf.catalog.Arguments;
import org.swarf.contour.CornerForm;
import org.swarf.contour.Undercut;
import org.swarf.contour.drawing.Surface;
import org.swarf.control.path.Corners;
import org.swarf.control.path.Offset;
import org.swarf.control.path.Stamp;
import org.swarf.control.path.Stroke;
import org.swarf.control.path.ToolWay;
import org.swarf.engine.Blank;
import org.swarf.engine.Feed;
import org.swarf.geometry.Line;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;
import org.swarf.model.Fault;
import org.swarf.text.Phrase;

/** Runs the moves in the turning plane, with their zero shifts and nose radius compensation. */
final class Turning {
  private static final Vec3 LOST = new Vec3(Double.NaN, 0, Double.NaN);

  /** The room that the built-in tool change point keeps around the blank. */
  private static final double ROOM = 50;

  private final Lathe lathe;
  private final ToolWay way;
  private final OpenElements open;
  private Vec3 changePoint;
  private Vec2 zero = Vec2.ZERO;

  /** Where the blank's zero lies on the machine, once the machine file or G59 has said so. */
  private Vec2 blankOnMachine;

  private Offset wanted;
  private Offset offset;
  private Vec2 passShift = Vec2.ZERO;

  /** The corrections that the tool's position holds. A change acts with the next straight move. */
  private Vec2 corrected = Vec2.ZERO;

  private double widening;
  private int side;

  private boolean started;
  private boolean worked;

  Turning(Lathe lathe) {
    this.lathe = lathe;
    changePoint = lathe.run.machine().home();
    way = lathe.slide.way();
    open = new OpenElements(lathe, way, Surface.TURNING, Double.NaN, Plane.ZX);
    double setUp = lathe.settings.number("zero.z");
    blankOnMachine = Double.isNaN(setUp) ? null : new Vec2(setUp, 0);
  }

  void setBlank(Blank blank) {
    lathe.run.setBlank(blank);
    if (lathe.run.machine().builtIn()) {
      Vec3 corner = blank.bounds().max();
      changePoint =
          new Vec3(
              Math.max(changePoint.x(), corner.x() + ROOM),
              0,
              Math.max(changePoint.z(), corner.z() + ROOM));
      if (!started) {
        way.startAt(changePoint);
      }
    }
  }

  void run(Arguments words) {
    String name = words.entry().name();
    switch (name) {
      case "G0", "G1", "G2", "G3", "G12", "G13" -> move(words);
      case "G25" -> undercut(words);
      case "G14" -> toChangePoint((int) words.number("order"));
      case "G701" -> toMachinePoint(words);
      case "G40" -> {
        wanted = null;
        side = 0;
      }
      case "G41", "G42" -> compensate(name.equals("G41") ? 1 : -1, words);
      case "G51", "G56", "G59" -> shift(name, words);
      case "G4" -> dwell(words.number("dwell"));
      default -> {}
    }
  }

  void dwell(double seconds) {
    Stamp stamp = lathe.stamp(Feed.RAPID);
    Offset now = offset;
    if (seconds > 0) {
      open.then(() -> way.add(Stroke.dwell(way.position(), seconds, stamp).under(now)));
    }
  }

  private void undercut(Arguments words) {
    LeftOut.unlessKnown(words);
    Optional<Undercut> form = Elements.plainUndercut(words);
    if (form.isEmpty()) {
      lathe.unsupportedMove(
          Phrase.of(
              "Outside a cycle's contour, an undercut with an oversize or of the forms H, K"
                  + " and U"));
    } else {
      breakCorner(form.get(), words);
    }
  }

  private void breakCorner(CornerForm shape, Arguments words) {
    Corners.Form form =
        new Corners.Form(shape, lathe.stamp(lathe.technology.cornerFeed(words)), List.of(Plane.ZX));
    open.then(() -> way.breakCorner(form));
  }

  /** +1 under G41, -1 under G42, else 0. */
  int side() {
    return side;
  }

  Vec2 zero() {
    return zeroShift().plus(lathe.corrections.shift());
  }

  Vec2 zeroShift() {
    return zero.plus(passShift);
  }

  /**
   * The end of the last move as the program would write it. Unknown while that waits to be solved.
   */
  Vec2 programmed() {
    return open.isWaiting()
        ? Vec2.UNKNOWN
        : Plane.ZX.project(way.position()).minus(zeroShift()).minus(corrected);
  }

  /** Keeps the tool further from the contour under each later G41 and G42, and the one in force. */
  void widenCompensation(double by) {
    if (wanted != null && by != widening) {
      wanted =
          new Offset(
              wanted.plane(),
              wanted.side(),
              wanted.radius() - widening + by,
              wanted.tip(),
              wanted.skipping(),
              wanted.slowing(),
              wanted.guess());
    }
    widening = by;
  }

  /** Shifts the passes of G83. */
  void shiftPass(Vec2 shift) {
    passShift = shift;
  }

  /** Makes all moves that are held back. A compensation starts anew with the next single move. */
  void pause() {
    offset = null;
    open.solve();
    open.passed(true);
    way.settle();
  }

  /** The end of the last move before compensation, which goes on; may be unknown. */
  Vec2 programmedPosition() {
    open.solve();
    return Plane.ZX.project(way.position());
  }

  /** Adds a chain to the single moves, under the compensation in force. */
  void follow(List<Slide.Cut> chain) {
    beginWork();
    open.solve();
    offset = wanted;
    chain.forEach(
        cut ->
            way.add(
                Stroke.of(cut.shape(), Plane.ZX, 0, 0, lathe.stamp(cut.feed(), cut.place()))
                    .under(offset)));
    open.passed(true);
  }

  void beginWork() {
    lathe.jaws.mount();
    lathe.turret.expectTool();
    started = true;
    worked = true;
  }

  private void compensate(int toSide, Arguments words) {
    side = toSide;
    if (words.number("plane") != 0) {
      lathe.unsupported(
          Phrase.of("Cutter compensation for the C axis"),
          Phrase.of("The run goes on without it."));
      return;
    }
    LatheTool tool = lathe.turret.tool();
    if (words.number("cutAll") == 1) {
      lathe.unsupported(
          Phrase.of("Cutting where the nose does not fit, H1,"),
          Phrase.of("Such elements are left out, as with H0."));
    }
    wanted =
        new Offset(
            Plane.ZX,
            side,
            tool.noseRadius() + widening,
            lathe.corrections.tip(),
            true,
            words.number("fullFeed") == 0,
            tool.guess());
  }

  private void shift(String function, Arguments words) {
    Vec2 given =
        new Vec2(
            words.has("shiftZ") ? words.number("shiftZ") : 0,
            words.has("shiftX") ? words.number("shiftX") : 0);
    if (function.equals("G59") && blankOnMachine == null) {
      blankOnMachine = worked ? Vec2.ZERO : given;
      if (worked) {
        lathe.run.warn(
            lathe.place,
            "zero-assumed",
            Phrase.of(
                "G59 counts from machine zero, and the moves before it from the zero of the set-up."
                    + " Swarf takes the two to be the same point. Put a G59 before the first move"
                    + " to settle that."));
      }
    }
    zero =
        function.equals("G56")
            ? zero.plus(given)
            : function.equals("G59") ? given.minus(blankOnMachine) : given;
  }

  private void move(Arguments words) {
    beginWork();
    boolean straight = words.entry().parameter("R").isEmpty();
    if (!straight && !Objects.equals(wanted, offset)) {
      throw Fault.error(
          "compensation-on-arc",
          Phrase.of(
              "G40, G41 and G42 need a straight move in their block or the next, and this is"
                  + " an arc. Put a G0 or G1 before it."));
    }
    offset = wanted;
    boolean rapid = words.entry().name().equals("G0");
    boolean solving = Elements.needsSolving(words) || !rapid && open.isWaiting();
    if (!Elements.needsSolving(words) && straight && !words.has("first") && !words.has("second")) {
      return;
    }
    Stamp stamp = lathe.stamp(rapid ? Feed.RAPID : lathe.technology.feed());
    if (solving) {
      corrected = straight ? corrections() : corrected;
      open.add(words, zeroShift().plus(corrected), stamp, offset, 0);
    } else {
      open.solve();
      way.add(Stroke.of(shape(words, straight), Plane.ZX, 0, 0, stamp).under(offset));
      open.passed(rapid || words.has("corner"));
    }
    double corner = words.has("corner") ? words.number("corner") : 0;
    if (Double.isNaN(corner)) {
      losePosition();
    } else if (corner != 0) {
      breakCorner(CornerForm.of(corner), words);
    }
  }

  private Vec2 corrections() {
    return lathe.corrections.shift().plus(lathe.corrections.reference());
  }

  private Segment shape(Arguments words, boolean straight) {
    Vec2 at = Plane.ZX.project(way.position());
    if (!straight) {
      return Elements.shape(words, at, zeroShift().plus(corrected));
    }
    Vec2 change = corrections().minus(corrected);
    corrected = corrections();
    return new Line(at, Elements.end(words, at.plus(change), zeroShift().plus(corrected)));
  }

  /** G701 places the slide, so the tip is short of its point by the tool's set-up dimensions. */
  private void toMachinePoint(Arguments words) {
    leaveWork(words.entry().name());
    Vec2 lengths = lathe.turret.name().isEmpty() ? Vec2.ZERO : lathe.turret.lengths();
    Vec2 tip =
        new Vec2(words.number("first"), words.number("second"))
            .minus(lengths)
            .minus(blankOnMachine == null ? new Vec2(Double.NaN, 0) : blankOnMachine);
    LeftOut.unlessKnown(words);
    Vec3 to = way.position();
    for (int axis : new int[] {0, 2}) {
      double known = Plane.ZX.lift(tip, 0).get(axis);
      if (words.has(axis == 0 ? "second" : "first")) {
        to = to.with(axis, Double.isNaN(known) ? changePoint.get(axis) : known);
        if (Double.isNaN(known)) {
          lathe.run.warn(
              lathe.place,
              "machine-point-assumed",
              Phrase.of(
                  "G701 counts from machine zero, and Swarf does not know where that puts the"
                      + " tip. It shows a move to the tool change point. Give zero.z in the machine"
                      + " file, and XL and ZL in tools.csv."));
        }
      }
    }
    rapid(to);
  }

  private void leaveWork(String function) {
    if (wanted != null || offset != null) {
      throw Fault.error(
          "compensation-on",
          Phrase.of(
              "{0} is not allowed under nose radius compensation. Leave the contour with G40"
                  + " and a straight move first.",
              function));
    }
    pause();
    started = true;
  }

  private void toChangePoint(int order) {
    leaveWork("G14");
    if (order == 1 || order == 3) {
      rapid(way.position().with(0, changePoint.x()));
    }
    if (order == 2 || order == 4) {
      rapid(way.position().with(2, changePoint.z()));
    }
    if (order <= 2) {
      rapid(changePoint);
    }
  }

  private void rapid(Vec3 to) {
    if (!(way.position().distanceTo(to) <= Tolerance.POINT)) {
      way.add(Stroke.line(way.position(), to, lathe.stamp(Feed.RAPID)));
    }
  }

  void changeTool() {
    if (wanted != null) {
      lathe.run.warn(
          lathe.place,
          "tool-call-under-compensation",
          Phrase.of(
              "The tool is changed while nose radius compensation is on. Program G40 and a"
                  + " straight move first."));
    }
    settle();
    lathe.corrections.reset();
    corrected = Vec2.ZERO;
  }

  void settle() {
    lathe.cAxis.settle();
    wanted = null;
    side = 0;
    pause();
  }

  void catchUp() {
    open.solveIfPossible();
    way.catchUp();
  }

  void losePosition() {
    lathe.cAxis.abandon();
    started = true;
    open.solveIfPossible();
    way.lose(LOST);
  }

  void salvage() {
    lathe.cAxis.abandon();
    way.salvage(lathe.run, lathe.place);
  }
}
