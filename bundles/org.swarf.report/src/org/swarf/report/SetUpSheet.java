package org.swarf.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarf.control.Control;
import org.swarf.control.Options;
import org.swarf.engine.Blank;
import org.swarf.engine.Toolpath;
import org.swarf.engine.Totals;
import org.swarf.geometry.Box;
import org.swarf.geometry.Decimals;
import org.swarf.model.Severity;
import org.swarf.station.Outcome;
import org.swarf.station.Simulation;
import org.swarf.station.Station;
import org.swarf.stock.Stock;
import org.swarf.teach.CycleProgram;
import org.swarf.text.Phrase;

/**
 * What the operator needs at the machine, on one page: the blank, the datum, tools and operations.
 */
public final class SetUpSheet {
  private static final int MOST_ROWS = 200;

  private final Simulation simulation;
  private final Outcome outcome;
  private final Operations work;
  private final ToolData tools;
  private final Optional<CycleProgram> taught;
  private final boolean lathe;
  private final Page page;

  private SetUpSheet(Station station, Simulation simulation, Options options) {
    Toolpath toolpath = simulation.toolpath();
    this.simulation = simulation;
    outcome = simulation.outcome();
    lathe = outcome.control().family() == Control.Family.LATHE;
    taught = ProgramListing.cyclesOf(outcome.control(), outcome.program());
    work =
        new Operations(
            outcome,
            toolpath,
            outcome.workplace().machine().timeline(station.engine(), toolpath),
            taught);
    tools = new ToolData(outcome, options);
    page = new Page(Phrase.of("Set-up sheet of {0}", outcome.workplace().path().getFileName()));
  }

  /** The options are those of the simulated run. */
  public static String of(Station station, Simulation simulation, Options options, LocalDate today)
      throws IOException {
    SetUpSheet sheet = new SetUpSheet(station, simulation, options);
    sheet.head(today);
    sheet.pictures();
    sheet.datum();
    sheet.tools();
    sheet.operations();
    sheet.problems();
    return sheet
        .page
        .element(
            "footer",
            Phrase.of(
                "Made by Swarf from a simulation, without the spindle's run-up. A new program still"
                    + " needs a test run on the machine."))
        .finish();
  }

  private void head(LocalDate today) {
    Totals totals = outcome.totals();
    page.element(
            "p class=\"kind\"",
            Phrase.of("Set-up sheet") + " \u00b7 " + outcome.control().title() + " \u00b7 " + today)
        .element("h1", String.valueOf(outcome.workplace().path().getFileName()));
    taught
        .map(CycleProgram::description)
        .filter(text -> !text.isBlank())
        .ifPresent(text -> page.element("p", text));
    if (outcome.count(Severity.ERROR) > 0) {
      page.element(
          "p class=\"alarm\"",
          Phrase.of(
              "Do not run this program: it has errors or collisions. See the open problems."));
    }
    if (!outcome.complete()) {
      page.element(
          "p class=\"alarm\"",
          Phrase.of(
              "Not everything was simulated. The pictures and figures leave out what the open"
                  + " problems name."));
    }
    page.element(
        "p",
        Phrase.of(
            "Time {0}: cutting {1}, rapid {2}, dwell {3}, tool changes {4}. Removed: {5} cm\u00b3.",
            Outcome.clock(totals.total()),
            Outcome.clock(totals.cutting()),
            Outcome.clock(totals.rapid()),
            Outcome.clock(totals.dwell()),
            Outcome.clock(totals.toolChanges()),
            Decimals.of(simulation.removed() / 1000, 1)));
  }

  private void pictures() throws IOException {
    page.markup("<div class=\"row\">\n");
    picture(simulation.stockAfter(-1, () -> false), Phrase.of("Blank"));
    picture(simulation.stock(), Phrase.of("Finished part, each tool's faces in a colour"));
    page.markup("</div>\n");
  }

  private void picture(Optional<Stock> stock, String caption) throws IOException {
    if (stock.isPresent()) {
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      simulation.draw(stock.get().mesh(), png);
      page.markup("<figure><img alt=\"" + Page.escaped(caption) + "\" src=\"data:image/png;base64,")
          .markup(Base64.getEncoder().encodeToString(png.toByteArray()) + "\">")
          .element("figcaption", caption)
          .markup("</figure>\n");
    }
  }

