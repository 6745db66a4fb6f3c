package org.swarf.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.swarf.contour.drawing.ContourFile;
import org.swarf.contour.drawing.Drawing;
import org.swarf.contour.drawing.Surface;
import org.swarf.contour.dxf.Chaining;
import org.swarf.contour.dxf.DxfFile;
import org.swarf.control.Control;
import org.swarf.geometry.GeometryException;
import org.swarf.model.TextFile;
import org.swarf.station.Conversion;
import org.swarf.station.FkEdits;
import org.swarf.station.Outcome;
import org.swarf.station.Renumbering;
import org.swarf.station.Rewrite;
import org.swarf.station.Station;

/** {@code swarf convert} and {@code swarf format}: the commands that write files. */
record Convert(Station station, Writer out, PrintWriter err) {
  int run(Request request) throws UsageException, IOException {
    if (request.paths().size() != 2) {
      throw new UsageException("convert takes the file to read and the file to write.");
    }
    Path from = request.paths().get(0);
    Path to = request.paths().get(1);
    Conversion.Target target =
        Conversion.Target.of(to)
            .orElseThrow(
                () ->
                    new UsageException(
                        "convert writes .h, .nc, .dxf and .icp files, and "
                            + to
                            + " is none of them."));
    if (Files.exists(to) && Files.exists(from) && Files.isSameFile(from, to)) {
      throw new UsageException("convert does not write over the file that it reads.");
    }
    try {
      switch (Conversion.extensionOf(from)) {
        case "dxf" -> save(fromDxf(from, target, request), target, to, request);
        case "icp" -> save(ContourFile.read(from), target, to, request);
        default -> convertFk(from, target, to, request);
      }
      return Main.NO_ERROR;
    } catch (GeometryException e) {
      err.println("swarf: " + from + ": " + e.getMessage());
      return Main.PROGRAM_ERROR;
    }
  }

  private Drawing fromDxf(Path from, Conversion.Target target, Request request)
      throws IOException, UsageException {
    DxfFile file = DxfFile.read(from, DxfFile.USUAL_TOLERANCE);
    Optional<String> layer = request.value("layer");
    if (layer.isPresent() && !file.layers().containsKey(layer.get())) {
      throw new UsageException(
          from
              + " has no contour on a layer '"
              + layer.get()
              + "'. Choose one of: "
              + String.join(", ", file.layers().keySet())
              + ".");
    }
    file.notes().forEach(note -> err.println("swarf: " + from + ": " + note));
    return Conversion.fromDxf(
        file,
        layer.map(Set::of).orElse(file.layers().keySet()),
        Chaining.USUAL,
        target == Conversion.Target.DIN ? Surface.TURNING : Surface.MILLING);
  }

  private static void save(Drawing drawing, Conversion.Target target, Path to, Request request)
      throws GeometryException, IOException {
    TextFile.create(
        to,
        Conversion.write(
            drawing,
            target == Conversion.Target.KLARTEXT && request.has("fk")
                ? Conversion.Target.FK
                : target,
            to));
  }

  private void convertFk(Path from, Conversion.Target target, Path to, Request request)
      throws IOException, GeometryException, UsageException {
    TextFile file = TextFile.read(from);
    Outcome outcome = station.run(from, file.text(), request.options(), move -> {}, () -> false);
    if (target != Conversion.Target.KLARTEXT || outcome.control().family() != Control.Family.MILL) {
      throw new UsageException(
          "convert reads .dxf and .icp files, and turns the FK blocks of a .h file into plain ones"
              + " in another .h file.");
    }
    file.write(to, FkEdits.convert(new Rewrite(file.text(), outcome.control()), outcome).text());
  }

  int format(Request request) throws UsageException, IOException {
    if (!request.has("renumber")) {
      throw new UsageException("In this release format only renumbers, so it needs --renumber.");
    }
    Path path = request.onlyFile();
    TextFile file = TextFile.read(path);
    String text =
        Renumbering.of(
                new Rewrite(file.text(), station.controlFor(path, file.text(), request.options())))
            .text();
    if (request.has("write")) {
      file.write(path, text);
    } else {
      out.write(text);
    }
    return Main.NO_ERROR;
  }
}
