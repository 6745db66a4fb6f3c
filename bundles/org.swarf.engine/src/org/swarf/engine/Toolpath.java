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
  private static final int CHUNK = 1 << 16;

  private record Shared(
      MoveKind kind, Feed feed, double dwell, Setup setup, String file, Origin caller) {
    boolean holdsFor(Move move) {
      return kind == move.kind()
          && (feed == move.feed() || feed.equals(move.feed()))
          && dwell == move.dwell()
          && (setup == move.setup() || setup.equals(move.setup()))
          && file.equals(move.origin().file())
          && Objects.equals(caller, move.origin().caller());
    }
  }

  /** The columns of up to {@link #CHUNK} moves. A long path grows without being copied. */
  private static final class Chunk {
    double[] points;
    int[] lines;
    int[] sharedIndex;
    int[] turnIndex;

    Chunk(int capacity) {
      points = new double[capacity * END_POINTS];
      lines = new int[capacity];
      sharedIndex = new int[capacity];
      turnIndex = new int[capacity];
    }

    void grow() {
      int capacity = 2 * lines.length;
      points = Arrays.copyOf(points, capacity * END_POINTS);
      lines = Arrays.copyOf(lines, capacity);
      sharedIndex = Arrays.copyOf(sharedIndex, capacity);
      turnIndex = Arrays.copyOf(turnIndex, capacity);
    }
  }

  private final List<Shared> shared = new ArrayList<>();
  private final List<Chunk> chunks = new ArrayList<>();
  private double[] turns = new double[16 * TURN_VALUES];
  private int turnValues;
  private int size;

  @Override
  public void add(Move move) {
    int slot = size % CHUNK;
    if (slot == 0) {
      chunks.add(new Chunk(size == 0 ? 64 : CHUNK));
    }
    Chunk chunk = chunks.get(size / CHUNK);
    if (slot == chunk.lines.length) {
      chunk.grow();
    }
    Origin origin = move.origin();
    if (shared.isEmpty() || !shared.get(shared.size() - 1).holdsFor(move)) {
      shared.add(
          new Shared(
              move.kind(),
              move.feed(),
              move.dwell(),
              move.setup(),
              origin.file(),
              origin.caller()));
    }
    write(chunk.points, slot * END_POINTS, move.from());
    write(chunk.points, slot * END_POINTS + 3, move.to());
    chunk.lines[slot] = origin.line();
    chunk.sharedIndex[slot] = shared.size() - 1;
    chunk.turnIndex[slot] = move.turn() == null ? -1 : store(move.turn());
    size++;
  }

  public int size() {
    return size;
  }

  public Move get(int index) {
    Objects.checkIndex(index, size);
    Chunk chunk = chunks.get(index / CHUNK);
    int slot = index % CHUNK;
    Shared state = shared.get(chunk.sharedIndex[slot]);
    int at = chunk.turnIndex[slot];
    Turn turn = at < 0 ? null : new Turn(read(turns, at), read(turns, at + 3), turns[at + 6]);
    return new Move(
        state.kind(),
        read(chunk.points, slot * END_POINTS),
        read(chunk.points, slot * END_POINTS + 3),
        turn,
        state.feed(),
        state.dwell(),
        state.setup(),
        new Origin(state.file(), chunk.lines[slot], state.caller()));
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
            i -> {
              Chunk chunk = chunks.get(i / CHUNK);
              int line = chunk.lines[i % CHUNK];
              int state = chunk.sharedIndex[i % CHUNK];
              return called[state]
                  || line >= first && line <= last && shared.get(state).file().isEmpty();
            })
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
