package org.swarf.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.swarf.contour.drawing.ContourFile;
import org.swarf.contour.drawing.Drawing;
import org.swarf.contour.drawing.Surface;
import org.swarf.contour.dxf.Chaining;
import org.swarf.contour.dxf.DxfFile;
import org.swarf.control.Control;
import org.swarf.control.Converter;
import org.swarf.control.DinSource;
import org.swarf.geometry.GeometryException;
import org.swarf.model.Problem;
import org.swarf.model.TextFile;
import org.swarf.report.ProgramListing;
import org.swarf.station.Conversion;
import org.swarf.station.CycleConversion;
import org.swarf.station.FkEdits;
import org.swarf.station.ProgramConversion;
import org.swarf.station.Rewrite;
import org.swarf.station.Station;
import org.swarf.text.Phrase;

/** {@code swarf convert} and {@code swarf format}: the commands that write files. */
record Convert(Station station, Writer out, PrintWriter err) {
  int run(Request request) throws UsageException, IOException {
    if (request.paths().size() != 2) {
      throw new UsageException(Phrase.of("convert takes the file to read and the file to write."));
    }
    Path from = request.paths().get(0);
    Path to = request.paths().get(1);
    if (Conversion.Target.of(to).isEmpty() && !Conversion.extensionOf(to).matches("i|html")) {
      throw new UsageException(
          Phrase.of(
              "convert writes .h, .i, .nc, .dxf, .icp and .html files, and {0} is none of them.",
              to));
    }
    if (Files.exists(to) && Files.exists(from) && Files.isSameFile(from, to)) {
      throw new UsageException(Phrase.of("convert does not write over the file that it reads."));
    }
    if (request.has("reverse") && request.has("forward")) {
      throw new UsageException(Phrase.of("Give either --reverse or --forward."));
    }
    if (Conversion.extensionOf(to).equals("html")) {
      return list(from, to, request);
    }
    try {
      if (!Conversion.extensionOf(from).matches("dxf|icp")) {
        return convertProgram(from, to, request);
      }
      if (request.has("reverse") || request.has("forward")) {
        throw new UsageException(Phrase.of("--reverse and --forward take a .h or .i program."));
      }
      return convertDrawing(from, to, request);
    } catch (GeometryException e) {
      err.println("swarf: " + from + ": " + e.getMessage());
      return Main.PROGRAM_ERROR;
    }
  }

  private int list(Path from, Path to, Request request) throws IOException, UsageException {
    String text = TextFile.read(from).text();
    if (!station.isProgram(from)) {
      throw new UsageException(Phrase.of("A listing is made of a program, and {0} is none.", from));
    }
    Control control = station.controlFor(from, text, request.options());
    TextFile.create(
        to, ProgramListing.of(control, from.getFileName().toString(), text, LocalDate.now()));
    return Main.NO_ERROR;
  }

  private Drawing fromDxf(Path from, Conversion.Target target, Request request)
      throws IOException, UsageException {
    DxfFile file = DxfFile.read(from, DxfFile.USUAL_TOLERANCE);
    Optional<String> layer = request.value("layer");
    if (layer.isPresent() && !file.layers().containsKey(layer.get())) {
      throw new UsageException(
          Phrase.of(
              "{0} has no contour on a layer '{1}'. Choose one of: {2}.",
              from, layer.get(), String.join(", ", file.layers().keySet())));
    }
    file.notes().forEach(note -> err.println("swarf: " + from + ": " + note));
    return Conversion.fromDxf(
        file,
        layer.map(Set::of).orElse(file.layers().keySet()),
        Chaining.USUAL,
        target == Conversion.Target.DIN ? Surface.TURNING : Surface.MILLING);
  }

  /** A DIN/ISO program is written by way of Klartext. */
  private int convertDrawing(Path from, Path to, Request request)
      throws GeometryException, IOException, UsageException {
    Optional<Conversion.Target> named = Conversion.Target.of(to);
    Conversion.Target target = named.orElse(Conversion.Target.KLARTEXT);
    Drawing drawing =
        Conversion.extensionOf(from).equals("dxf")
            ? fromDxf(from, target, request)
            : ContourFile.read(from);
    String text =
        Conversion.write(
            drawing,
            named.equals(Optional.of(Conversion.Target.KLARTEXT)) && request.has("fk")
                ? Conversion.Target.FK
                : target,
            to);
    Optional<String> result =
        named.isPresent() ? Optional.of(text) : translate(text, from, to, request);
    if (result.isPresent()) {
      TextFile.create(to, result.get());
    }
    return result.isPresent() ? Main.NO_ERROR : Main.PROGRAM_ERROR;
  }

  private int convertProgram(Path from, Path to, Request request)
      throws IOException, GeometryException, UsageException {
    TextFile file = TextFile.read(from);
    Control control = station.controlFor(from, file.text(), request.options());
    String wanted = Conversion.extensionOf(to);
    if (control instanceof DinSource) {
      return convertCycles(from, file.text(), to, request);
    }
    String given = control instanceof Converter dialect ? dialect.extension() : "";
    boolean sameLanguage =
        given.equals(wanted) && !request.has("reverse") && !request.has("forward");
    if (given.isEmpty() || !wanted.matches("[hi]") || sameLanguage && given.equals("i")) {
      throw new UsageException(
          Phrase.of(
              "convert reads .dxf and .icp files, translates mill programs between .h and .i,"
                  + " and turns the FK blocks of a .h file into plain ones in another .h file."));
    }
    Optional<String> result =
        sameLanguage
            ? Optional.of(
                FkEdits.convert(
                        new Rewrite(file.text(), control),
                        station.run(from, file.text(), request.options(), move -> {}, () -> false))
                    .text())
            : translate(file.text(), from, to, request)
                .map(
                    text -> file.text().contains("\r\n") ? text.replaceAll("\r?\n", "\r\n") : text);
    if (result.isPresent()) {
      file.write(to, result.get());
    }
    return result.isPresent() ? Main.NO_ERROR : Main.PROGRAM_ERROR;
  }

  private int convertCycles(Path from, String text, Path to, Request request)
      throws IOException, UsageException {
    if (!Conversion.extensionOf(to).equals("nc")
        || request.has("reverse")
        || request.has("forward")) {
      throw new UsageException(
          Phrase.of("A cycle program converts to a .nc file, and takes no direction."));
    }
    CycleConversion din = CycleConversion.of(station, from, text, request.options(), to);
    report(from, to, din.problems(), din.text());
    if (din.text().isPresent()) {
      TextFile.create(to, din.text().get());
    }
    return din.text().isPresent() ? Main.NO_ERROR : Main.PROGRAM_ERROR;
  }

  private void report(Path from, Path to, List<Problem> problems, Optional<String> result) {
    problems.forEach(problem -> err.println(Reports.line(from, problem)));
    if (result.isEmpty()) {
      err.println(Phrase.of("swarf: {0} was not written.", to));
    }
  }

  private Optional<String> translate(String text, Path from, Path to, Request request)
      throws IOException, GeometryException {
    ProgramConversion conversion = new ProgramConversion(station, from, request.options());
    Optional<String> result =
        conversion.convert(
            text,
            to,
            request.has("reverse")
                ? ProgramConversion.Extent.PATH_BACKWARDS
                : request.has("forward")
                    ? ProgramConversion.Extent.PATH_FORWARDS
                    : ProgramConversion.Extent.WHOLE);
    report(from, to, conversion.problems(), result);
    return result;
  }
}
