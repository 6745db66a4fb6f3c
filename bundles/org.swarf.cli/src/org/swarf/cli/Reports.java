package org.swarf.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.swarf.model.Problem;
import org.swarf.model.Severity;
import org.swarf.station.Outcome;

/** Writes problems, as lines and as JSON. */
final class Reports {
  private Reports() {}

  static String line(Path program, Problem problem) {
    return (problem.file().isEmpty() ? program : problem.file())
        + ":"
        + problem.line()
        + ":"
        + problem.column()
        + ": "
        + problem.severity().label()
        + ": "
        + problem.message()
        + " ["
        + problem.code()
        + "]";
  }

  static JsonArray json(List<Problem> problems) {
    JsonArray array = new JsonArray();
    for (Problem problem : problems) {
      JsonObject json = new JsonObject();
      if (!problem.file().isEmpty()) {
        json.addProperty("file", problem.file());
      }
      json.addProperty("line", problem.line());
      json.addProperty("column", problem.column());
      json.addProperty("severity", problem.severity().label());
      json.addProperty("code", problem.code());
      json.addProperty("message", problem.message());
      array.add(json);
    }
    return array;
  }

  static String text(JsonObject json) {
    return new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create()
            .toJson(json)
        + "\n";
  }

  static int status(Outcome outcome) {
    return outcome.count(Severity.ERROR) > 0 ? Main.PROGRAM_ERROR : Main.NO_ERROR;
  }
}
