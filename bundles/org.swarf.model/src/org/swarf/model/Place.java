package org.swarf.model;

import org.swarf.text.Phrase;

/** A block of a program, by its index. */
public record Place(Program program, int block) {
  public int line() {
    Place source = program.language().source(block);
    return source == null ? program.line(block) : source.line();
  }

  /** A problem with the block as a whole. */
  public Problem problem(Severity severity, String code, String message) {
    String text = program.text(block);
    int start = program.language().bodyStart(text);
    int end = start;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return problem(new Flaw(start, end - start, severity, code, message));
  }

  /** A problem with a part of the block. */
  public Problem problem(Flaw flaw) {
    Place source = program.language().source(block);
    if (source != null) {
      return source.problem(flaw.severity(), flaw.code(), flaw.message());
    }
    String text = program.text(block);
    int line = line();
    int lineStart = 0;
    for (int i = 0; i < Math.min(flaw.start(), text.length()); i++) {
      if (Program.endsLine(text, i)) {
        line++;
        lineStart = i + 1;
      }
    }
    String number = text.substring(0, program.language().bodyStart(text)).replaceAll("[/\\s]", "");
    String named =
        number.isEmpty() || number.length() > 12
            ? program.language().heading(this)
            : heading(number);
    return new Problem(
        program.file(),
        line,
        flaw.start() - lineStart + 1,
        Math.max(1, flaw.length()),
        flaw.severity(),
        flaw.code(),
        named + program.language().reword(flaw.message()));
  }

  /** A problem of another block, as one of this block. */
  public Problem adopt(Problem other) {
    return problem(
        other.severity(), other.code(), other.message().replaceFirst("^" + heading("\\S+"), ""));
  }

  private static String heading(String number) {
    return Phrase.of("Block {0}: ", number);
  }
}
