package org.swarf.control;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds files the way a control does, whose file names have no letter case. */
public final class FileLookup {
  private FileLookup() {}

  /**
   * Whether a name counts from the control's root, and not from the folder of the file that has it.
   */
  public static boolean isRooted(String name) {
    return name.matches("(?i)(TNC:|[\\\\/]).*");
  }

  /** The file of a name as the control writes it, which may lack its extension. */
  public static Optional<Path> below(Path base, String name, String extension) {
    String[] steps = name.replaceFirst("(?i)^TNC:", "").split("[\\\\/]+");
    Optional<Path> at = Optional.of(base);
    for (int i = 0; i < steps.length - 1; i++) {
      String step = steps[i];
      at =
          at.flatMap(
              folder ->
                  step.matches("\\.{0,2}") ? Optional.of(folder.resolve(step)) : in(folder, step));
    }
    String file = steps.length == 0 ? "" : steps[steps.length - 1];
    return at.flatMap(folder -> in(folder, file + extension).or(() -> in(folder, file)))
        .filter(Files::isRegularFile);
  }

  /**
   * Whether a file that a program or a table names may be read: it lies in or below one of some
   * folders, of which any may be null. Links are followed, so none leads out.
   */
  public static boolean isWithin(Path file, Path... folders) {
    return Stream.of(folders).filter(Objects::nonNull).anyMatch(folder -> holds(folder, file));
  }

  private static boolean holds(Path folder, Path file) {
    try {
      return file.toRealPath().startsWith(folder.toRealPath());
    } catch (IOException e) {
      return false;
    }
  }

  /** The entry of a folder with a name in any letter case; an exact match wins. */
  public static Optional<Path> in(Path folder, String name) {
    try (Stream<Path> entries = Files.list(folder.toAbsolutePath())) {
      return entries
          .map(entry -> entry.getFileName().toString())
          .filter(name::equalsIgnoreCase)
          .min(
              Comparator.comparing((String found) -> !found.equals(name))
                  .thenComparing(Comparator.naturalOrder()))
          .map(folder::resolve);
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }
}
