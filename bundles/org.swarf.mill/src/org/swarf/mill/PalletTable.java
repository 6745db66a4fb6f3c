package org.swarf.mill;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.swarf.control.FileLookup;
import org.swarf.control.Job;
import org.swarf.control.Options;
import org.swarf.control.PalletRow;
import org.swarf.control.Run;
import org.swarf.model.Excerpt;
import org.swarf.text.Phrase;

/**
 * Reads the programs that a pallet table lists. Each makes its own part at its own preset, so each
 * is simulated by itself, and the presets do not matter.
 */
final class PalletTable {
  private static final Pattern HEAD =
      Pattern.compile("(?i)\\A\\s*+BEGIN\\s++(?!PGM\\b)\\S*?\\s*+\\.P\\s");

  private PalletTable() {}

  /** Empty if the text is no pallet table. Rows that are finished or empty are left out. */
  static Optional<List<Job>> jobs(Path path, String text, Options options) throws IOException {
    if (!HEAD.matcher(text).find()) {
      return Optional.empty();
    }
    FixedWidthTable table;
    try {
      table = new FixedWidthTable(text);
    } catch (IOException e) {
      throw new IOException(Phrase.of("{0} is no pallet table: {1}.", path, e.getMessage()), e);
    }
    String kind = table.columns.contains("TYPE") ? "TYPE" : "PAL/PGM";
    if (!table.columns.containsAll(List.of(kind, "NAME"))) {
      throw new IOException(
          Phrase.of("{0} is no pallet table: it lacks the column PAL/PGM or NAME.", path));
    }
    List<Job> jobs = new ArrayList<>();
    String pallet = "";
    Path datums = null;
    boolean passedOver = false;
    for (int number = 0; number < table.rows.size(); number++) {
      FixedWidthTable.Row row = table.rows.get(number);
      boolean done = (row.get("W-STATE") + row.get("W-STATUS")).matches("(?i)ENDED|EMPTY|SKIP");
      datums = row.get("DATUM").matches("-?") ? datums : file(path, row, "DATUM", ".d", options);
      if (row.get(kind).equalsIgnoreCase("PAL")) {
        pallet = row.get("NAME");
        passedOver = done;
      } else if (row.get(kind).equalsIgnoreCase("PGM") && !done && !passedOver) {
        jobs.add(
            new Job(
                file(path, row, "NAME", ".h", options),
                options.from(
                    new PalletRow(number, pallet, datums, row.get("METHOD").matches("(?i)C?TO")))));
      }
    }
    if (jobs.isEmpty()) {
      throw new IOException(
          Phrase.of("The pallet table {0} lists no program that is still to run.", path));
    }
    return Optional.of(jobs);
  }

  private static Path file(
      Path table, FixedWidthTable.Row row, String column, String extension, Options options)
      throws IOException {
    String name = row.get(column);
    Path folder = Run.folderOf(table);
    Path base =
        FileLookup.isRooted(name) ? Objects.requireNonNullElse(options.root(), folder) : folder;
    Optional<Path> found = FileLookup.below(base, name, extension);
    if (found.isPresent() && !FileLookup.isWithin(found.get(), folder, options.root())) {
      throw new IOException(
          Phrase.of(
              "{0}:{1}: {2} lies outside the table's folder. Allow its folder with --root.",
              table, row.line(), Excerpt.of(name)));
    }
    return found.orElseThrow(
        () ->
            new IOException(
                Phrase.of(
                    "{0}:{1}: {2} was not found in {3}. Correct the column {4}, or give"
                        + " the folder that stands for TNC:\\ with --root.",
                    table, row.line(), Excerpt.of(name), base.toAbsolutePath(), column)));
  }
}
