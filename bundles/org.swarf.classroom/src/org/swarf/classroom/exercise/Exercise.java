package org.swarf.classroom.exercise;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarf.classroom.Fields;
import org.swarf.classroom.Folders;
import org.swarf.classroom.Words;
import org.swarf.model.TextFile;
import org.swarf.station.Conversion;

/**
 * The task of an exercise. Its file lies in a folder with the reference part, the tools and the
 * program to begin with.
 *
 * @param program the name of the learner's program
 * @param tolerance how far any face may be off, in millimetres
 * @param drawing the name of the trainer's own picture, if there is one
 */
public record Exercise(
    Words title, Words task, String program, double tolerance, Optional<String> drawing) {
  public static final int FORMAT = 1;
  public static final String EXTENSION = ".exercise";
  public static final String FILE = "task" + EXTENSION;

  /** The reference part in 3D. */
  public static final String PICTURE = "part.png";

  public static final double USUAL_TOLERANCE = 0.05;
  public static final double LEAST_TOLERANCE = 0.02;
  public static final double MOST_TOLERANCE = 2;

  /** An empty file that tells a learner's copy from a folder that was handed out. */
  private static final String COPY_MARK = ".copy";

  public static Exercise read(Path file) throws IOException {
    return parse(file.toString(), TextFile.read(file).text());
  }

  public static Exercise parse(String file, String text) throws IOException {
    Fields fields = Fields.parse(file, text, FORMAT);
    return new Exercise(
        fields.words("title"),
        fields.words("task"),
        fields.fileName("program"),
        fields.number("tolerance", LEAST_TOLERANCE, MOST_TOLERANCE),
        fields.has("drawing") ? Optional.of(fields.fileName("drawing")) : Optional.empty());
  }

  String written() {
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.add("title", title.toJson());
    json.add("task", task.toJson());
    json.addProperty("program", program);
    json.addProperty("tolerance", tolerance);
    drawing.ifPresent(name -> json.addProperty("drawing", name));
    return Fields.written(json);
  }

  /** The file of the exercise that a program lies in, if it does. */
  public static Optional<Path> beside(Path program) {
    return Optional.of(program.resolveSibling(FILE)).filter(Files::isRegularFile);
  }

  /**
   * Gives the file of the learner's own copy of an exercise, in a folder for such copies. A copy
   * that is there already is kept as it is.
   */
  public static Path copyFor(Path handedOut, Path learner) throws IOException {
    Path source = handedOut.toAbsolutePath().normalize().getParent();
    Exercise exercise = read(handedOut);
    Reference.read(source);
    if (isCopy(handedOut)) {
      return source.resolve(FILE);
    }
    String name =
        source.getFileName() == null
            ? Conversion.stemOf(exercise.program())
            : source.getFileName().toString();
    for (int number = 1; ; number++) {
      Path folder = learner.resolve(number == 1 ? name : name + "-" + number);
      if (Folders.isFree(folder)) {
        Folders.create(folder, filesOf(source, handedOut));
        return folder.resolve(FILE);
      }
      if (Files.exists(folder.resolve(COPY_MARK))
          && isSame(handedOut, folder.resolve(FILE))
          && isSame(source.resolve(Reference.FILE), folder.resolve(Reference.FILE))) {
        return folder.resolve(FILE);
      }
    }
  }

  public static boolean isCopy(Path file) {
    return Files.exists(file.resolveSibling(COPY_MARK));
  }

  /** Makes the folder of an exercise's file a learner's own. */
  public static void markAsCopy(Path file) throws IOException {
    Files.write(file.resolveSibling(COPY_MARK), new byte[0]);
  }

  private static boolean isSame(Path one, Path other) throws IOException {
    return Files.isRegularFile(other) && Files.mismatch(one, other) < 0;
  }

  private static Map<String, byte[]> filesOf(Path folder, Path task) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (Stream<Path> all = Files.list(folder)) {
      for (Path file :
          all.filter(Files::isRegularFile)
              .filter(one -> !one.toString().endsWith(EXTENSION))
              .toList()) {
        files.put(file.getFileName().toString(), Files.readAllBytes(file));
      }
    }
    files.put(COPY_MARK, new byte[0]);
    files.put(FILE, Files.readAllBytes(task));
    return files;
  }
}
