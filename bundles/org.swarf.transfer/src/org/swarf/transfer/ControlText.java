package org.swarf.transfer;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarf.assist.Dialect;
import org.swarf.assist.Draft;
import org.swarf.assist.Formatter;
import org.swarf.control.ContourBlocks;
import org.swarf.model.PlainMove;
import org.swarf.model.Program;
import org.swarf.model.program.ProgramStart;
import org.swarf.model.program.Section;
import org.swarf.model.program.Statement;
import org.swarf.station.Renumbering;
import org.swarf.station.Rewrite;

/** Writes a text as a control reads it: numbered blocks, CR LF, one byte a character. */
final class ControlText {
  private static final Map<String, String> SPELT =
      Map.of(
          "\u00e4", "ae", "\u00f6", "oe", "\u00fc", "ue", "\u00c4", "AE", "\u00d6", "OE", "\u00dc",
          "UE", "\u00df", "ss");

  private ControlText() {}

  /** From its first block on, evenly laid out, and with every block numbered. */
  static String ofProgram(Draft draft, String name) {
    Draft tidy = draft.other(draft.path(), draft.rewrite(Formatter.edits(draft)).text());
    Program program = tidy.program();
    boolean lathe = draft.dialect() == Dialect.LATHE;
    OptionalInt header =
        IntStream.range(0, program.size())
            .filter(block -> has(program, block, ProgramStart.class))
            .findFirst();
    String text =
        header.isPresent()
            ? tidy.text().substring(program.offset(header.getAsInt()))
            : (lathe ? "%" + name + "\n" : "") + tidy.text();
    Rewrite rewrite = new Rewrite(text, draft.control());
    List<Rewrite.Edit> numbers =
        draft.dialect() == Dialect.KLARTEXT
            ? List.of()
            : missingNumbers(new Program("", text, program.language()));
    return (draft.dialect() == Dialect.KLARTEXT || !numbers.isEmpty()
            ? Renumbering.of(rewrite.apply(numbers))
            : rewrite)
        .text()
        .lines()
        .filter(line -> !line.isBlank())
        .map(line -> line.replace('\t', ' ').stripTrailing() + "\n")
        .collect(Collectors.joining());
  }

  private static boolean has(Program program, int block, Class<? extends Statement> type) {
    return !program.scan(block, new PlainMove())
        && program.parse(block).statements(type).findAny().isPresent();
  }

  /** In a program with sections many lines go without a number by right, so it is left alone. */
  private static List<Rewrite.Edit> missingNumbers(Program program) {
    if (IntStream.range(0, program.size()).anyMatch(block -> has(program, block, Section.class))) {
      return List.of();
    }
    return IntStream.range(0, program.size())
        .filter(block -> ContourBlocks.numberOf(program, block) < 0)
        .filter(
            block ->
                !program.text(block).strip().matches("(?is)[\\[;].*|END|ENDE|RETURN")
                    && !has(program, block, ProgramStart.class))
        .mapToObj(
            block ->
                new Rewrite.Edit(
                    program.offset(block) + program.language().bodyStart(program.text(block)),
                    0,
                    "N0 "))
        .toList();
  }

  /**
   * A character that the code lacks becomes its plain letter or a question mark.
   *
   * @param aligned whether columns must stay where they are, so that no umlaut is spelt out
   */
  static String within(Charset code, String text, boolean aligned) {
    CharsetEncoder encoder = code.newEncoder();
    StringBuilder out = new StringBuilder();
    text.codePoints()
        .forEach(
            point -> {
              String character = point == '\u00a0' ? " " : Character.toString(point);
              if (point < 0x7f || point > 0x9f && encoder.canEncode(character)) {
                out.append(character);
              } else if (!aligned && SPELT.containsKey(character)) {
                out.append(SPELT.get(character));
              } else {
                char plain = Normalizer.normalize(character, Normalizer.Form.NFKD).charAt(0);
                out.append(plain < 0x7f ? plain : '?');
              }
            });
    return out.toString();
  }

  static byte[] bytes(Charset code, String text) {
    return text.lines().map(line -> line + "\r\n").collect(Collectors.joining()).getBytes(code);
  }
}
