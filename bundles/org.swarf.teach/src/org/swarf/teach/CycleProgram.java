package org.swarf.teach;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A teach-in program. An edit makes a new one. */
public record CycleProgram(String description, List<Cycle> cycles) {
  public static final CycleProgram EMPTY = new CycleProgram("", List.of());

  public CycleProgram {
    cycles = List.copyOf(cycles);
  }

  public CycleProgram described(String other) {
    return new CycleProgram(other, cycles);
  }

  public CycleProgram inserting(int index, List<Cycle> added) {
    return edited(list -> list.addAll(index, added));
  }

  public CycleProgram replacing(int index, Cycle cycle) {
    return edited(list -> list.set(index, cycle));
  }

  /** Without the cycles from one index up to before another. */
  public CycleProgram removing(int from, int to) {
    return edited(list -> list.subList(from, to).clear());
  }

  /** With some neighbouring cycles at another index, which counts in the new program. */
  public CycleProgram moving(int from, int to, int target) {
    return removing(from, to).inserting(target, cycles.subList(from, to));
  }

  private CycleProgram edited(Consumer<List<Cycle>> edit) {
    List<Cycle> list = new ArrayList<>(cycles);
    edit.accept(list);
    return new CycleProgram(description, list);
  }

  /**
   * A cycle to put at an index. It takes the start point and the cutting data of the last cycle of
   * its group before there, as the next one mostly needs the same.
   */
  public Cycle proposal(Kind kind, int index) {
    Cycle fresh =
        Cycle.of(kind)
            .with(
                Switch.RPM,
                kind.name().startsWith("thread")
                    || kind.group() == Group.HOLES
                    || kind.switches().contains(Switch.RPM) && kind.group() == Group.MILLING);
    Optional<Cycle> like =
        cycles.subList(0, index).stream()
            .filter(one -> one.kind().group() == kind.group() && one.value("tool") > 0)
            .filter(one -> one.is(Switch.RPM) == fresh.is(Switch.RPM))
            .reduce((earlier, later) -> later);
    Cycle filled = fresh;
    for (String role : List.of("startX", "startZ", "tool", "speed", "feed")) {
      if (like.isPresent() && fresh.field(role).isPresent()) {
        filled = filled.with(role, like.get().value(role));
      }
    }
    return filled;
  }
}
