package org.swarf.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.swarf.control.Cells;
import org.swarf.control.Control;
import org.swarf.control.Job;
import org.swarf.engine.Toolpath;
import org.swarf.engine.Totals;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Vec3;
import org.swarf.model.AtomicFile;
import org.swarf.model.TextFile;
import org.swarf.report.SetUpSheet;
import org.swarf.station.FixtureFile;
import org.swarf.station.Outcome;
import org.swarf.station.ProgramFile;
import org.swarf.station.Simulation;
import org.swarf.station.Station;
import org.swarf.stock.Mesh;
import org.swarf.stock.Obstacle;
import org.swarf.stock.StlFile;
import org.swarf.stock.Stock;
import org.swarf.text.Phrase;

/** {@code swarf simulate}: cuts the stock, and prints the time, the volume and the extents. */
record Simulate(Station station, Writer out, PrintWriter err) {
  /**
   * Each program cuts the stock that the one before it has left, but those of a pallet their own.
   */
  int run(Request request) throws UsageException, IOException {
    double cell = cell(request);
    Optional<Path> png = output(request, "png");
    Optional<Path> stl = output(request, "stl");
    Optional<Path> report = output(request, "report");
    Simulation last = null;
    JsonArray results = new JsonArray();
    int status = Main.NO_ERROR;
    List<Job> jobs = new ArrayList<>();
    for (Path path : request.paths()) {
      jobs.addAll(
          station
              .jobsIn(path, request.options())
              .orElse(List.of(new Job(path, request.options()))));
    }
    for (Job job : jobs) {
      last = simulate(job, request, cell, job.options().pallet() == null ? last : null);
      status = Math.max(status, Reports.status(last.outcome()));
      if (request.json()) {
        results.add(json(last));
      } else {
        out.append(summary(job.path(), last)).flush();
      }
    }
    if (request.json()) {
      JsonObject several = new JsonObject();
      several.add("programs", results);
      out.append(Reports.text(results.size() == 1 ? results.get(0).getAsJsonObject() : several))
          .flush();
    }
    if (png.isPresent() || stl.isPresent()) {
      export(last, png, stl);
    }
    if (report.isPresent()) {
      TextFile.create(
          report.get(), SetUpSheet.of(station, last, request.options(), LocalDate.now()));
    }
    return status;
  }

  /** Stands in for the window where there is no display. */
  int runEach(Request request) throws UsageException, IOException {
    int status = Main.NO_ERROR;
    for (Job job : request.jobs(station)) {
      Simulation simulation = simulate(job, request, 0, null);
      out.append(summary(job.path(), simulation)).flush();
      status = Math.max(status, Reports.status(simulation.outcome()));
    }
    return status;
  }

  private static double cell(Request request) throws UsageException {
    Optional<String> given = request.value("cell");
    double cell = given.map(text -> Cells.number(text).orElse(0)).orElse(0.0);
    if (given.isPresent() && cell <= 0) {
      throw new UsageException(
          Phrase.of("--cell needs a size above 0 in millimetres, not '{0}'.", given.get()));
    }
    return cell;
  }

  private static Optional<Path> output(Request request, String option)
      throws UsageException, IOException {
    Optional<Path> path = request.value(option).map(Path::of);
    if (path.isEmpty()) {
      return path;
    }
    if (Files.isDirectory(path.get())
        || !Files.isDirectory(path.get().toAbsolutePath().getParent())) {
      throw new UsageException(
          Phrase.of(
              "--{0} needs a file in a folder that exists, and {1} is none.", option, path.get()));
    }
    for (Path program : request.paths()) {
      if (Files.exists(path.get())
          && Files.exists(program)
          && Files.isSameFile(program, path.get())) {
        throw new UsageException(
            Phrase.of("--{0} would overwrite the program {1}.", option, program));
      }
    }
    return path;
  }

  private Simulation simulate(Job job, Request request, double cell, Simulation earlier)
      throws UsageException, IOException {
    Path path = job.path();
    Toolpath toolpath = new Toolpath();
    Outcome run = new ProgramFile(station, path, job.options()).run(toolpath, () -> false);
    Control.Family family = run.control().family();
    if (earlier != null && earlier.outcome().control().family() != family) {
      throw new UsageException(
          Phrase.of("Stock cannot pass between a mill and a lathe. Simulate {0} alone.", path));
    }
    Optional<String> fixture = request.value("fixture");
    List<Obstacle> obstacles =
        fixture.isEmpty() ? List.of() : FixtureFile.read(Path.of(fixture.get()), family);
    Simulation simulation =
        new Simulation(
            run,
            toolpath,
            new Simulation.Settings(cell, obstacles, earlier, false),
            done -> {},
            () -> false);
    simulation
        .outcome()
        .printed()
        .forEach(line -> err.println(Phrase.of("{0}: prints: {1}", path, line)));
    simulation.outcome().problems().forEach(problem -> err.println(Reports.line(path, problem)));
    return simulation;
  }

