package org.swarf.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.swarf.control.Job;
import org.swarf.model.Problem;
import org.swarf.station.Outcome;
import org.swarf.station.ProgramFile;
import org.swarf.station.Station;

/** {@code swarf check}: parses and interprets on all cores, and prints the problems in order. */
record Check(Station station, Writer out, PrintWriter err) {
  /**
   * What is kept of a run until its turn to be printed.
   *
   * @param failure why the file could not be read; else null
   */
  private record Verdict(
      Path path, String control, List<Problem> problems, int status, String failure) {}

  int run(Request request) throws IOException {
    int status = Main.NO_ERROR;
    JsonArray files = new JsonArray();
    try (InOrder<Job, Verdict> verdicts = new InOrder<>(request.jobs(station), this::check)) {
      while (verdicts.hasNext()) {
        Verdict verdict = verdicts.next();
        status = Math.max(status, verdict.status());
        if (verdict.failure() != null) {
          err.println("swarf: " + verdict.failure());
        } else if (request.json()) {
          JsonObject file = new JsonObject();
          file.addProperty("path", verdict.path().toString());
          file.addProperty("control", verdict.control());
          file.add("problems", Reports.json(verdict.problems()));
          files.add(file);
        } else {
          for (Problem problem : verdict.problems()) {
            out.write(Reports.line(verdict.path(), problem) + "\n");
          }
        }
      }
    }
    if (request.json()) {
      JsonObject json = new JsonObject();
      json.add("files", files);
      out.write(Reports.text(json));
    }
    return status;
  }

  private Verdict check(Job job) {
    try {
      Outcome outcome =
          new ProgramFile(station, job.path(), job.options()).runUntimed(move -> {}, () -> false);
      return new Verdict(
          job.path(), outcome.control().id(), outcome.problems(), Reports.status(outcome), null);
    } catch (IOException e) {
      return new Verdict(job.path(), "", List.of(), Main.BAD_USAGE, String.valueOf(e.getMessage()));
    }
  }
}
