package org.swarf.classroom.manual;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.control.Options;
import org.swarf.control.Watch;
import org.swarf.control.Workplace;
import org.swarf.engine.Move;
import org.swarf.engine.MoveKind;
import org.swarf.engine.Origin;
import org.swarf.engine.Setup;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec3;
import org.swarf.model.Place;
import org.swarf.model.Problem;
import org.swarf.model.Severity;
import org.swarf.station.Outcome;
import org.swarf.station.Station;
import org.swarf.stock.Cutter;
import org.swarf.text.Phrase;

/**
 * Runs blocks that are entered by hand on the control's own interpreter. All earlier blocks are run
 * again first, so that cycles, poles, feeds and variables stay in force. A block before the new
 * ones puts the tool where it has been moved by hand, and one after them asks what is in force.
 */
final class Mdi {
  private static final long LOOP_LIMIT = 100_000;
  private static final Pattern BARRED =
      Pattern.compile("(?i)\\b(CALL +PGM|PGM +CALL|F[LC]T?|FPOL|FSELECT)\\b");
  private static final Pattern TO_MACHINE =
      Pattern.compile("(?i)(?<![A-Z])(M ?(9[12]|140)|G ?14)(?!\\d)");

  /** What is in force. The names and values of the modal state are as the user reads them. */
  record State(String tool, Workplace.Mount mount, boolean spindleOn, Map<String, String> modal) {}

  /** The moves are in the coordinates of the display. */
  record Result(List<Move> moves, State state, List<String> warnings) {}

  private final Station station;
  private final Path path;
  private final boolean lathe;
  private final List<String> history = new ArrayList<>();

  /** The tools lie beside the path. */
  Mdi(Station station, Path path, boolean lathe) {
    this.station = station;
    this.path = path;
    this.lathe = lathe;
  }

  /** Runs lines from a position. Lines that are refused leave nothing behind. */
  Result run(List<String> lines, Vec3 from) throws Halt {
    for (String line : lines) {
      String code = line.replaceAll(";.*|\\[.*", "");
      if (!lathe && BARRED.matcher(code).find()) {
        throw new Halt(Phrase.of("As on the control, MDI takes no FK and no program calls."));
      }
      if (TO_MACHINE.matcher(code).find()) {
        throw new Halt(
            Phrase.of(
                "Moves to a point of the machine are not simulated on this panel. Use the key for"
                    + " the tool change point."));
      }
    }
    Trial trial = new Trial(lines, from);
    if (trial.start().distanceTo(from) > Tolerance.JOINT) {
      // A datum shift is in force, or the position counts from the machine's zero.
      trial = new Trial(lines, from.plus(from).minus(trial.start()));
    }
    if (trial.start().distanceTo(from) > Tolerance.JOINT) {
      throw new Halt(Phrase.of("These blocks cannot be run from where the tool stands."));
    }
    Result result = trial.result();
    history.addAll(trial.added);
    return result;
  }

  /** One run of the interpreter. */
  private final class Trial implements Watch {
    private final List<String> added = new ArrayList<>();
    private final List<Move> moves = new ArrayList<>();
    private final int firstLine = history.size() + 3;
    private final int lastLine;
    private final Outcome outcome;
    private Map<String, String> modal = Map.of();

    Trial(List<String> lines, Vec3 at) throws Halt {
      added.add(
          lathe
              ? "G0 X" + Decimals.of(2 * at.x()) + " Z" + Decimals.of(at.z()) + " G40"
              : "L X"
                  + Decimals.signed(at.x())
                  + " Y"
                  + Decimals.signed(at.y())
                  + " Z"
                  + Decimals.signed(at.z())
                  + " R0 FMAX M91");
      added.addAll(lines);
      lastLine = firstLine + lines.size() - 1;
      String text =
          Stream.of(
                  List.of(lathe ? "%mdi.nc" : "BEGIN PGM MDI MM"),
                  history,
                  added,
                  lathe
                      ? List.of("G0 Zi1 G40", "M30", "END")
                      : List.of("L IZ+1 R0 FMAX", "END PGM MDI MM"))
              .flatMap(List::stream)
              .collect(Collectors.joining("\n", "", "\n"));
      try {
        outcome =
            station.run(
                path,
                text,
                Options.DEFAULT.withLoopLimit(LOOP_LIMIT),
                moves::add,
                this,
                () -> false);
      } catch (IOException e) {
        throw new Halt(e.getMessage());
      }
      for (Problem problem : outcome.problems()) {
        if (problem.severity() != Severity.WARNING) {
          throw new Halt(problem.message());
        }
      }
      if (moves.isEmpty() || line(moves.get(moves.size() - 1)) <= lastLine) {
        throw new Halt(Phrase.of("MDI takes no block that ends a program."));
      }
    }

    @Override
    public void entering(Place place, Supplier<Watch.State> state) {
      if (place.line() == lastLine + 1) {
        modal = state.get().modal();
      }
    }

    private int line(Move move) {
      Origin origin = move.origin();
      while (origin.caller() != null) {
        origin = origin.caller();
      }
      return origin.line();
    }

    Vec3 start() {
      return moves.stream()
          .filter(move -> line(move) >= firstLine)
          .findFirst()
          .orElseThrow()
          .from();
    }

    Result result() throws Halt {
      List<Move> made =
          moves.stream().filter(move -> line(move) >= firstLine && line(move) <= lastLine).toList();
      Setup last = moves.get(moves.size() - 1).setup();
      Workplace.Mount mount = outcome.workplace().mounts().floorEntry(moves.size() - 1L).getValue();
      if (mount.tool() == null
          || last.tool().isEmpty()
          || !mount.tool().guess().isEmpty() && !isListed()) {
        throw new Halt(
            Phrase.of(
                "The tool table does not describe tool {0}, so it cannot be put in.", last.tool()));
      }
      if (mount.tool() instanceof Cutter == lathe
          || !lathe && mount.axis().z() != 1
          || last.rotary().length() > 0
          || made.stream().anyMatch(this::isBeyondPanel)) {
        throw new Halt(
            Phrase.of(
                "Rotary axes, other tool axes, driven tools and turned threads are not simulated on"
                    + " this panel. Try them in a program."));
      }
      return new Result(
          made,
          new Mdi.State(last.tool(), mount, last.spindleOn(), modal),
          outcome.problems().stream()
              .filter(problem -> problem.line() >= firstLine && problem.line() <= lastLine)
              .map(Problem::message)
              .toList());
    }

    private boolean isListed() {
      return outcome.problems().stream().noneMatch(problem -> problem.code().startsWith("tool-"));
    }

    private boolean isBeyondPanel(Move move) {
      return move.setup().rotary().length() > 0
          || lathe
              && (move.kind() == MoveKind.THREAD && Math.abs(move.to().x()) > Tolerance.JOINT
                  || Math.abs(move.to().y()) > Tolerance.JOINT);
    }
  }
}
