package org.swarf.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.swarf.geometry.Vec3;

/**
 * Stores moves in primitive columns. What seldom changes from move to move (feed, tool, file, call
 * chain) is stored once for each run of moves that shares it.
 */
public final class Toolpath implements MoveSink {
  private static final int END_POINTS = 6;
  private static final int TURN_VALUES = 7;

  private record Shared(
      MoveKind kind, Feed feed, double dwell, Setup setup, String file, Origin caller) {}

  private final List<Shared> shared = new ArrayList<>();
  private double[] points = new double[64 * END_POINTS];
  private int[] lines = new int[64];
  private int[] sharedIndex = new int[64];
  private int[] turnIndex = new int[64];
  private double[] turns = new double[16 * TURN_VALUES];
  private int turnValues;
  private int size;

  @Override
  public void add(Move move) {
    if (size == lines.length) {
      int capacity = size + size / 2;
      points = Arrays.copyOf(points, capacity * END_POINTS);
      lines = Arrays.copyOf(lines, capacity);
      sharedIndex = Arrays.copyOf(sharedIndex, capacity);
      turnIndex = Arrays.copyOf(turnIndex, capacity);
    }
    Origin origin = move.origin();
    Shared state =
        new Shared(
            move.kind(), move.feed(), move.dwell(), move.setup(), origin.file(), origin.caller());
    if (shared.isEmpty() || !state.equals(shared.get(shared.size() - 1))) {
      shared.add(state);
    }
    write(points, size * END_POINTS, move.from());
    write(points, size * END_POINTS + 3, move.to());
    lines[size] = origin.line();
    sharedIndex[size] = shared.size() - 1;
    turnIndex[size] = move.turn() == null ? -1 : store(move.turn());
    size++;
  }

  public int size() {
    return size;
  }

  public Move get(int index) {
    Objects.checkIndex(index, size);
    Shared state = shared.get(sharedIndex[index]);
    int at = turnIndex[index];
    Turn turn = at < 0 ? null : new Turn(read(turns, at), read(turns, at + 3), turns[at + 6]);
    return new Move(
        state.kind(),
        read(points, index * END_POINTS),
        read(points, index * END_POINTS + 3),
        turn,
        state.feed(),
        state.dwell(),
        state.setup(),
        new Origin(state.file(), lines[index], state.caller()));
  }

  /** The moves made by the main program's lines in a range, or by what those lines call. */
  public int[] movesOfLines(int first, int last) {
    boolean[] called = new boolean[shared.size()];
    for (int i = 0; i < called.length; i++) {
      for (Origin call = shared.get(i).caller(); call != null; call = call.caller()) {
        called[i] |= call.file().isEmpty() && call.line() >= first && call.line() <= last;
      }
    }
    return IntStream.range(0, size)
        .filter(
            i ->
                called[sharedIndex[i]]
                    || lines[i] >= first
                        && lines[i] <= last
                        && shared.get(sharedIndex[i]).file().isEmpty())
        .toArray();
  }

  private int store(Turn turn) {
    if (turnValues == turns.length) {
      turns = Arrays.copyOf(turns, turnValues * 2);
    }
    int at = turnValues;
    write(turns, at, turn.centre());
    write(turns, at + 3, turn.normal());
    turns[at + 6] = turn.sweep();
    turnValues += TURN_VALUES;
    return at;
  }

  private static void write(double[] column, int at, Vec3 value) {
    column[at] = value.x();
    column[at + 1] = value.y();
    column[at + 2] = value.z();
  }

  private static Vec3 read(double[] column, int at) {
    return new Vec3(column[at], column[at + 1], column[at + 2]);
  }
}
