package org.swarf.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.control.Cells;
import org.swarf.control.Control;
import org.swarf.control.FileLookup;
import org.swarf.control.Options;
import org.swarf.control.Run;
import org.swarf.control.ToolCrib;
import org.swarf.geometry.Decimals;
import org.swarf.model.TextFile;
import org.swarf.station.Outcome;
import org.swarf.stock.Cutter;
import org.swarf.stock.Tool;
import org.swarf.text.Phrase;

/** What a set-up sheet says of each tool: its row in the table, or else its simulated shape. */
final class ToolData {
  private static final List<String> MILL =
      List.of("L", "R", "R2", "DL", "DR", "LCUTS", "T-ANGLE", "PITCH");
  private static final List<String> LATHE = List.of("WO", "R", "A", "B", "K", "I", "F", "XL", "ZL");

  private final Outcome outcome;
  private final List<Map<String, String>> rows;

  ToolData(Outcome outcome, Options options) {
    this.outcome = outcome;
    rows = read(options);
  }

  /** A table that cannot be read is among the run's problems. */
  private List<Map<String, String>> read(Options options) {
    if (!(outcome.control() instanceof ToolCrib crib)) {
      return List.of();
    }
    Optional<Path> file =
        Optional.ofNullable(options.tools())
            .or(() -> FileLookup.in(Run.folderOf(outcome.workplace().path()), crib.toolFile()));
    try {
      return file.isEmpty() ? List.of() : crib.toolRows(TextFile.read(file.get()).text());
    } catch (IOException e) {
      return List.of();
    }
  }

  private Map<String, String> row(String tool) {
    return rows.stream()
        .filter(
            row ->
                row.getOrDefault("T", "").replaceFirst("^[Tt]?0*(?=\\d)", "").equals(tool)
                    || row.getOrDefault("NAME", "").equalsIgnoreCase(tool))
        .findFirst()
        .orElse(Map.of());
  }

  String name(String tool) {
    return Stream.of("NAME", "TEXT", "DOC", "TYPE")
        .map(column -> row(tool).getOrDefault(column, "").strip())
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** A mill's diameter is that which was simulated, as TOOL DEF and DR go before the table. */
  String data(String tool, Optional<Tool> body) {
    boolean mill = outcome.control().family() == Control.Family.MILL;
    String listed =
        (mill ? MILL : LATHE)
            .stream()
                .flatMap(
                    column ->
                        Cells.number(row(tool).getOrDefault(column, "")).stream()
                            .filter(value -> value != 0)
                            .mapToObj(value -> column + "\u00a0" + Decimals.of(value)))
                .collect(Collectors.joining(", "));
    String diameter =
        mill && body.orElse(null) instanceof Cutter cutter && cutter.radius() > 0
            ? "\u00d8\u00a0" + Decimals.of(2 * cutter.radius(), 3)
            : "";
    String guess =
        body.map(Tool::guess)
            .map(source -> source.isEmpty() ? "" : Phrase.of("Guessed from {0}", source))
            .orElse(Phrase.of("Its shape is not known"));
    return Stream.of(diameter, listed, guess)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n"));
  }
}
