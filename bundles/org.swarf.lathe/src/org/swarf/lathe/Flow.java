package org.swarf.lathe;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.engine.Origin;
import org.swarf.geometry.Decimals;
import org.swarf.model.Fault;
import org.swarf.model.ParsedBlock;
import org.swarf.model.Place;
import org.swarf.model.Program;
import org.swarf.text.Phrase;

/** Knows which statement runs next, in the main program or in a subprogram. */
final class Flow {
  private static final int LEVELS = 6;

  /** A statement of a block, by their indices. */
  record Mark(int block, int statement) {
    Mark after() {
      return new Mark(block, statement + 1);
    }
  }

  /** The main program, or one call of a subprogram. */
  private static final class Level {
    final Listing listing;
    final Origin caller;
    final Mark start;
    final Map<String, Double> locals;
    long passes;
    Mark next;

    Level(Listing listing, Origin caller, int first, Map<String, Double> values, long passes) {
      this.listing = listing;
      this.caller = caller;
      this.passes = passes;
      start = new Mark(first, 0);
      locals = new HashMap<>(values);
      next = start;
    }
  }

  private final Lathe lathe;
  private final Deque<Level> levels = new ArrayDeque<>();

  Flow(Lathe lathe) {
    this.lathe = lathe;
    levels.push(new Level(new Listing(lathe, lathe.main, lathe.run.path()), null, 0, Map.of(), 1));
  }

  /** A block's number N, or -1. */
  static long numberOf(Place place) {
    String number = parse(place).model().getNumber();
    String digits = number == null ? "" : number.replaceAll("\\D", "");
    return digits.isEmpty() || digits.length() > 12 ? -1 : Long.parseLong(digits);
  }

  static ParsedBlock parse(Place place) {
    return place.program().parse(place.block());
  }

  Listing listing() {
    return levels.peek().listing;
  }

  Program program() {
    return listing().program;
  }

  boolean inSubprogram() {
    return levels.size() > 1;
  }

  /** The local variables and transfer values of the running level. */
  Map<String, Double> locals() {
    return levels.peek().locals;
  }

  boolean hasNext() {
    return mark().block() < program().size();
  }

  Mark mark() {
    return levels.peek().next;
  }

  void resume(Mark mark) {
    levels.peek().next = mark;
  }

  void branch(Mark from, Mark to) {
    if (to.block() < from.block()
        || to.block() == from.block() && to.statement() <= from.statement()) {
      lathe.run.loops().note(levels.peek().passes);
      lathe.run.loops().jumpBack(levels.peek(), from.block());
    }
    resume(to);
  }

  void goOnAfter(Place place) {
    resume(new Mark(place.block() + 1, 0));
  }

  /** The blocks after the running one, in the order of the text. */
  Stream<Place> ahead() {
    Program program = program();
    return IntStream.range(mark().block() + Math.min(1, mark().statement()), program.size())
        .mapToObj(block -> new Place(program, block));
  }

  void call(Listing called, int first, Map<String, Double> values, long passes) {
    if (levels.size() > LEVELS) {
      throw Fault.error(
          "nesting-too-deep",
          Phrase.of(
              "Subprograms can be nested {0} deep, and this call is one more. Check whether a"
                  + " subprogram calls itself.",
              LEVELS));
    }
    levels.push(new Level(called, origin(lathe.place), first, values, passes));
  }

  /** M99 is not followed, since it would never end. The block's number may be NaN. */
  void checkRestart(double number) {
    Program main = lathe.main;
    if (!Double.isNaN(number)
        && IntStream.range(0, main.size())
            .noneMatch(block -> numberOf(new Place(main, block)) == number)) {
      throw Fault.error(
          "block-not-found",
          Phrase.of(
              "M99 restarts at block N{0}, and the program has no such block. Correct NS.",
              Decimals.of(number)));
    }
    lathe.run.warn(
        lathe.place,
        "program-restarts",
        Phrase.of(
            "M99 starts the program again, with the tool, feed, speed and shifts as they"
                + " are now. Swarf shows the first pass. Check that a second one finds what it"
                + " needs."));
  }

  /** Ends a pass through a subprogram. */
  void leave() {
    Level level = levels.peek();
    if (--level.passes > 0) {
      level.next = level.start;
    } else {
      levels.pop();
    }
  }

  /** A block of another file than the running one is part of the running cycle's contour. */
  Origin origin(Place place) {
    String file = place.program().file();
    if (place.program() == program()) {
      return new Origin(file, place.line(), levels.peek().caller);
    }
    boolean called = !file.isEmpty() && lathe.place.program() == program();
    return new Origin(file, place.line(), called ? origin(lathe.place) : null);
  }
}
