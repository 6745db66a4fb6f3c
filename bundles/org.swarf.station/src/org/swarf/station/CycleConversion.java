package org.swarf.station;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarf.control.DinSource;
import org.swarf.control.Options;
import org.swarf.control.Run;
import org.swarf.engine.Toolpath;
import org.swarf.model.Place;
import org.swarf.model.Problem;
import org.swarf.model.Severity;
import org.swarf.text.Phrase;

/**
 * A cycle program as a DIN program. As on the control, an error ends the conversion. The result is
 * run, and refused unless it makes the same moves.
 *
 * @param problems of the cycle program
 */
public record CycleConversion(Optional<String> text, List<Problem> problems) {
  /** The text is a program for a control that is a {@link DinSource}. */
  public static CycleConversion of(
      Station station, Path from, String text, Options options, Path to) throws IOException {
    Toolpath moves = new Toolpath();
    Outcome cycles = station.run(from, text, options, moves, () -> false);
    if (cycles.count(Severity.ERROR) > 0) {
      return new CycleConversion(Optional.empty(), cycles.problems());
    }
    Run run =
        new Run(
            cycles.program(), from, options, cycles.workplace().machine(), move -> {}, () -> false);
    String name = Conversion.stemOf(to.getFileName().toString()).replaceAll("[^\\w-]", "_");
    Optional<String> din = ((DinSource) cycles.control()).asDin(run, name);
    SameMoves same = new SameMoves(moves);
    if (din.isPresent()) {
      station.run(from.resolveSibling(name + ".nc"), din.get(), options, same, () -> false);
      same.firstDifference()
          .ifPresent(
              line ->
                  run.error(
                      new Place(cycles.program(), Math.max(0, cycles.program().blockAtLine(line))),
                      "translation-differs",
                      Phrase.of("The DIN program would make other moves from here on.")));
    }
    return new CycleConversion(
        din.filter(written -> !run.problems().has(Severity.ERROR)),
        Stream.concat(cycles.problems().stream(), run.problems().sorted().stream())
            .distinct()
            .toList());
  }
}
