package org.swarf.ui.cycles;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarf.catalog.Topic;
import org.swarf.model.Program;
import org.swarf.station.Rewrite;
import org.swarf.teach.Cycle;
import org.swarf.teach.CycleFile;
import org.swarf.teach.CycleLines;
import org.swarf.teach.CycleProgram;
import org.swarf.ui.OpenProgram;

/**
 * Gives the views a cycle program as the text of its file, in which a cycle is known by its line.
 */
final class CycleSource implements OpenProgram.Source {
  private final OpenCycles cycles;
  private final Supplier<Path> path;

  /** Cycles are values, so a copy of one shares its breakpoint unless they go by identity. */
  private final Set<Cycle> breakpoints = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Runnable breakpointsChanged;
  private CycleProgram written;
  private String text;
  private int[] lines;
  private String role = "";

  CycleSource(OpenCycles cycles, Supplier<Path> path, Runnable breakpointsChanged) {
    this.cycles = cycles;
    this.path = path;
    this.breakpointsChanged = breakpointsChanged;
  }

  @Override
  public Path path() {
    return path.get();
  }

  @Override
  public String text() {
    if (written != cycles.program()) {
      written = cycles.program();
      text = CycleFile.write(written);
      Program file = new Program("", text, new CycleLines());
      lines = IntStream.range(1, file.size()).map(file::line).toArray();
    }
    return text;
  }

  /** The line of a cycle; past the last cycle, one that no move has. */
  int lineOf(int cycle) {
    text();
    return cycle < lines.length ? lines[cycle] : Integer.MAX_VALUE;
  }

  /** -1 for the head of the file. */
  int cycleAt(int line) {
    text();
    int found = Arrays.binarySearch(lines, line);
    return found >= 0 ? found : -found - 2;
  }

  @Override
  public boolean isText() {
    return false;
  }

  @Override
  public String nameOf(int line) {
    return cycleAt(line) < 0 ? "" : "N" + (cycleAt(line) + 1);
  }

  @Override
  public void reveal(int line, int column, int length) {
    if (cycleAt(line) >= 0) {
      cycles.select(cycleAt(line), cycleAt(line) + 1);
    }
  }

  void focusOn(String field) {
    role = field;
  }

  @Override
  public Optional<Topic> topic() {
    return cycles.current().map(cycle -> cycle.topic(role));
  }

  boolean hasBreakpoint(Cycle cycle) {
    return breakpoints.contains(cycle);
  }

  @Override
  public SortedSet<Integer> breakpoints() {
    List<Cycle> all = cycles.program().cycles();
    return IntStream.range(0, all.size())
        .filter(i -> hasBreakpoint(all.get(i)))
        .mapToObj(this::lineOf)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Override
  public void toggleBreakpoint(int line) {
    if (cycleAt(line) >= 0) {
      Cycle cycle = cycles.program().cycles().get(cycleAt(line));
      if (!breakpoints.remove(cycle)) {
        breakpoints.add(cycle);
      }
      breakpointsChanged.run();
    }
  }

  @Override
  public void apply(List<Rewrite.Edit> edits) {
    throw new IllegalStateException("A cycle program is not edited as text");
  }

  @Override
  public void applySoFar(List<Rewrite.Edit> edits) {
    apply(edits);
  }

  @Override
  public int cursor() {
    return 0;
  }

  @Override
  public void select(int offset, int length) {
    reveal((int) text().substring(0, offset).lines().count(), 1, length);
  }
}
