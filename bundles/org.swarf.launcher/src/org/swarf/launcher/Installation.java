package org.swarf.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.UUID;
import java.util.stream.Stream;

/** The folder of the product, which is only ever read, and what a user gets of it as their own. */
record Installation(Path folder) {
  private static final String BUNDLES =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";
  private static final Duration UNUSED = Duration.ofDays(30);

  boolean isComplete() {
    return Files.isRegularFile(folder.resolve(BUNDLES))
        && Files.isDirectory(folder.resolve("plugins"));
  }

  Path equinoxLauncher() throws IOException {
    Path plugins = folder.resolve("plugins");
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(plugins, "org.eclipse.equinox.launcher_*.jar")) {
      for (Path jar : jars) {
        return jar;
      }
    }
    throw new NoSuchFileException(plugins.resolve("org.eclipse.equinox.launcher").toString());
  }

  /**
   * Where the framework keeps its caches. They hold paths and versions, so each installation has
   * its own, and those that have long been unused go.
   */
  Path cacheIn(Path data) throws IOException {
    String identity = folder.toAbsolutePath() + "\n" + Files.readString(folder.resolve(BUNDLES));
    String name = UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8)).toString();
    Path cache = Files.createDirectories(data.resolve("cache").resolve(name.substring(0, 8)));
    Files.setLastModifiedTime(cache, FileTime.from(Instant.now()));
    try (DirectoryStream<Path> all = Files.newDirectoryStream(cache.getParent(), "????????")) {
      for (Path other : all) {
        if (other.getFileName().toString().matches("[0-9a-f]+")
            && Files.getLastModifiedTime(other).toInstant().isBefore(Instant.now().minus(UNUSED))) {
          discard(other);
        }
      }
    }
    return cache;
  }

  private static void discard(Path cache) throws IOException {
    try (Stream<Path> all = Files.walk(cache)) {
      all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    }
  }

  /** Gives the user the examples that they lack, to change as they like. Theirs stay untouched. */
  void copyExamplesTo(Path data) throws IOException {
    if (Files.isDirectory(folder.resolve("examples"))) {
      copyMissing("examples", data);
    }
  }

  /** The framework takes paths for addresses, in which these signs have a meaning. */
  static boolean confusesFramework(Path folder) {
    return (folder + "/").matches("(?s).*([%#?]|![/\\\\]).*");
  }

  /** This one, or a copy in the cache if the framework cannot run from here. */
  Installation runnable(Path cache) throws IOException {
    if (!confusesFramework(folder)) {
      return this;
    }
    Path copy = cache.resolve("product");
    copyMissing("plugins", copy);
    copyMissing("configuration", copy);
    return new Installation(copy);
  }

  private void copyMissing(String part, Path to) throws IOException {
    try (Stream<Path> all = Files.walk(folder.resolve(part))) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(folder.relativize(file));
        if (!Files.exists(copy)) {
          // By way of the bytes, as a copy of the file would be read-only too.
          Path draft = Files.createDirectories(copy.getParent()).resolve("." + UUID.randomUUID());
          Files.write(draft, Files.readAllBytes(file));
          Files.move(draft, copy, StandardCopyOption.ATOMIC_MOVE);
        }
      }
    }
  }
}
