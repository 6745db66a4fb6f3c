package org.swarf.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Locale;
import org.swarf.control.Control;
import org.swarf.engine.Totals;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Vec3;
import org.swarf.model.TextFile;
import org.swarf.station.Outcome;
import org.swarf.station.Station;

/** {@code swarf simulate}: prints the time and the extents of a run. */
record Simulate(Station station, Writer out, PrintWriter err) {
  int run(Request request) throws UsageException, IOException {
    return run(request.onlyFile(), request);
  }

  /** Stands in for the window where there is no display. */
  int runEach(Request request) throws IOException {
    int status = Main.NO_ERROR;
    for (Path path : request.files(station)) {
      status = Math.max(status, run(path, request));
    }
    return status;
  }

  private int run(Path path, Request request) throws IOException {
    Outcome outcome =
        station.run(path, TextFile.read(path).text(), request.options(), move -> {}, () -> false);
    outcome.problems().forEach(problem -> err.println(Reports.line(path, problem)));
    out.append(request.json() ? Reports.text(json(outcome)) : summary(path, outcome)).flush();
    return Reports.status(outcome);
  }

  private static String summary(Path path, Outcome outcome) {
    Totals totals = outcome.totals();
    StringBuilder text = new StringBuilder(path + " on the " + outcome.control().title() + "\n");
    text.append(
        "  Result    "
            + (outcome.complete()
                ? "simulated to its end"
                : "INCOMPLETE: the figures leave out what the problems name")
            + "\n");
    text.append(
        "  Time      "
            + Outcome.clock(totals.total())
            + " (cutting "
            + Outcome.clock(totals.cutting())
            + ", rapid "
            + Outcome.clock(totals.rapid())
            + ", dwell "
            + Outcome.clock(totals.dwell())
            + ")\n");
    totals
        .byTool()
        .forEach(
            (tool, seconds) ->
                text.append(
                    String.format(Locale.ROOT, "  Tool %-4s %s\n", tool, Outcome.clock(seconds))));
    for (int axis = 0; axis < 3 && !totals.extents().isEmpty(); axis++) {
      if (axis != 1 || outcome.control().family() == Control.Family.MILL) {
        text.append(
            "  Cuts in "
                + "XYZ".charAt(axis)
                + " "
                + Decimals.of(outcome.shown(totals.extents().min()).get(axis), 3)
                + " to "
                + Decimals.of(outcome.shown(totals.extents().max()).get(axis), 3)
                + " mm\n");
      }
    }
    return text
        + "  Not simulated: acceleration, tool change times, material removal and collisions\n";
  }

  private static JsonObject json(Outcome outcome) {
    Totals totals = outcome.totals();
    JsonObject seconds = new JsonObject();
    seconds.addProperty("total", rounded(totals.total()));
    seconds.addProperty("cutting", rounded(totals.cutting()));
    seconds.addProperty("rapid", rounded(totals.rapid()));
    seconds.addProperty("dwell", rounded(totals.dwell()));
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
    json.add("removed_mm3", JsonNull.INSTANCE);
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
