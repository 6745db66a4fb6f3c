package org.swarf.classroom;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.swarf.classroom.exercise.Exercise;
import org.swarf.classroom.exercise.Handout;
import org.swarf.classroom.lesson.Lesson;
import org.swarf.control.Options;
import org.swarf.model.TextFile;
import org.swarf.station.Conversion;
import org.swarf.station.Station;

/**
 * The exercises, lessons and tools that come with Swarf. They lie in this bundle, and are only ever
 * copied.
 */
public final class Shelf {
  /** From the easiest to the hardest, for the mill and then for the lathe. */
  public static final List<String> EXERCISES =
      List.of(
          "mill-1-groove",
          "mill-2-outline",
          "mill-3-arcs",
          "mill-4-holes",
          "mill-5-pockets",
          "mill-6-fk",
          "lathe-1-step",
          "lathe-2-shaft",
          "lathe-3-stud",
          "lathe-4-icp");

  /** One for each control, by its id. */
  public static final List<String> LESSONS =
      List.of("itnc530", "manualplus4110", "pilot4290", "pilot640");

  private Shelf() {}

  private static Optional<String> find(String name) throws IOException {
    try (InputStream in = Shelf.class.getResourceAsStream("shelf/" + name)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  private static String text(String name) throws IOException {
    return find(name).orElseThrow(() -> new NoSuchFileException(name));
  }

  public static Exercise exercise(String name) throws IOException {
    return Exercise.parse(name, text(name + Exercise.EXTENSION));
  }

  public static Lesson lesson(String name) throws IOException {
    return Lesson.parse(name, text(name + Lesson.EXTENSION));
  }

  /** A program that makes an exercise's part. */
  public static String solution(String name) throws IOException {
    return text(name + "." + Conversion.extensionOf(Path.of(exercise(name).program())));
  }

  /** A place for a program that has the classroom's tools beside it. */
  public static Path besideTools(String program) throws IOException {
    return Folders.scratch(
            Map.of(
                "TOOL.T",
                Folders.bytes(text("TOOL.T")),
                "tools.csv",
                Folders.bytes(text("tools.csv"))))
        .resolve(program);
  }

  /**
   * The file of the learner's copy of an exercise, which is made unless it is there from before.
   */
  public static Path copyFor(
      Station station,
      String name,
      Set<Handout.Extra> extras,
      Path learner,
      BooleanSupplier cancelled)
      throws IOException {
    Path file = learner.resolve(name).resolve(Exercise.FILE);
    if (!Files.exists(file)) {
      handOut(station, name, extras, file.getParent(), cancelled);
      Exercise.markAsCopy(file);
    }
    Path solution = file.resolveSibling("solution-" + exercise(name).program());
    if (extras.contains(Handout.Extra.SOLUTION) && !Files.exists(solution)) {
      TextFile.create(solution, solution(name));
    }
    return file;
  }

  /** Makes the folder of an exercise, as a trainer would from its solution. */
  public static void handOut(
      Station station,
      String name,
      Set<Handout.Extra> extras,
      Path folder,
      BooleanSupplier cancelled)
      throws IOException {
    Exercise exercise = exercise(name);
    new Handout(
            exercise,
            besideTools(exercise.program()),
            solution(name),
            Options.DEFAULT,
            find(name + ".start"),
            Optional.empty(),
            extras)
        .write(station, folder, cancelled);
  }
}
