package org.swarf.control;

import java.util.Optional;
import java.util.regex.Pattern;
import org.swarf.model.Flaw;
import org.swarf.model.Place;
import org.swarf.model.Problem;
import org.swarf.model.Program;
import org.swarf.model.Severity;
import org.swarf.text.Phrase;

/**
 * What stands before a program's first block, such as the note of an e-mail or a tape's per cent
 * sign. Its lines get one message that says so, instead of one each about their syntax.
 */
final class Preface {
  private static final int MOST_BLOCKS = 200;
  private static final Pattern HEADER =
      Pattern.compile(
          "(?is)[\\h\\d]*+BEGIN\\h++PGM\\b.*|\\h*+(?:N\\d++\\h*+)?%\\h*+\\w[^;]*?(?:G7[01]|\\.ncs?)\\b.*");

  private final Program program;
  private int header = -1;
  private boolean told;

  Preface(Program program) {
    this.program = program;
  }

  /** The problem of a faulty block; empty if an earlier one has spoken for it. */
  Optional<Problem> problem(Place place, Flaw flaw) {
    if (header < 0) {
      header = findHeader();
    }
    if (place.block() >= header) {
      return Optional.of(place.problem(flaw));
    }
    if (told) {
      return Optional.empty();
    }
    told = true;
    return Optional.of(
        place.problem(
            Severity.ERROR,
            "syntax",
            Phrase.of(
                "This text stands before the program, which begins on line {0}. Remove it, or"
                    + " make it a comment inside the program.",
                program.line(header))));
  }

  private int findHeader() {
    for (int i = 0; i < Math.min(program.size(), MOST_BLOCKS); i++) {
      String text = program.text(i);
      if (HEADER.matcher(text.substring(0, Math.min(text.length(), 200))).matches()) {
        return i;
      }
    }
    return 0;
  }
}
