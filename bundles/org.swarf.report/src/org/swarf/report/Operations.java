package org.swarf.report;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.swarf.control.ContourBlocks;
import org.swarf.engine.Move;
import org.swarf.engine.Timeline;
import org.swarf.engine.Toolpath;
import org.swarf.model.Program;
import org.swarf.station.Landmark;
import org.swarf.station.Outcome;
import org.swarf.teach.CycleProgram;

/** Divides a run into operations: a new one begins at each heading, cycle of a list, and tool. */
final class Operations {
  /** The line is that of the heading. */
  record Key(int line, String tool) {}

  final Map<Key, Work> operations = new LinkedHashMap<>();
  final Map<String, Work> tools = new LinkedHashMap<>();

  private final Program program;
  private final Map<Key, IntSummaryStatistics> lines = new HashMap<>();
  private final NavigableMap<Integer, String> headings = new TreeMap<>(Map.of(0, ""));
  private final NavigableMap<Integer, String> cycles = new TreeMap<>();

  Operations(Outcome outcome, Toolpath toolpath, Timeline timeline, Optional<CycleProgram> taught) {
    program = outcome.program();
    for (int i = 0;
        i < Math.min(program.size() - 1, taught.map(list -> list.cycles().size()).orElse(0));
        i++) {
      headings.put(program.line(i + 1), ProgramListing.heading(taught.get(), i));
    }
    for (Landmark landmark : Landmark.of(program, outcome.control())) {
      if (landmark.kind() == Landmark.Kind.HEADING || landmark.kind() == Landmark.Kind.CYCLE) {
        (landmark.kind() == Landmark.Kind.HEADING ? headings : cycles)
            .put(landmark.line(), landmark.text().strip());
      }
    }
    for (int i = 0; i < toolpath.size(); i++) {
      int index = i;
      Move move = toolpath.get(i);
      int line = move.origin().inMainProgram().line();
      Key key = new Key(headings.floorKey(line), move.setup().tool());
      operations.computeIfAbsent(key, fresh -> new Work(index)).add(move, timeline.seconds(i));
      tools.computeIfAbsent(key.tool(), fresh -> new Work(index)).add(move, timeline.seconds(i));
      lines.computeIfAbsent(key, fresh -> new IntSummaryStatistics()).accept(line);
    }
  }

  /** Its heading, and the cycles that are defined from there, or from the operation before, on. */
  String title(Key key) {
    int first = lines.get(key).getMin();
    int after =
        lines.values().stream()
            .mapToInt(IntSummaryStatistics::getMax)
            .filter(end -> end < first)
            .max()
            .orElse(0);
    String defined =
        cycles
            .subMap(Math.max(key.line(), after), false, lines.get(key).getMax(), true)
            .values()
            .stream()
            .distinct()
            .collect(Collectors.joining(", "));
    return (headings.get(key.line()) + "\n" + defined).strip();
  }

  /** The numbers of the first and the last block that move; empty for blocks without numbers. */
  String blocks(Key key) {
    int first = numberAt(lines.get(key).getMin());
    int last = numberAt(lines.get(key).getMax());
    return first < 0 || last < 0 ? "" : Work.range(first, last, 0);
  }

  private int numberAt(int line) {
    return ContourBlocks.numberOf(program, Math.max(0, program.blockAtLine(line)));
  }
}
