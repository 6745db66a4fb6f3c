package org.swarf.classroom.exercise;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.swarf.classroom.Folders;
import org.swarf.classroom.drawing.Figure;
import org.swarf.classroom.drawing.Svg;
import org.swarf.classroom.part.Machined;
import org.swarf.control.FileLookup;
import org.swarf.control.Options;
import org.swarf.geometry.Tolerance;
import org.swarf.station.Conversion;
import org.swarf.station.Outcome;
import org.swarf.station.Station;
import org.swarf.teach.Cycle;
import org.swarf.teach.CycleFile;
import org.swarf.text.Phrase;

/**
 * What a trainer makes an exercise from.
 *
 * @param path where the solution lies, for its tools and what it calls
 * @param start the program to begin with; if empty, one with the solution's blank and tools
 * @param picture the trainer's own drawing
 */
public record Handout(
    Exercise exercise,
    Path path,
    String solution,
    Options options,
    Optional<String> start,
    Optional<Path> picture,
    Set<Extra> extras) {
  /** What a folder may hold besides the task. */
  public enum Extra {
    SOLUTION,
    PICTURE_OF_PART
  }

  /** Writes the folder, unless the solution could not pass its own exercise. */
  public void write(Station station, Path folder, BooleanSupplier cancelled) throws IOException {
    Machined made = new Machined(station, path, solution, options, 0, cancelled);
    Optional<Remark> objection = Marking.objections(made).stream().findFirst();
    if (objection.isPresent()) {
      throw new IOException(
          Phrase.of(
              "This program cannot be the solution of an exercise. {0}", objection.get().text()));
    }
    if (made.simulation().removed() < Tolerance.JOINT) {
      throw new IOException(
          Phrase.of("This program cuts nothing, so it makes no part to compare with."));
    }
    Reference reference = new Reference(made.part(), Figure.of(made));
    Map<String, byte[]> files = new LinkedHashMap<>();
    Folders.equipment(made.outcome().control(), path, options)
        .forEach((name, text) -> files.put(name, Folders.bytes(text)));
    String first = new Start(station, this, made.outcome()).text();
    files.put(exercise.program(), Folders.bytes(first));
    addContours(first, files);
    if (extras.contains(Extra.SOLUTION)) {
      addSolution(made.outcome(), files);
    }
    Optional<String> ownDrawing =
        picture.map(file -> "own-drawing." + Conversion.extensionOf(file));
    if (picture.isPresent()) {
      if (!Files.isRegularFile(picture.get())
          || !ownDrawing.get().matches(".*\\.(png|jpe?g|gif|bmp|svg)")) {
        throw new IOException(
            Phrase.of("{0} is no picture. Give a PNG, JPEG or SVG file.", picture.get()));
      }
      files.put(ownDrawing.get(), Files.readAllBytes(picture.get()));
    }
    if (extras.contains(Extra.PICTURE_OF_PART)) {
      ByteArrayOutputStream solid = new ByteArrayOutputStream();
      made.simulation().draw(made.simulation().stock().orElseThrow().mesh(), solid);
      files.put(Exercise.PICTURE, solid.toByteArray());
    }
    files.put("drawing.svg", Folders.bytes(Svg.of(reference.figure())));
    files.put(Reference.FILE, reference.written());
    files.put(
        Exercise.FILE,
        Folders.bytes(
            new Exercise(
                    exercise.title(),
                    exercise.task(),
                    exercise.program(),
                    exercise.tolerance(),
                    ownDrawing)
                .written()));
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    Folders.create(folder, files);
  }

  /** A list of cycles has its contours in files of their own. */
  private void addContours(String program, Map<String, byte[]> files) throws IOException {
    for (Cycle cycle :
        CycleFile.isOne("", program) ? CycleFile.parse(program).cycles() : List.<Cycle>of()) {
      Optional<Path> file =
          FileLookup.in(
              path.toAbsolutePath().getParent(),
              cycle.name().strip().replaceFirst("(?i)(\\.icp)?$", ".icp"));
      if (file.isPresent()) {
        files.put(file.get().getFileName().toString(), Files.readAllBytes(file.get()));
      }
    }
  }

  private void addSolution(Outcome run, Map<String, byte[]> files) throws IOException {
    files.put("solution-" + path.getFileName(), Folders.bytes(solution));
    addContours(solution, files);
    for (String called : run.workplace().programs().keySet()) {
      Path file =
          Files.isRegularFile(Path.of(called)) ? Path.of(called) : path.resolveSibling(called);
      if (!called.isEmpty() && Files.isRegularFile(file)) {
        files.putIfAbsent(file.getFileName().toString(), Files.readAllBytes(file));
      }
    }
  }
}
