package org.swarf.report;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarf.catalog.Parameter;
import org.swarf.control.Control;
import org.swarf.control.DinSource;
import org.swarf.geometry.Decimals;
import org.swarf.model.Program;
import org.swarf.model.Token;
import org.swarf.teach.Cycle;
import org.swarf.teach.CycleFile;
import org.swarf.teach.CycleProgram;
import org.swarf.teach.Switch;
import org.swarf.text.Phrase;

/** A program as a page to print: its blocks, or its cycles with their values. */
public final class ProgramListing {
  /** About 1,500 sheets of paper. */
  public static final int MOST_BLOCKS = 100_000;

  private ProgramListing() {}

  /** The exception says why it cannot be listed. */
  public static String of(Control control, String name, String text, LocalDate today)
      throws IOException {
    Program program = new Program("", text, control.language());
    if (program.size() > MOST_BLOCKS) {
      throw new IOException(
          Phrase.of(
              "{0} has {1} blocks, and a listing takes up to {2}.",
              name, program.size(), MOST_BLOCKS));
    }
    Page page =
        new Page(name)
            .element("p class=\"kind\"", control.title() + " \u00b7 " + today)
            .element("h1", name);
    if (control instanceof DinSource) {
      cycles(page, CycleFile.parse(text));
    } else {
      page.markup("<div class=\"listing\">\n");
      IntStream.range(0, program.size()).forEach(block -> page.markup(block(program, block)));
      page.markup("</div>\n");
    }
    return page.finish();
  }

  private static String block(Program program, int block) {
    String text = program.text(block);
    StringBuilder html = new StringBuilder("<p>");
    for (Token token : program.language().tokens(text)) {
      String piece = Page.escaped(text.substring(token.start(), token.end()));
      html.append(
          switch (token.style()) {
            case COMMAND, HEADING -> "<b>" + piece + "</b>";
            case COMMENT -> "<i>" + piece + "</i>";
            case BLOCK_NUMBER -> "<small>" + piece + "</small>";
            default -> piece;
          });
    }
    return html.append("</p>\n").toString();
  }

  private static void cycles(Page page, CycleProgram program) {
    page.element("p", program.description())
        .table(
            List.of(Phrase.of("Cycle"), Phrase.of("Values")),
            IntStream.range(0, program.cycles().size())
                .mapToObj(i -> List.of(heading(program, i), values(program.cycles().get(i))))
                .toList());
  }

  static String heading(CycleProgram program, int index) {
    Cycle cycle = program.cycles().get(index);
    return ("N" + (index + 1) + " " + cycle.title() + "\n" + cycle.comment()).strip();
  }

  private static String values(Cycle cycle) {
    List<String> words = new ArrayList<>();
    for (Parameter field : cycle.fields()) {
      if (field.role().equals(Cycle.NAME) || !Double.isNaN(cycle.value(field.role()))) {
        words.add(
            field.address()
                + "\u00a0"
                + (field.role().equals(Cycle.NAME)
                    ? cycle.name()
                    : Decimals.of(cycle.value(field.role())))
                + (field.role().equals("speed")
                    ? cycle.is(Switch.RPM) ? "\u00a01/min" : "\u00a0m/min"
                    : ""));
      }
    }
    return String.join(", ", words);
  }

  /** A file that cannot be read has that among its problems. */
  static Optional<CycleProgram> cyclesOf(Control control, Program program) {
    try {
      return control instanceof DinSource
          ? Optional.of(
              CycleFile.parse(
                  IntStream.range(0, program.size())
                      .mapToObj(program::text)
                      .collect(Collectors.joining("\n"))))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
