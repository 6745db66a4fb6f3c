package org.swarf.lathe;

import java.util.Objects;
import org.swarf.catalog.Arguments;
import org.swarf.control.path.Offset;
import org.swarf.control.path.Stroke;
import org.swarf.control.path.ToolWay;
import org.swarf.engine.Blank;
import org.swarf.engine.Feed;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;
import org.swarf.model.Fault;

/** Runs the moves in the turning plane, with their zero shifts and nose radius compensation. */
final class Turning {
  private static final Vec3 LOST = new Vec3(Double.NaN, 0, Double.NaN);

  /** The room that the built-in tool change point keeps around the blank. */
  private static final double ROOM = 50;

  private final Lathe lathe;
  private final ToolWay way;
  private Vec3 changePoint;
  private Vec2 zero = Vec2.ZERO;

  /** Where the blank's zero lies on the machine, once G59 has said so. */
  private Vec2 blankOnMachine;

  private Offset wanted;
  private Offset offset;
  private boolean started;
  private boolean worked;

  Turning(Lathe lathe) {
    this.lathe = lathe;
    changePoint = lathe.run.machine().home();
    way = new ToolWay(lathe.run, lathe.run::emit, changePoint);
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
      case "G14" -> toChangePoint((int) words.number("order"));
      case "G40" -> wanted = null;
      case "G41", "G42" -> compensate(name.equals("G41") ? 1 : -1, words);
      case "G51", "G56", "G59" -> shift(name, words);
      case "G4" -> dwell(words.number("dwell"));
      default -> {}
    }
  }

  private void dwell(double seconds) {
    if (seconds > 0) {
      way.add(Stroke.dwell(way.position(), seconds, lathe.stamp(Feed.RAPID)).under(offset));
    }
  }

  private void compensate(int side, Arguments words) {
    if (words.number("plane") != 0) {
      lathe.unsupported("Cutter compensation for the C axis", "The run goes on without it.");
      return;
    }
    LatheTool tool = lathe.turret.tool();
    if (words.number("cutAll") == 1) {
      lathe.unsupported(
          "Cutting where the nose does not fit, H1,", "Such elements are left out, as with H0.");
    }
    wanted =
        new Offset(
            Plane.ZX,
            side,
            tool.noseRadius(),
            tool.tip(),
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
            "G59 counts from machine zero, and the moves before it from the zero of the set-up."
                + " Swarf takes the two to be the same point. Put a G59 before the first move to"
                + " settle that.");
      }
    }
    zero =
        function.equals("G56")
            ? zero.plus(given)
            : function.equals("G59") ? given.minus(blankOnMachine) : given;
  }

  private void move(Arguments words) {
    lathe.turret.expectTool();
    started = true;
    worked = true;
    boolean straight = words.entry().parameter("R").isEmpty();
    if (!straight && !Objects.equals(wanted, offset)) {
      throw Fault.error(
          "compensation-on-arc",
          "G40, G41 and G42 need a straight move in their block or the next, and this is an arc."
              + " Put a G0 or G1 before it.");
    }
    offset = wanted;
    if (Elements.needsSolving(words)) {
      lathe.unsupportedMove("An element that only its neighbours settle");
      return;
    }
    if (straight && !words.has("X") && !words.has("Z")) {
      return;
    }
    Segment shape = Elements.shape(words, Plane.ZX.project(way.position()), zero);
    Feed feed = words.entry().name().equals("G0") ? Feed.RAPID : lathe.technology.feed();
    way.add(Stroke.of(shape, Plane.ZX, 0, 0, lathe.stamp(feed)).under(offset));
    Elements.breakCorner(words, way, () -> lathe.stamp(lathe.technology.cornerFeed(words)));
  }

  private void toChangePoint(int order) {
    if (wanted != null || offset != null) {
      throw Fault.error(
          "compensation-on",
          "G14 is not allowed under nose radius compensation. Leave the contour with G40 and a"
              + " straight move first.");
    }
    started = true;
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
          "The tool is changed while nose radius compensation is on. Program G40 and a straight"
              + " move first.");
    }
    settle();
  }

  void settle() {
    wanted = null;
    offset = null;
    way.settle();
  }

  void catchUp() {
    way.catchUp();
  }

  void losePosition() {
    started = true;
    way.lose(LOST);
  }

  void salvage() {
    way.salvage(lathe.run, lathe.place);
  }
}
