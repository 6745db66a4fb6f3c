package org.swarf.mill;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.swarf.control.FileLookup;
import org.swarf.control.Run;
import org.swarf.model.Program;
import org.swarf.model.TextFile;

/** Finds and loads the programs that CALL PGM names. None is read outside the allowed folders. */
final class CalledPrograms {
  private final Mill mill;
  private final Map<List<Object>, Optional<Listing>> loaded = new HashMap<>();

  CalledPrograms(Mill mill) {
    this.mill = mill;
  }

  static boolean isSame(Path one, Path other) {
    return absolute(one).equals(absolute(other));
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  /** The program, or empty after reporting why there is none. */
  Optional<Listing> find(String name, Path caller) {
    return loaded.computeIfAbsent(
        List.of(name, Run.folderOf(caller)), key -> load(name, Run.folderOf(caller)));
  }

  private Optional<Listing> load(String name, Path callersFolder) {
    Run run = mill.run;
    Path home = Run.folderOf(run.path());
    Path root = Objects.requireNonNullElse(run.options().root(), home);
    boolean rooted = name.matches("(?i)(TNC:|[\\\\/]).*");
    Path base = rooted ? root : callersFolder;
    Optional<Path> found = locate(base, name.replaceFirst("(?i)^TNC:", "").split("[\\\\/]+"));
    String failure;
    if (found.isEmpty()) {
      failure =
          "was not found in "
              + absolute(base)
              + (rooted
                  ? ". Give the folder that stands for TNC:\\ with --root."
                  : ". Copy it there, or correct the name.");
    } else if (!absolute(found.get()).startsWith(absolute(home))
        && !absolute(found.get()).startsWith(absolute(root))) {
      failure = "lies outside the program's folder. Allow its folder with --root.";
    } else if (found.get().toString().toLowerCase(Locale.ROOT).endsWith(".i")) {
      mill.unsupportedMove("The DIN/ISO program " + name);
      return Optional.empty();
    } else {
      try {
        Path path = found.get().normalize();
        return Optional.of(
            new Listing(
                new Program(path.toString(), TextFile.read(path).text(), run.program().language()),
                path,
                run));
      } catch (IOException e) {
        failure = "is unreadable. " + e.getMessage();
      }
    }
    run.error(mill.place(), "program-not-found", "The called program " + name + " " + failure);
    return Optional.empty();
  }

  private static Optional<Path> locate(Path base, String[] steps) {
    Optional<Path> at = Optional.of(base);
    for (int i = 0; i < steps.length - 1; i++) {
      String step = steps[i];
      at =
          at.flatMap(
              folder ->
                  step.matches("\\.{0,2}")
                      ? Optional.of(folder.resolve(step))
                      : FileLookup.in(folder, step));
    }
    String file = steps.length == 0 ? "" : steps[steps.length - 1];
    return at.flatMap(
            folder -> FileLookup.in(folder, file + ".h").or(() -> FileLookup.in(folder, file)))
        .filter(Files::isRegularFile);
  }
}
