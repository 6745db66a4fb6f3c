package org.swarf.control;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds files the way a control does, whose file names have no letter case. */
public final class FileLookup {
  private FileLookup() {}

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
