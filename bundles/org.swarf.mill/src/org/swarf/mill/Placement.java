package org.swarf.mill;

import org.swarf.engine.Guidance;
import org.swarf.engine.MoveSink;
import org.swarf.engine.Setup;
import org.swarf.geometry.Pose;
import org.swarf.geometry.Vec3;
import org.swarf.mill.axes.Frame;
import org.swarf.mill.axes.Kinematics;
import org.swarf.mill.axes.Sideways;
import org.swarf.text.Phrase;

/**
 * Keeps the frame that strokes are made in, and stamps them with what takes their moves to the
 * blank. It also follows which coordinates of the tool rest on a guess about the machine.
 */
final class Placement {
  static final int ALL_AXES = 7;
  final Sideways sideways;
  private final String guessedZero = Phrase.of("the built-in machine's zero (give --machine)");
  private final String guessedAxes =
      Phrase.of("rotary tables about the blank's zero (set kinematics in a machine file)");
  private final Mill mill;
  private Frame frame;
  private Pose pose = Pose.NONE;
  private Setup turned = Setup.NONE;
  private boolean isTrue = true;
  private boolean known = true;
  private MoveSink outlet;

  /** Bits of the coordinates that rest on {@link #guess}, now and before the running block. */
  private int guessed;

  private int guessedBefore;
  private String guess = "";

  /** Moves share one set-up while nothing changes, and so are quick to store. */
  private Setup last = Setup.NONE;

  Placement(Mill mill) {
    this.mill = mill;
    sideways = new Sideways(mill.run::emit);
  }

  Frame frame() {
    return frame;
  }

  /** From the coordinates of strokes to the blank's, with the axes as they stand. */
  Pose pose() {
    return pose;
  }

  /** From the coordinates of strokes to those of the linear axes. */
  Pose toSlides() {
    return turned.slides().times(pose);
  }

  /** The direction from the tip to the holder, in the coordinates of strokes. */
  Vec3 toolAxis() {
    Vec3 axis = pose.inverse().direction(frame.axis(turned.rotary()));
    return axis.distanceTo(mill.plane.normal()) < Kinematics.ALIGNED ? mill.plane.normal() : axis;
  }

  boolean isKnown() {
    return known;
  }

  /** Takes over a change of the transformations or of tip control. The tool stays where it is. */
  void refresh() {
    use(current());
  }

  /** After a tool call, which leaves the tip's coordinates as they are. */
  void changeTool() {
    frame = current();
    arrive();
  }

  private Frame current() {
    Rotaries rotaries = mill.rotaries;
    return new Frame(
        rotaries.kinematics,
        mill.plane.normal(),
        mill.tooling.length(),
        mill.datum.plane(),
        mill.tilting.assumed(),
        rotaries.followed(),
        mill.tooling.lengthOversize(),
        mill.tilting.isTakenAsSquare() && rotaries.followed() == 0);
  }

  void use(Frame next) {
    Pose after = next.pose(mill.rotaries.angles());
    if (!after.coincides(pose)) {
      Pose change = after.inverse().times(pose);
      mill.way.rebase(change);
      guessed = guessed == 0 || Pose.shift(change.origin()).coincides(change) ? guessed : ALL_AXES;
    }
    frame = next;
    arrive();
  }

  /** Takes the rotary axes' present angles. */
  void arrive() {
    Vec3 angles = mill.rotaries.angles();
    Pose now = frame.pose(angles);
    pose = now;
    turned = frame.turn(Setup.NONE, angles);
    isTrue = frame.isTrue(angles);
    known = now.origin().isKnown() && now.x().isKnown() && angles.isKnown();
    outlet = now == Pose.NONE ? null : move -> sideways.add(move.placed(now, move.setup()));
  }

  /** Notes that a block sets some coordinates outright, and moves in no others. */
  void name(int axes, int moved) {
    guessedBefore = moved == 1 << mill.plane.normalAxis() ? 0 : guessed;
    guessed &= ~axes;
  }

  /** Notes that some coordinates now count from the machine's zero. */
  void countFromMachine(int axes) {
    if (mill.run.machine().builtIn()) {
      guessed |= toSlides() == Pose.NONE ? axes : ALL_AXES;
      guess = guessedZero;
    }
  }

  /** Notes that rotary axes have carried the tip away. */
  void carryAway() {
    if (frame.kinematics().guessed()) {
      guessed = ALL_AXES;
      guess = guessedAxes;
    }
  }

  /** Whether the place of every move rests on the guessed rotary tables. */
  boolean restsOnGuess() {
    return !isTrue && frame.kinematics().guessed();
  }

  /** What takes moves that go a distance to the left of their programmed way. */
  MoveSink sink(double left) {
    Vec3 spindle = frame.spindle();
    return left == 0 ? sideways::add : move -> sideways.add(move, left, spindle);
  }

  /** What takes the moves of a block that turns no axis; null if they need no change. */
  MoveSink outlet(double left) {
    if (left == 0) {
      return outlet;
    }
    Pose now = pose;
    MoveSink sink = sink(left);
    return move -> sink.add(move.placed(now, move.setup()));
  }

  Setup setup(Guidance guidance) {
    String why = restsOnGuess() ? guessedAxes : (guessed | guessedBefore) != 0 ? guess : "";
    String tool = mill.tooling.name();
    boolean spindleOn = mill.feeds.isSpindleOn();
    if (!last.tool().equals(tool)
        || last.spindleOn() != spindleOn
        || last.rotary() != turned.rotary()
        || last.guidance() != guidance
        || last.axis() != turned.axis()
        || last.slides() != turned.slides()
        || !last.guess().equals(why)) {
      last =
          new Setup(
              tool, spindleOn, turned.rotary(), guidance, turned.axis(), turned.slides(), why);
    }
    return last;
  }
}
