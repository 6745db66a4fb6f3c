package org.swarf.mill;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.swarf.engine.Origin;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Tolerance;
import org.swarf.model.Fault;
import org.swarf.model.ParsedBlock;
import org.swarf.model.Place;
import org.swarf.model.program.Binary;
import org.swarf.model.program.Expression;
import org.swarf.model.program.Jump;
import org.swarf.model.program.Label;
import org.swarf.model.program.LabelCall;
import org.swarf.model.program.ProgramEnd;
import org.swarf.model.program.Statement;

/** Decides which block runs next: labels, repeats, jumps, subprograms and called programs. */
final class Flow {
  private static final int DEEPEST_SUBPROGRAM = 8;
  private static final int DEEPEST_PROGRAM = 6;
  private static final int MOST_REPEATS = 65_534;

  private record Subprogram(String label, int calledAt, Origin outerCaller) {}

  /** One running program. */
  private static final class Level {
    final Listing listing;
    final Deque<Subprogram> subprograms = new ArrayDeque<>();
    final Map<Integer, Integer> repeatsLeft = new HashMap<>();
    final Map<String, Double> locals = new HashMap<>();
    Origin caller;
    int block = -1;
    boolean ended;

    Level(Listing listing, Origin caller) {
      this.listing = listing;
      this.caller = caller;
    }
  }

  private final Mill mill;
  private final Deque<Level> levels = new ArrayDeque<>();
  private final CalledPrograms programs;
  private Place place;
  private boolean finished;

  Flow(Mill mill) {
    this.mill = mill;
    programs = new CalledPrograms(mill);
  }

  void start() {
    place = new Place(mill.run.program(), 0);
    levels.push(new Level(new Listing(mill.run.program(), mill.run.path(), mill.run), null));
  }

  /** Goes to the next block, and tells whether there is one. */
  boolean advance() {
    while (!finished) {
      Level level = levels.element();
      if (!level.ended && ++level.block < level.listing.program.size()) {
        place = new Place(level.listing.program, level.block);
        return true;
      }
      finished = levels.size() == 1;
      if (!finished) {
        levels.pop();
      }
    }
    return false;
  }

  Place place() {
    return place;
  }

  Origin origin() {
    return new Origin(place.program().file(), place.line(), levels.element().caller);
  }

  ParsedBlock parsed() {
    return levels.element().listing.parsed(place.block());
  }

  double unit() {
    return levels.element().listing.isInch() ? Mill.INCH : 1;
  }

  boolean isMainProgramInch() {
    return levels.getLast().listing.isInch();
  }

  /** The QL parameters of the running program. */
  Map<String, Double> locals() {
    return levels.element().locals;
  }

  /** M2 and M30. */
  void endRun() {
    if (levels.size() > 1) {
      mill.run.warn(
          place,
          "end-in-called-program",
          "M2 or M30 in a called program ends the whole run, so the caller does not go on. Remove"
              + " it.");
    }
    finished = true;
  }

  void run(Statement statement) {
    Level level = levels.element();
    if (statement instanceof ProgramEnd) {
      if (!level.subprograms.isEmpty()) {
        mill.run.warn(
            place,
            "subprogram-not-ended",
            "The subprogram LBL "
                + level.subprograms.element().label()
                + " runs into END PGM and does not return. End it with LBL 0.");
      }
      level.ended = true;
    } else if (statement instanceof Label label
        && !level.subprograms.isEmpty()
        && name(label.getId()).equals("0")) {
      Subprogram done = level.subprograms.pop();
      level.block = done.calledAt();
      level.caller = done.outerCaller();
    } else if (statement instanceof LabelCall call) {
      if (call.getRepeats() == null) {
        callSubprogram(level, target(call.getId()));
      } else {
        repeat(level, call);
      }
    } else if (statement instanceof Jump jump
        && mill.parameters.holds((Binary) jump.getCondition())) {
      level.block = level.listing.find(target(jump.getId()));
    }
  }

  private String name(Expression id) {
    if (Parameters.isText(id)) {
      return '"' + mill.parameters.text(id) + '"';
    }
    return Decimals.of(Parameters.known(mill.arithmetic.evaluate(id), "The label"));
  }

  private String target(Expression id) {
    String label = name(id);
    if (label.equals("0")) {
      throw Fault.error(
          "call-of-label-zero",
          "LBL 0 ends a subprogram and cannot be called. Name another label.");
    }
    return label;
  }

  private void callSubprogram(Level level, String label) {
    int start = level.listing.find(label);
    if (level.subprograms.stream().anyMatch(open -> open.label().equals(label))) {
      throw Fault.error(
          "recursion",
          "LBL "
              + label
              + " is called while it is still running, and a subprogram must not call itself. End"
              + " it with LBL 0 before this block, or repeat it with REP.");
    }
    if (level.subprograms.size() == DEEPEST_SUBPROGRAM) {
      throw Fault.error(
          "nesting-too-deep",
          "Subprograms are nested more than "
              + DEEPEST_SUBPROGRAM
              + " deep. Call fewer inside each other.");
    }
    level.subprograms.push(new Subprogram(label, level.block, level.caller));
    level.caller = origin();
    level.block = start;
  }

  private void repeat(Level level, LabelCall call) {
    String label = target(call.getId());
    int start = level.listing.find(label);
    if (start > level.block) {
      throw Fault.error(
          "repeat-forwards",
          "REP repeats the blocks from LBL "
              + label
              + " to here, but that label comes later. Move the label up, or leave out REP to call"
              + " it as a subprogram.");
    }
    Integer left = level.repeatsLeft.remove(level.block);
    if (left == null) {
      double count =
          Parameters.known(mill.arithmetic.evaluate(call.getRepeats()), "The number of repeats");
      if (count < 0 || count > MOST_REPEATS) {
        throw Fault.error(
            "out-of-range",
            "REP " + Decimals.of(count) + " is out of range. Enter up to " + MOST_REPEATS + ".");
      }
      left = (int) (count + Tolerance.ZERO);
    }
    if (left > 0) {
      level.repeatsLeft.put(level.block, left - 1);
      level.block = start;
    }
  }

  void callProgram(String name) {
    mill.positioning.endCompensation();
    Optional<Listing> found = programs.find(name, levels.element().listing.path);
    if (found.isEmpty()) {
      mill.run.passOver();
      return;
    }
    Listing called = found.get();
    if (levels.stream().anyMatch(level -> CalledPrograms.isSame(level.listing.path, called.path))) {
      throw Fault.error(
          "recursion",
          "The program "
              + name
              + " is called while it is still running, which would never end. Remove the call.");
    }
    if (levels.size() > DEEPEST_PROGRAM) {
      throw Fault.error(
          "nesting-too-deep",
          "Programs are nested more than "
              + DEEPEST_PROGRAM
              + " deep. Call fewer inside each other.");
    }
    levels.push(new Level(called, origin()));
  }
}
