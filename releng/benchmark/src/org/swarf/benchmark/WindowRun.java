package org.swarf.benchmark;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.ToDoubleFunction;

/** Starts the window by its own script, with a bundle added that works it and notes the times. */
final class WindowRun {
  private static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator/bundles.info";

  private static final String MANIFEST =
      """
      Manifest-Version: 1.0
      Bundle-ManifestVersion: 2
      Bundle-SymbolicName: org.swarf.benchmark
      Bundle-Version: 1.0.0
      Bundle-Activator: org.swarf.benchmark.window.Driver
      Require-Bundle: org.eclipse.core.runtime,
       org.eclipse.ui,
       org.eclipse.jface.text,
       org.eclipse.ui.workbench.texteditor,
       org.swarf.model,
       org.swarf.station,
       org.swarf.ui,
       org.swarf.ui.graphics
      """;

  private WindowRun() {}

  static void measure(Path swarf, Path product, Path million, Table table)
      throws IOException, InterruptedException {
    Path work = million.getParent();
    Programs.klartext(work.resolve("thousand.h"), 991);
    List<String> words = new ArrayList<>(List.of(swarf.toString()));
    if (System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
      words.addAll(0, List.of("xvfb-run", "-a", "-s", "-screen 0 1600x1000x24"));
    }
    ProcessBuilder command = new ProcessBuilder(words);
    command.environment().put("SWARF_DATA", work.resolve("data").toString());
    command.environment().put("SWARF_BENCHMARK", work.toString());
    command
        .environment()
        .merge(
            "JAVA_TOOL_OPTIONS",
            "\"-Dosgi.configuration.area=" + configuration(product, work) + "\"",
            (set, more) -> set + " " + more);
    Properties found = new Properties();
    try {
      Timed.of(command, work.resolve("output.txt"));
      try (Reader in = Files.newBufferedReader(work.resolve("window.properties"))) {
        found.load(in);
      }
    } catch (IOException e) {
      table.addUnmeasured("The window, which needs a display or xvfb-run", e.getMessage());
      return;
    }
    report(key -> Double.parseDouble(found.getProperty(key)), table);
  }

  private static Path configuration(Path product, Path work) throws IOException {
    Path bundle = work.resolve("classes");
    Files.writeString(
        Files.createDirectory(bundle.resolve("META-INF")).resolve("MANIFEST.MF"), MANIFEST);
    Path own = work.resolve("configuration");
    Files.createDirectories(own.resolve(BUNDLES).getParent());
    Files.copy(product.resolve("configuration/config.ini"), own.resolve("config.ini"));
    Files.writeString(
        own.resolve(BUNDLES),
        Files.readString(product.resolve("configuration").resolve(BUNDLES))
            + "\norg.swarf.benchmark,1.0.0,"
            + bundle.toUri().toString().replace(",", "%2C")
            + ",4,true\n");
    return own;
  }

  private static void report(ToDoubleFunction<String> found, Table table) {
    double readable = found.applyAsDouble("readable") / 1000;
    table.add(
        "Opening a million blocks",
        "readable in 3 s",
        3 - readable,
        "readable in %.1f s, graphics in %.1f s",
        readable,
        found.applyAsDouble("drawn") / 1000);
    double worst = found.applyAsDouble("key.worst");
    table.add(
        "Typing in them",
        "no keystroke over 50 ms",
        50 - worst,
        "median %.0f ms, slowest %.0f ms",
        found.applyAsDouble("key.median"),
        worst);
    double rate = found.applyAsDouble("orbit.rate");
    table.add(
        "Orbiting their graphics",
        "fluid (25 a second)",
        rate - 25,
        "%.0f pictures a second, longest gap %.0f ms",
        rate,
        found.applyAsDouble("orbit.worst"));
    double slowest = found.applyAsDouble("answer.worst");
    table.add(
        "Marks and graphics of 1,000 blocks",
        "100 ms after a keystroke",
        100 - slowest,
        "median %.0f ms, slowest %.0f ms",
        found.applyAsDouble("answer.median"),
        slowest);
  }
}
