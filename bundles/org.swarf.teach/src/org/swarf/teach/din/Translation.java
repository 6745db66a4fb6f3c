package org.swarf.teach.din;

import java.util.ArrayList;
import java.util.List;
import org.swarf.model.Severity;
import org.swarf.teach.Cycle;
import org.swarf.teach.CycleProgram;

/**
 * The DIN blocks of a cycle program, up to its first faulty cycle, and what is wrong with any.
 *
 * @param blocks without numbers, and without the program's first and last lines
 */
public record Translation(List<Block> blocks, List<Note> notes) {
  private static final int LARGEST_NUMBER = 9999;

  /** The cycle is an index. */
  public record Block(int cycle, String text) {}

  /** A problem of a cycle. */
  public record Note(int cycle, Severity severity, String code, String message) {}

  public static Translation of(CycleProgram program, Shop shop) {
    List<Block> blocks = new ArrayList<>();
    List<Note> notes = new ArrayList<>();
    Spindles spindles = new Spindles();
    for (int i = 0; i < program.cycles().size(); i++) {
      Job job = new Job(program.cycles(), i, shop, spindles, notes);
      job.translate();
      if (notes.stream().noneMatch(note -> note.severity() == Severity.ERROR)) {
        int cycle = i;
        job.blocks().forEach(text -> blocks.add(new Block(cycle, text)));
      }
    }
    return new Translation(List.copyOf(blocks), List.copyOf(notes));
  }

  public boolean isWhole() {
    return notes.stream().noneMatch(note -> note.severity() == Severity.ERROR);
  }

  /** The text of a DIN program, with each cycle's title and comment before its blocks. */
  public String text(CycleProgram program, String name) {
    List<String> lines =
        new ArrayList<>(List.of("%" + name + ".nc", comment(program.description())));
    int cycle = -1;
    for (int i = 0; i < blocks.size(); i++) {
      if (blocks.get(i).cycle() != cycle) {
        cycle = blocks.get(i).cycle();
        Cycle source = program.cycles().get(cycle);
        lines.add(comment((cycle + 1) + " " + source.title()));
        if (!source.comment().isBlank()) {
          lines.add(comment(source.comment()));
        }
      }
      lines.add("N" + (i % LARGEST_NUMBER + 1) + " " + blocks.get(i).text());
    }
    lines.add("N" + (blocks.size() % LARGEST_NUMBER + 1) + " M30");
    lines.add("END\n");
    return String.join("\n", lines);
  }

  /** Two slashes alone would begin the texts of a subprogram's dialog. */
  private static String comment(String text) {
    return "["
        + text.replace('[', '(')
            .replace(']', ')')
            .replaceAll("[\\s\\p{Cc}]+", " ")
            .replace("//", "/")
            .strip()
        + "]";
  }
}
