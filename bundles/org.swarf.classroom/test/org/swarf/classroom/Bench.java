package org.swarf.classroom;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.swarf.classroom.drawing.Figure;
import org.swarf.classroom.exercise.Exercise;
import org.swarf.classroom.exercise.Handout;
import org.swarf.classroom.exercise.Marking;
import org.swarf.classroom.exercise.Reference;
import org.swarf.classroom.exercise.Remark;
import org.swarf.control.Options;
import org.swarf.station.Station;

/** Hands out exercises and marks programs, for the tests. */
final class Bench {
  static final Station STATION = Station.onClassPath();

  private final Path folder;
  private final Exercise exercise;
  final Reference reference;

  Bench(Path folder) throws IOException {
    this.folder = folder;
    exercise = Exercise.read(folder.resolve(Exercise.FILE));
    reference = Reference.read(folder);
  }

  static Bench shipped(String name, Path folder) throws IOException {
    Shelf.handOut(STATION, name, Set.of(), folder, () -> false);
    return new Bench(folder);
  }

  static Bench of(Path solution, Path folder) throws IOException {
    Exercise exercise =
        new Exercise(
            Words.NONE,
            Words.NONE,
            solution.getFileName().toString(),
            Exercise.USUAL_TOLERANCE,
            Optional.empty());
    new Handout(
            exercise,
            solution,
            Files.readString(solution),
            Options.DEFAULT,
            Optional.empty(),
            Optional.empty(),
            Set.of())
        .write(STATION, folder, () -> false);
    return new Bench(folder);
  }

  String start() throws IOException {
    return Files.readString(folder.resolve(exercise.program()));
  }

  Marking mark(String text) throws IOException {
    return Marking.of(
        STATION,
        exercise,
        reference.part(),
        folder.resolve(exercise.program()),
        text,
        Options.DEFAULT,
        () -> false);
  }

  List<String> remarks(String text) throws IOException {
    return mark(text).remarks().stream().map(Remark::text).toList();
  }

  Set<String> labels() {
    return reference.figure().labels().stream()
        .map(Figure.Label::text)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** A text with every place that has one text changed to another. */
  static String changed(String text, String from, String to) {
    assertTrue(text.contains(from), from);
    return text.replace(from, to);
  }
}
