package org.swarf.mill;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.swarf.control.Run;
import org.swarf.geometry.Decimals;
import org.swarf.model.Fault;
import org.swarf.model.ParsedBlock;
import org.swarf.model.Place;
import org.swarf.model.Program;
import org.swarf.model.program.Expression;
import org.swarf.model.program.Heading;
import org.swarf.model.program.Jump;
import org.swarf.model.program.Label;
import org.swarf.model.program.LabelCall;
import org.swarf.model.program.NumberLiteral;
import org.swarf.model.program.ProgramEnd;
import org.swarf.model.program.ProgramStart;
import org.swarf.model.program.Statement;
import org.swarf.model.program.TextLiteral;
import org.swarf.text.Phrase;

/** A program that was checked as a whole: its frame, its unit and its labels. */
final class Listing {
  /** How many blocks are remembered by their place, which makes a loop quick. A power of two. */
  private static final int REMEMBERED = 1 << 16;

  private record Remembered(int block, ParsedBlock parsed) {}

  final Program program;
  final Path path;
  private final Run run;
  private final Remembered[] remembered;
  private final Map<String, Integer> labels = new HashMap<>();
  private final Map<Place, String> targets = new LinkedHashMap<>();
  private ProgramStart start;
  private boolean ended;
  private int lastStatement = -1;

  Listing(Program program, Path path, Run run) {
    this.program = program;
    this.path = path;
    this.run = run;
    run.survey(program, this::read);
    remembered = new Remembered[Math.min(program.size(), REMEMBERED)];
    if (start == null) {
      run.error(
          new Place(program, 0),
          "no-program-start",
          Phrase.of(
              "The program does not begin with BEGIN PGM. Add a first block such as BEGIN PGM"
                  + " PART MM."));
    } else if (!ended) {
      run.error(
          new Place(program, program.size() - 1),
          "no-program-end",
          Phrase.of(
              "The program has no END PGM; it may have been cut off. Add END PGM {0}.",
              name(start.getName(), start.getUnit())));
    }
    targets.forEach(
        (place, label) -> {
          if (!labels.containsKey(label) && !label.equals("0")) {
            run.error(place, "label-not-found", missing(label));
          }
        });
  }

  static String missing(String label) {
    return Phrase.of("There is no LBL {0} in this program. Add the label, or call another.", label);
  }

  private void read(Place place, ParsedBlock block) {
    for (Statement statement : block.model().getStatements()) {
      if (statement instanceof ProgramStart begin) {
        begin(place, begin, block.flaw().isPresent());
      } else if (statement instanceof ProgramEnd end) {
        end(place, end, block.flaw().isPresent());
      } else if (statement instanceof Label label) {
        literal(label.getId())
            .filter(name -> !name.equals("0"))
            .ifPresent(name -> declare(place, name));
      } else if (statement instanceof LabelCall call) {
        literal(call.getId()).ifPresent(name -> targets.put(place, name));
      } else if (statement instanceof Jump jump) {
        literal(jump.getId()).ifPresent(name -> targets.put(place, name));
      }
      lastStatement =
          block.flaw().isEmpty() && !(statement instanceof Heading) ? place.block() : lastStatement;
    }
  }

  private void begin(Place place, ProgramStart begin, boolean flawed) {
    if (start != null && !flawed) {
      run.error(
          place,
          "second-program",
          Phrase.of(
              "A file holds one program, and this is a second BEGIN PGM. Move it to a file of"
                  + " its own."));
    } else if (lastStatement >= 0 && !flawed) {
      run.error(
          place,
          "no-program-start",
          Phrase.of("BEGIN PGM must be the first block. Move it to the top."));
    }
    start = start == null ? begin : start;
  }

  private void end(Place place, ProgramEnd end, boolean flawed) {
    if (!ended && start != null && start.getUnit() != null && !flawed) {
      String wanted = name(start.getName(), start.getUnit());
      if (!wanted.equalsIgnoreCase(name(end.getName(), end.getUnit()))) {
        run.error(
            place,
            "end-differs",
            Phrase.of(
                "END PGM {0} does not match BEGIN PGM {1}. Write END PGM {2}.",
                name(end.getName(), end.getUnit()), wanted, wanted));
      }
      if (place.block() + 1 < program.size()
          && !program.parse(place.block() + 1).model().getStatements().isEmpty()) {
        run.warn(
            new Place(program, place.block() + 1),
            "after-program-end",
            Phrase.of(
                "This and the following blocks stand after END PGM and never run. Move or"
                    + " remove them."));
      }
    }
    ended = true;
  }

  private static String name(String name, String unit) {
    return (Objects.toString(name, "") + " " + Objects.toString(unit, "MM")).strip();
  }

  private void declare(Place place, String label) {
    Integer earlier = labels.putIfAbsent(label, place.block());
    if (earlier != null) {
      run.error(
          place,
          "label-twice",
          Phrase.of(
              "LBL {0} is already set on line {1}. Give this one another number.",
              label, program.line(earlier)));
    }
  }

  private static Optional<String> literal(Expression id) {
    if (id instanceof TextLiteral name) {
      return Optional.of('"' + name.getText() + '"');
    }
    return id instanceof NumberLiteral number
        ? Optional.of(Decimals.of(number.getValue()))
        : Optional.empty();
  }

  /** The block of a label, given as its number or its name in quotes. */
  int find(String label) {
    Integer block = labels.get(label);
    if (block == null) {
      throw Fault.error("label-not-found", missing(label));
    }
    return block;
  }

  boolean isInch() {
    return start != null && "INCH".equals(start.getUnit());
  }

  ParsedBlock parsed(int block) {
    int slot = block & REMEMBERED - 1;
    if (remembered[slot] == null || remembered[slot].block() != block) {
      remembered[slot] = new Remembered(block, program.parse(block));
    }
    return remembered[slot].parsed();
  }
}
