package org.swarf.ui.cycles;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchPage;
import org.swarf.contour.drawing.ContourFile;
import org.swarf.contour.drawing.Drawing;
import org.swarf.control.FileLookup;
import org.swarf.control.ToolCrib;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Vec2;
import org.swarf.model.TextFile;
import org.swarf.station.Conversion;
import org.swarf.teach.Cycle;
import org.swarf.teach.Kind;
import org.swarf.text.Phrase;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.Opener;

/** What a form takes from around its program: tools, contours, macros and the tool's position. */
record Neighbours(IWorkbenchPage page, OpenProgram program, CycleSource source) {
  private Path folder() {
    return source.path().getParent();
  }

  /** Each begins with its number. A list that cannot be read is among the program's problems. */
  List<String> tools() {
    ToolCrib crib = (ToolCrib) program.control();
    try {
      Optional<Path> file = FileLookup.in(folder(), crib.toolFile());
      return file.isEmpty()
          ? List.of()
          : crib.toolRows(TextFile.read(file.get()).text()).stream()
              .map(
                  row ->
                      row.get("T").replaceFirst("^[Tt]?0*", "")
                          + "  "
                          + (row.getOrDefault("TEXT", "").isEmpty()
                              ? row.get("TYPE") + ", WO" + row.get("WO")
                              : row.get("TEXT")))
              .toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  private static String extension(Kind kind) {
    return kind.surface().isPresent() ? "icp" : "ncs";
  }

  List<String> names(Kind kind) {
    try (Stream<Path> files = Files.list(folder())) {
      return files
          .filter(file -> Conversion.extensionOf(file).equals(extension(kind)))
          .map(file -> Conversion.stemOf(file.getFileName().toString()))
          .sorted()
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  /** Opens the cycle's contour or macro, and makes an empty one first if there is none. */
  void open(Cycle cycle) {
    String ending = "." + extension(cycle.kind());
    String name = cycle.name().strip().replaceFirst("(?i)\\" + ending + "$", "") + ending;
    Optional<Path> found = FileLookup.in(folder(), name);
    if (found.isEmpty() && !name.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N} ._-]*\\.\\w+")) {
      Opener.complain(
          page, Phrase.of("Enter a name or a number in N first: letters, digits and hyphens."));
      return;
    }
    Path file = found.orElseGet(() -> folder().resolve(name));
    try {
      if (found.isEmpty()) {
        TextFile.create(
            file,
            cycle
                .kind()
                .surface()
                .map(Drawing::on)
                .map(ContourFile::write)
                .orElse("%" + name + "\nRETURN\n"));
      }
      Opener.open(page, file);
    } catch (IOException e) {
      Opener.complain(page, e.getMessage());
    }
  }

  /** Z and the diameter at which the cycles before one leave the tool. */
  Optional<Vec2> positionBefore(int cycle) {
    return program
        .analysis()
        .filter(analysis -> program.isCurrent())
        .flatMap(
            analysis ->
                IntStream.of(analysis.toolpath().movesOfLines(1, source.lineOf(cycle) - 1))
                    .mapToObj(move -> analysis.toolpath().get(move).to())
                    .reduce((earlier, later) -> later))
        .map(at -> new Vec2(rounded(at.z()), rounded(2 * Math.hypot(at.x(), at.y()))));
  }

  private static double rounded(double length) {
    return Double.parseDouble(Decimals.of(length, 3));
  }
}
