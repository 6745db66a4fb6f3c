package org.swarf.station;

import java.io.IOException;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.swarf.contour.solver.Solver;
import org.swarf.control.Control;
import org.swarf.control.Options;
import org.swarf.control.Run;
import org.swarf.control.Watch;
import org.swarf.engine.Move;
import org.swarf.engine.MoveSink;
import org.swarf.engine.Origin;
import org.swarf.model.Program;

/** Runs a program again to answer what its moves alone do not tell. */
public record Debugger(Outcome outcome, Path path, Options options) {
  /** The text with its skip-marked blocks blanked out. Everything else keeps its place. */
  public static String skipping(String text, Control control) {
    Program program = new Program("", text, control.language());
    char[] left = text.toCharArray();
    for (int block = 0; block < program.size(); block++) {
      if (program.text(block).contains("/") && program.parse(block).model().isSkipped()) {
        program
            .text(block)
            .replaceAll("[^\\r\\n\\x00]", " ")
            .getChars(0, program.text(block).length(), left, program.offset(block));
      }
    }
    return new String(left);
  }

  private void run(Watch watch, MoveSink sink, BooleanSupplier over) throws IOException {
    outcome
        .control()
        .run(
            new Run(outcome.program(), path, options, outcome.workplace().machine(), sink, over),
            watch);
  }

  /** The state in which the block of a move made it. */
  public Watch.State stateAt(int index, Move move) throws IOException {
    Map<Origin, Watch.State> states = new IdentityHashMap<>();
    Watch.State[] found = {Watch.State.EMPTY};
    int[] made = {0};
    Watch watch =
        new Watch() {
          @Override
          public void moving(Origin origin, Supplier<State> state) {
            if (made[0] <= index && origin.equals(move.origin())) {
              states.put(origin, state.get());
            }
          }
        };
    try {
      run(
          watch,
          one -> {
            // Only the passes that are still held back can be the one wanted.
            if (made[0] < index && states.size() > Solver.MOST_UNSOLVED) {
              states.remove(one.origin());
            }
            if (made[0]++ == index) {
              found[0] = states.getOrDefault(one.origin(), Watch.State.EMPTY);
            }
          },
          () -> made[0] > index);
      return found[0];
    } catch (CancellationException passed) {
      return found[0];
    }
  }

  /** By the number of moves made before it, whether a stop is only an optional one. */
  public NavigableMap<Integer, Boolean> stops(BooleanSupplier cancelled) throws IOException {
    Stops stops = new Stops();
    run(stops, stops, cancelled);
    NavigableMap<Integer, Boolean> found = new TreeMap<>();
    stops.made.forEach(
        (origin, count) -> found.merge(count, stops.optional.get(origin), Boolean::logicalAnd));
    return found;
  }

  /** A stop comes after the moves of the last block that had any, whenever those are made. */
  private static final class Stops implements Watch, MoveSink {
    final Map<Origin, Integer> made = new IdentityHashMap<>();
    final Map<Origin, Boolean> optional = new IdentityHashMap<>();
    private Origin last;
    private int count;

    @Override
    public void moving(Origin origin, Supplier<State> state) {
      last = origin;
    }

    @Override
    public void stopping(boolean onlyOptional) {
      made.put(last, count);
      optional.merge(last, onlyOptional, Boolean::logicalAnd);
    }

    @Override
    public void add(Move move) {
      count++;
      made.replace(move.origin(), count);
    }
  }
}