  private void datum() {
    page.markup("<section>")
        .element("h2", Phrase.of("Datum and extents"))
        .markup("<div class=\"row\">\n");
    outcome
        .blank()
        .filter(blank -> !blank.bounds().isEmpty())
        .ifPresent(blank -> page.markup(DatumSketch.of(blank, lathe)));
    List<List<String>> rows = new ArrayList<>();
    Box cuts = outcome.totals().extents();
    for (int axis : lathe ? List.of(0, 2) : List.of(0, 1, 2)) {
      boolean diameter = lathe && axis == 0;
      rows.add(
          List.of(
              diameter ? "X\u00a0\u00d8" : "XYZ".substring(axis, axis + 1),
              outcome
                  .blank()
                  .map(Blank::bounds)
                  .map(box -> diameter ? Decimals.of(2 * box.max().x(), 3) : range(box, axis))
                  .orElse("?"),
              cuts.isEmpty() ? "" : diameter ? diameters() : range(cuts, axis)));
    }
    page.table(List.of("mm", "#" + Phrase.of("Blank"), "#" + Phrase.of("Feed moves")), rows)
        .markup("</div>\n");
    if (outcome.blank().isEmpty()) {
      page.element(
          "p",
          Phrase.of(
              "The program describes no blank, so the place of the datum on it is not known."));
    }
    page.markup("</section>\n");
  }

  private String diameters() {
    return Work.range(
        2 * work.tools.values().stream().mapToDouble(one -> one.nearestRadius).min().orElse(0),
        2 * work.tools.values().stream().mapToDouble(one -> one.farthestRadius).max().orElse(0),
        3);
  }

  private static String range(Box box, int axis) {
    return Work.range(box.min().get(axis), box.max().get(axis), 3);
  }

  /** The columns that tools and operations share. */
  private List<String> figures(
      List<String> before, String diameters, String depth, String feed, String time) {
    return Stream.of(
            before.stream(),
            Stream.of(diameters).filter(any -> lathe),
            Stream.of(depth, feed, time))
        .flatMap(part -> part)
        .toList();
  }

  private List<String> headings(String... before) {
    return figures(
        List.of(before),
        "#X\u00a0\u00d8",
        "#" + Phrase.of("Lowest Z"),
        "#" + Phrase.of("Feed, mm/min"),
        "#" + Phrase.of("Time"));
  }

  private List<String> row(Work done, String... before) {
    return figures(
        List.of(before), done.diameters(), done.depth(), done.feed(), Outcome.clock(done.seconds));
  }

  private void tools() {
    List<List<String>> rows = new ArrayList<>();
    work.tools.forEach(
        (tool, done) -> {
          if (!tool.isEmpty() || !done.cuts.isEmpty()) {
            rows.add(
                row(
                    done,
                    tool,
                    tools.name(tool),
                    tools.data(tool, simulation.toolOf(done.firstMove))));
          }
        });
    page.element("h2", Phrase.of("Tools"))
        .table(headings("T", Phrase.of("Name"), Phrase.of("Data")), rows);
  }

  private void operations() {
    List<Operations.Key> cutting =
        work.operations.keySet().stream()
            .filter(key -> !work.operations.get(key).cuts.isEmpty())
            .toList();
    page.element("h2", Phrase.of("Operations"))
        .table(
            headings(
                Phrase.of("Operation"), taught.isPresent() ? "" : "#" + Phrase.of("Blocks"), "T"),
            cutting.stream()
                .limit(MOST_ROWS)
                .map(
                    key ->
                        row(
                            work.operations.get(key),
                            work.title(key),
                            work.blocks(key),
                            key.tool()))
                .toList());
    leftOut(cutting.size());
  }

  private void leftOut(int rows) {
    if (rows > MOST_ROWS) {
      page.element("p", Phrase.of("{0} more are not listed.", rows - MOST_ROWS));
    }
  }

  private void problems() {
    page.element("h2", Phrase.of("Open problems"));
    simulation.guesses().forEach(guess -> page.element("p", Phrase.of("Guessed: {0}.", guess)));
    if (outcome.problems().isEmpty()) {
      page.element("p", Phrase.of("The simulation has found none."));
      return;
    }
    page.table(
        List.of(Phrase.of("Kind"), "#" + Phrase.of("Line"), Phrase.of("Cause and remedy")),
        outcome.problems().stream()
            .sorted(Comparator.comparing(problem -> problem.severity() != Severity.ERROR))
            .limit(MOST_ROWS)
            .map(
                problem ->
                    List.of(
                        problem.severity().title(),
                        (problem.file().isEmpty()
                                ? ""
                                : Path.of(problem.file()).getFileName() + ": ")
                            + problem.line(),
                        problem.message()))
            .toList());
    leftOut(outcome.problems().size());
  }
}
