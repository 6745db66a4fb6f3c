package org.swarf.control;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.swarf.geometry.Vec3;
import org.swarf.model.Excerpt;
import org.swarf.model.TextFile;

/**
 * Reads a machine from lines of {@code name = value}. What is left out is as the built-in has it.
 */
public final class MachineFile {
  public static final int FORMAT = 1;
  private static final List<String> KEYS =
      List.of(
          "format",
          "rapid",
          "spindle.max",
          "home.x",
          "home.y",
          "home.z",
          "m92.x",
          "m92.y",
          "m92.z");

  private final Path path;
  private final Map<String, Double> values = new HashMap<>();

  private MachineFile(Path path) {
    this.path = path;
  }

  /** The exception's message names the file, the line and the cause. */
  public static Machine read(Path path, Control control) throws IOException {
    MachineFile file = new MachineFile(path);
    List<String> lines = TextFile.read(path).text().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      file.parse(
          lines.get(i).replaceFirst("#.*", "").replaceAll("[\\p{Cc}\\h]+", " ").strip(), i + 1);
    }
    if (!file.values.containsKey("format")) {
      throw new IOException(
          path + " is no machine file: it lacks the line 'format = " + FORMAT + "'.");
    }
    if (control.family() == Control.Family.LATHE) {
      file.values.computeIfPresent("home.x", (key, diameter) -> diameter / 2);
    }
    Machine base = control.builtInMachine();
    return new Machine(
        false,
        file.values.getOrDefault("rapid", base.rapidRate()),
        file.values.getOrDefault("spindle.max", base.maxRpm()),
        file.point("home", base.home()),
        file.point("m92", base.fixedPoint()),
        base.travel());
  }

  private void parse(String line, int number) throws IOException {
    if (line.isEmpty()) {
      return;
    }
    String where = path + ":" + number + ": ";
    String[] parts = line.split(" ?= ?", 2);
    String key = parts[0].toLowerCase(Locale.ROOT);
    if (parts.length < 2 || !KEYS.contains(key)) {
      throw new IOException(
          where
              + Excerpt.of(line)
              + " is no setting. Write name = value, with one of: "
              + String.join(", ", KEYS)
              + ".");
    }
    double value =
        Cells.number(parts[1])
            .orElseThrow(() -> new IOException(where + Excerpt.of(parts[1]) + " is no number."));
    if (key.equals("format") && value != FORMAT) {
      throw new IOException(
          where
              + "this is format "
              + parts[1]
              + ", and this Swarf reads format "
              + FORMAT
              + ". Use a newer Swarf.");
    }
    if (!key.matches(".*\\.[xyz]") && (value <= 0 || parts[1].matches("\\d{1,3}[.,]\\d{3}"))) {
      throw new IOException(
          where + key + " must be above 0, and written without a thousands separator.");
    }
    if (values.put(key, value) != null) {
      throw new IOException(where + key + " is set twice.");
    }
  }

  private Vec3 point(String name, Vec3 base) {
    return new Vec3(
        values.getOrDefault(name + ".x", base.x()),
        values.getOrDefault(name + ".y", base.y()),
        values.getOrDefault(name + ".z", base.z()));
  }
}
