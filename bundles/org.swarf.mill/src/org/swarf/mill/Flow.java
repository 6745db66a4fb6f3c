package org.swarf.mill;

import java.nio.file.Path;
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
import org.swarf.model.PlainMove;
import org.swarf.model.program.Binary;
import org.swarf.model.program.Expression;
import org.swarf.model.program.Jump;
import org.swarf.model.program.Label;
import org.swarf.model.program.LabelCall;
import org.swarf.model.program.ProgramEnd;
import org.swarf.model.program.Statement;
import org.swarf.text.Phrase;

/** Decides which block runs next: labels, repeats, jumps, subprograms and called programs. */
final class Flow {
  private static final int DEEPEST_SUBPROGRAM = 8;
  private static final int DEEPEST_PROGRAM = 6;
  private static final int MOST_REPEATS = 65_534;

  private record Subprogram(String label, int calledAt, Origin outerCaller) {}

  /** One running program. */
  private final class Level {
    final Listing listing;
    final BlockReader reader;
    final Deque<Subprogram> subprograms = new ArrayDeque<>();
    final Map<Integer, Integer> repeatsLeft = new HashMap<>();
    final Map<String, Double> locals = new HashMap<>();
    Origin caller;
    int block = -1;
    boolean ended;

    /** Whether this is a contour's subprogram, which its LBL 0 ends. */
    boolean contour;

    Level(Listing listing, Origin caller) {
      reader = new BlockReader(mill, listing);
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
    finished |= !advanceAbove(0);
    return !finished;
  }

  /** Goes to the next block, unless the programs above the outermost few have all ended. */
  private boolean advanceAbove(int outer) {
    while (!finished && levels.size() > outer) {
      Level level = levels.element();
      if (level.reader.next()) {
        return true;
      }
      if (!level.ended && ++level.block < level.listing.program.size()) {
        place = new Place(level.listing.program, level.block);
        level.reader.enter(level.block);
        return true;
      }
      finished = levels.size() == 1;
      if (!finished) {
        levels.pop();
      }
    }
    return false;
  }

  /** Whether the running block is a plain move, which is then read. */
  boolean scan(PlainMove into) {
    return levels.element().reader.scan(into);
  }

  /** Whether the running blocks are those of a subprogram that describes a contour. */
  boolean isInSubprogramOfContour() {
    return levels.element().contour;
  }

  /** The running program. */
  Listing listing() {
    return levels.element().listing;
  }

  Place place() {
    return place;
  }

  Origin origin() {
    return new Origin(place.program().file(), place.line(), levels.element().caller);
  }