  private void export(Simulation simulation, Optional<Path> png, Optional<Path> stl)
      throws IOException {
    Mesh mesh = simulation.stock().map(Stock::mesh).orElse(Mesh.EMPTY);
    if (mesh.triangles() == 0) {
      err.println(Phrase.of("swarf: There is no stock to show, so what is written is empty."));
    }
    if (png.isPresent()) {
      AtomicFile.write(png.get(), stream -> simulation.draw(mesh, stream));
    }
    if (stl.isPresent()) {
      AtomicFile.write(stl.get(), stream -> StlFile.write(mesh, stream));
    }
  }

  private static Optional<Double> cellOf(Simulation simulation) {
    return Optional.of(simulation.cell()).filter(cell -> cell > 0);
  }

  private static String summary(Path path, Simulation simulation) {
    Outcome outcome = simulation.outcome();
    Totals totals = outcome.totals();
    StringBuilder text =
        new StringBuilder(Phrase.of("{0} on the {1}\n", path, outcome.control().title()));
    text.append(
        outcome.complete()
            ? Phrase.of("  Result    simulated to its end\n")
            : Phrase.of("  Result    INCOMPLETE: the figures leave out what the problems name\n"));
    text.append(
        Phrase.of(
            "  Time      {0} (cutting {1}, rapid {2}, dwell {3}, tool changes {4})\n",
            Outcome.clock(totals.total()),
            Outcome.clock(totals.cutting()),
            Outcome.clock(totals.rapid()),
            Outcome.clock(totals.dwell()),
            Outcome.clock(totals.toolChanges())));
    totals
        .byTool()
        .forEach(
            (tool, seconds) ->
                text.append(
                    Phrase.of(
                        "  Tool {0} {1}\n",
                        String.format(Locale.ROOT, "%-4s", tool), Outcome.clock(seconds))));
    for (int axis = 0; axis < 3 && !totals.extents().isEmpty(); axis++) {
      if (axis != 1 || outcome.control().family() == Control.Family.MILL) {
        text.append(
            Phrase.of(
                "  Cuts in {0} {1} to {2} mm\n",
                "XYZ".charAt(axis),
                Decimals.of(outcome.shown(totals.extents().min()).get(axis), 3),
                Decimals.of(outcome.shown(totals.extents().max()).get(axis), 3)));
      }
    }
    text.append(
        Phrase.of(
            "  Removed   {0} mm3{1}\n",
            Decimals.of(simulation.removed(), 1),
            cellOf(simulation)
                .map(cell -> Phrase.of(" (cells of {0} mm)", Decimals.of(cell)))
                .orElse("")));
    simulation.guesses().forEach(guess -> text.append(Phrase.of("  Guessed   {0}\n", guess)));
    return text.append(Phrase.of("  Not simulated: the spindle's run-up\n")).toString();
  }

  private static JsonObject json(Simulation simulation) {
    Outcome outcome = simulation.outcome();
    Totals totals = outcome.totals();
    JsonObject seconds = new JsonObject();
    seconds.addProperty("total", rounded(totals.total()));
    seconds.addProperty("cutting", rounded(totals.cutting()));
    seconds.addProperty("rapid", rounded(totals.rapid()));
    seconds.addProperty("dwell", rounded(totals.dwell()));
    seconds.addProperty("tool_changes", rounded(totals.toolChanges()));
    JsonObject extents = new JsonObject();
    extents.add("min", point(outcome.shown(totals.extents().min())));
    extents.add("max", point(outcome.shown(totals.extents().max())));
    JsonArray tools = new JsonArray();
    totals
        .byTool()
        .forEach(
            (name, time) -> {
              JsonObject tool = new JsonObject();
              tool.addProperty("tool", name);
              tool.addProperty("seconds", rounded(time));
              tools.add(tool);
            });
    JsonObject json = new JsonObject();
    json.addProperty("complete", outcome.complete());
    json.add("seconds", seconds);
    json.addProperty("removed_mm3", rounded(simulation.removed()));
    cellOf(simulation).ifPresent(cell -> json.addProperty("cell_mm", rounded(cell)));
    JsonArray guesses = new JsonArray();
    simulation.guesses().forEach(guesses::add);
    json.add("guesses", guesses);
    JsonArray printed = new JsonArray();
    outcome.printed().forEach(printed::add);
    json.add("printed", printed);
    json.add("extents", extents);
    json.add("tools", tools);
    json.add("problems", Reports.json(outcome.problems()));
    return json;
  }

  /** Zeros stand for the extents of a program that cuts nothing. */
  private static JsonArray point(Vec3 point) {
    JsonArray array = new JsonArray();
    for (int axis = 0; axis < 3; axis++) {
      array.add(rounded(point.get(axis)));
    }
    return array;
  }

  private static BigDecimal rounded(double value) {
    return Double.isFinite(value) ? new BigDecimal(Decimals.of(value)) : BigDecimal.ZERO;
  }
}
