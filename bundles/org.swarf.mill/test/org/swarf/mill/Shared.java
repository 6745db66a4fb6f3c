package org.swarf.mill;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The reference material beside the checkout. A test that needs it is skipped where it is absent.
 */
final class Shared {
  private Shared() {}

  static Path path(String name) {
    Path path = Path.of(System.getProperty("swarf.home"), "..", "shared", name).normalize();
    assumeTrue(Files.exists(path), "No reference material at " + path);
    return path;
  }

  static List<Path> files(String folder) throws IOException {
    try (Stream<Path> all = Files.walk(path(folder))) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
