package org.swarf.ui.cycles;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.swarf.teach.Cycle;
import org.swarf.teach.CycleProgram;

/** A cycle program being edited: what is selected in it, and its steps to undo. */
public final class OpenCycles {
  /** The selection runs from one index up to before another. */
  private record State(CycleProgram program, int from, int to) {}

  private final Deque<State> done = new ArrayDeque<>();
  private final Deque<State> undone = new ArrayDeque<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private State state;

  /** The field that the last edit was typed into; else empty. */
  private String typing = "";

  OpenCycles(CycleProgram program) {
    int size = program.cycles().size();
    state = new State(program, Math.max(0, size - 1), size);
  }

  void listen(Runnable listener) {
    listeners.add(listener);
  }

  private void become(State next) {
    state = next;
    listeners.forEach(Runnable::run);
  }

  public CycleProgram program() {
    return state.program();
  }

  public int from() {
    return state.from();
  }

  int to() {
    return state.to();
  }

  List<Cycle> selection() {
    return program().cycles().subList(from(), to());
  }

  /** The cycle whose form shows. */
  public Optional<Cycle> current() {
    return selection().stream().findFirst();
  }

  public void select(int from, int to) {
    if (from != from() || to != to()) {
      typing = "";
      become(new State(program(), from, to));
    }
  }

  private void edit(String field, CycleProgram changed, int from, int to) {
    if (!changed.equals(program())) {
      if (field.isEmpty() || !field.equals(typing)) {
        done.push(state);
      }
      typing = field;
      undone.clear();
      become(new State(changed, from, to));
    }
  }

  /** Edits of one field that follow each other are one step to undo. */
  void change(String field, UnaryOperator<Cycle> change) {
    current()
        .ifPresent(
            cycle -> edit(field, program().replacing(from(), change.apply(cycle)), from(), to()));
  }

  void describe(String description) {
    edit("description", program().described(description), from(), to());
  }

  void replace(CycleProgram other) {
    int size = other.cycles().size();
    edit("", other, Math.max(0, Math.min(from(), size - 1)), Math.min(from() + 1, size));
  }

  /** After the selection. */
  void insert(List<Cycle> cycles) {
    edit("", program().inserting(to(), cycles), to(), to() + cycles.size());
  }

  void delete() {
    replace(program().removing(from(), to()));
  }

  /** By one place, -1 up or +1 down. */
  void move(int way) {
    if (from() + way >= 0 && to() + way <= program().cycles().size()) {
      edit("", program().moving(from(), to(), from() + way), from() + way, to() + way);
    }
  }

  void undo() {
    step(done, undone);
  }

  void redo() {
    step(undone, done);
  }

  private void step(Deque<State> source, Deque<State> target) {
    if (!source.isEmpty()) {
      typing = "";
      target.push(state);
      become(source.pop());
    }
  }
}
