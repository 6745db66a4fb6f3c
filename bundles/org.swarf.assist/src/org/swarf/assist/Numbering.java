package org.swarf.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarf.control.ContourBlocks;
import org.swarf.model.Program;
import org.swarf.model.program.ProgramEnd;
import org.swarf.station.Renumbering;
import org.swarf.station.Rewrite;

/** Gives new blocks their numbers. */
public final class Numbering {
  /** In a longer program the numbers behind a new block stay as they are, to keep typing quick. */
  public static final int MOST_BLOCKS = 5000;

  /**
   * What a new line begins with.
   *
   * @param beside the edits that free its number
   */
  public record Opening(String text, List<Rewrite.Edit> beside) {}

  private Numbering() {}

  /** For a line that is opened at the end of a numbered block, or within a cycle's list. */
  public static Optional<Opening> after(Draft draft, int offset) {
    return opening(draft, offset, true);
  }

  /** The same where the later blocks keep their numbers. */
  public static Optional<String> textAfter(Draft draft, int offset) {
    return opening(draft, offset, false).map(Opening::text);
  }

  private static Optional<Opening> opening(Draft draft, int offset, boolean makesRoom) {
    int block = draft.blockAt(offset);
    if (block < 0
        || offset < draft.text().length() && "\r\n".indexOf(draft.text().charAt(offset)) < 0) {
      return Optional.empty();
    }
    String typed = draft.text().substring(draft.program().offset(block), offset);
    if (typed.stripTrailing().endsWith("~")) {
      return Optional.of(new Opening(Formatter.INDENT, List.of()));
    }
    int number = ContourBlocks.numberOf(draft.program(), block);
    if (number < 0
        || offset < draft.end(block)
        || draft.control().language().bodyStart(typed) == typed.length()
        || draft.program().parse(block).statements(ProgramEnd.class).findAny().isPresent()) {
      return Optional.empty();
    }
    int step = draft.dialect() == Dialect.KLARTEXT ? 1 : step(draft.program(), block, number);
    return Optional.of(
        new Opening(
            draft.dialect().number(number + step),
            step > 1 || !makesRoom ? List.of() : room(draft, block, 1)));
  }

  /** The program's own step if there is room for it, else half the gap. */
  private static int step(Program program, int block, int number) {
    int before = neighbour(program, block, -1);
    int next = neighbour(program, block, 1);
    int usual =
        before >= 0 && before < number ? Math.min(10, number - before) : number % 10 == 0 ? 10 : 1;
    return next <= number || number + usual < next ? usual : Math.max(1, (next - number) / 2);
  }

  private static int neighbour(Program program, int block, int direction) {
    return IntStream.iterate(
            block + direction, at -> at >= 0 && at < program.size(), at -> at + direction)
        .limit(MOST_BLOCKS)
        .map(at -> ContourBlocks.numberOf(program, at))
        .filter(number -> number >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** The edits that free so many numbers after a block. */
  static List<Rewrite.Edit> room(Draft draft, int block, int count) {
    return draft.program().size() > MOST_BLOCKS
        ? List.of()
        : Renumbering.makingRoom(draft.program(), draft.control(), block, count);
  }

  /** The edits that put blocks after another, numbered if that one is. */
  static List<Rewrite.Edit> inserting(Draft draft, int after, List<String> blocks) {
    int number = ContourBlocks.numberOf(draft.program(), after);
    List<Rewrite.Edit> edits =
        new ArrayList<>(number < 0 ? List.of() : room(draft, after, blocks.size()));
    edits.add(
        new Rewrite.Edit(
            draft.end(after),
            0,
            IntStream.range(0, blocks.size())
                .mapToObj(
                    i ->
                        "\n"
                            + (number < 0 ? "" : draft.dialect().number(number + i + 1))
                            + blocks.get(i))
                .collect(Collectors.joining())));
    return edits;
  }
}