  ParsedBlock parsed() {
    return levels.element().reader.parsed();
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
          Phrase.of(
              "M2 or M30 in a called program ends the whole run, so the caller does not go"
                  + " on. Remove it."));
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
            Phrase.of(
                "The subprogram LBL {0} runs into END PGM and does not return. End it with LBL 0.",
                level.subprograms.element().label()));
      }
      level.ended = true;
    } else if (statement instanceof Label label
        && !level.subprograms.isEmpty()
        && name(label.getId()).equals("0")) {
      Subprogram done = level.subprograms.pop();
      level.block = done.calledAt();
      level.caller = done.outerCaller();
    } else if (statement instanceof Label label && level.contour) {
      level.ended = name(label.getId()).equals("0");
    } else if (statement instanceof LabelCall call) {
      if (call.getRepeats() == null) {
        callSubprogram(level, target(call.getId()));
      } else {
        repeat(level, call);
      }
    } else if (statement instanceof Jump jump
        && mill.parameters.holds((Binary) jump.getCondition())) {
      jump(level, level.listing.find(target(jump.getId())));
    }
  }

  private void jump(Level level, int to) {
    if (to <= level.block) {
      mill.run.loops().jumpBack(level, level.block);
    }
    level.block = to;
  }

  private String name(Expression id) {
    if (Parameters.isText(id)) {
      return '"' + mill.parameters.text(id) + '"';
    }
    return Decimals.of(Parameters.known(mill.arithmetic.evaluate(id), Phrase.key("The label")));
  }

  /** A label as a listing knows it: its number, or its name in quotes. */
  String target(Expression id) {
    String label = name(id);
    if (label.equals("0")) {
      throw Fault.error(
          "call-of-label-zero",
          Phrase.of("LBL 0 ends a subprogram and cannot be called. Name another label."));
    }
    return label;
  }

  private void callSubprogram(Level level, String label) {
    int start = level.listing.find(label);
    if (level.subprograms.stream().anyMatch(open -> open.label().equals(label))) {
      throw Fault.error(
          "recursion",
          Phrase.of(
              "LBL {0} is called while it is still running, and a subprogram must not call"
                  + " itself. End it with LBL 0 before this block, or repeat it with REP.",
              label));
    }
    if (level.subprograms.size() == DEEPEST_SUBPROGRAM) {
      throw Fault.error(
          "nesting-too-deep",
          Phrase.of(
              "Subprograms are nested more than {0} deep. Call fewer inside each other.",
              DEEPEST_SUBPROGRAM));
    }
    level.subprograms.push(new Subprogram(label, level.block, level.caller));
    mill.run.loops().note(level.block);
    level.caller = origin();
    level.block = start;
  }

  private void repeat(Level level, LabelCall call) {
    String label = target(call.getId());
    int start = level.listing.find(label);
    if (start > level.block) {
      throw Fault.error(
          "repeat-forwards",
          Phrase.of(
              "REP repeats the blocks from LBL {0} to here, but that label comes later. Move"
                  + " the label up, or leave out REP to call it as a subprogram.",
              label));
    }
    Integer left = level.repeatsLeft.remove(level.block);
    if (left == null) {
      double count =
          Parameters.known(
              mill.arithmetic.evaluate(call.getRepeats()), Phrase.key("The number of repeats"));
      if (count < 0 || count > MOST_REPEATS) {
        throw Fault.error(
            "out-of-range",
            Phrase.of(
                "REP {0} is out of range. Enter up to {1}.", Decimals.of(count), MOST_REPEATS));
      }
      left = (int) (count + Tolerance.ZERO);
    }
    if (left > 0) {
      level.repeatsLeft.put(level.block, left - 1);
      mill.run.loops().note(left);
      jump(level, start);
    }
  }

  /** A file that the running program names; empty, with no report, if it cannot be had. */
  Optional<Path> findFile(String name, String extension) {
    return programs.file(name, extension, listing().path);
  }

  /** Ends a sentence about a file that {@link #findFile} does not give, and adds the remedy. */
  String whyNotFound(String name, String extension) {
    return programs.whyNot(name, extension, listing().path);
  }

  /** A program that the running one names, or empty after reporting why there is none. */
  Optional<Listing> load(String name) {
    Optional<Listing> found = programs.find(name, listing().path);
    if (found.isEmpty()) {
      mill.run.passOver();
    }
    return found;
  }

  void callProgram(String name) {
    mill.positioning.endCompensation();
    load(name).ifPresent(this::enter);
  }

  /** Runs a program to its end before returning, with a step that runs the present block. */
  void runProgram(Listing called, Runnable step) {
    enter(called);
    finishLevel(step);
  }

  /** Runs a contour's subprogram up to its LBL 0, as {@link #runProgram} does a program. */
  void runContour(Listing listing, String label, Runnable step) {
    Level level = new Level(listing, origin());
    level.block = listing.find(label);
    level.contour = true;
    levels.stream()
        .filter(running -> running.listing == listing)
        .findFirst()
        .ifPresent(running -> level.locals.putAll(running.locals));
    levels.push(level);
    finishLevel(step);
  }

  /** A fault leaves the place at the block that raised it. */
  private void finishLevel(Runnable step) {
    Place calledAt = place;
    int outer = levels.size() - 1;
    while (advanceAbove(outer)) {
      mill.run.step();
      step.run();
    }
    while (levels.size() > outer) {
      levels.pop();
    }
    place = calledAt;
  }

  private void enter(Listing called) {
    if (levels.stream().anyMatch(level -> CalledPrograms.isSame(level.listing.path, called.path))) {
      throw Fault.error(
          "recursion",
          Phrase.of(
              "The program {0} is called while it is still running, which would never end."
                  + " Remove the call.",
              called.path.getFileName()));
    }
    if (levels.size() > DEEPEST_PROGRAM) {
      throw Fault.error(
          "nesting-too-deep",
          Phrase.of(
              "Programs are nested more than {0} deep. Call fewer inside each other.",
              DEEPEST_PROGRAM));
    }
    levels.push(new Level(called, origin()));
  }
}
