package org.swarf.mill;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.swarf.control.FileLookup;
import org.swarf.control.Run;
import org.swarf.model.Program;
import org.swarf.model.TextFile;
import org.swarf.text.Phrase;

/**
 * Finds the files that a program names, and loads those that are programs. None is read outside the
 * allowed folders.
 */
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
    return loaded.computeIfAbsent(List.of(name, Run.folderOf(caller)), key -> load(name, caller));
  }

  private Optional<Listing> load(String name, Path caller) {
    Optional<Path> found = file(name, ".h", caller).or(() -> file(name, ".i", caller));
    String failure = whyNot(name, ".h", caller);
    if (found.isPresent()) {
      try {
        String file = found.get().toString();
        String text = TextFile.read(found.get()).text();
        Program program = new Program(file, text, Itnc530.languageOf(file, text));
        return Optional.of(new Listing(program, found.get(), mill.run));
      } catch (IOException e) {
        failure = Phrase.of("is unreadable. {0}", e.getMessage());
      }
    }
    mill.run.error(
        mill.place(), "program-not-found", Phrase.of("The called program {0} {1}", name, failure));
    return Optional.empty();
  }

  /** The file of a name with or without its extension, if it lies in an allowed folder. */
  Optional<Path> file(String name, String extension, Path caller) {
    return locate(name, extension, caller)
        .filter(
            found -> FileLookup.isWithin(found.normalize(), Run.folderOf(mill.run.path()), root()))
        .map(Path::normalize);
  }

  /** Ends a sentence about a file that {@link #file} does not give, and adds the remedy. */
  String whyNot(String name, String extension, Path caller) {
    if (locate(name, extension, caller).isPresent()) {
      return Phrase.of("lies outside the program's folder. Allow its folder with --root.");
    }
    return FileLookup.isRooted(name)
        ? Phrase.of(
            "was not found in {0}. Give the folder that stands for TNC:\\ with --root.",
            absolute(base(name, caller)))
        : Phrase.of(
            "was not found in {0}. Copy it there, or correct the name.",
            absolute(base(name, caller)));
  }

  private Path root() {
    return Objects.requireNonNullElse(mill.run.options().root(), Run.folderOf(mill.run.path()));
  }

  private Path base(String name, Path caller) {
    return FileLookup.isRooted(name) ? root() : Run.folderOf(caller);
  }

  private Optional<Path> locate(String name, String extension, Path caller) {
    return FileLookup.below(base(name, caller), name, extension);
  }
}
