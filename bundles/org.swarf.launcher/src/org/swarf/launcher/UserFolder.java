package org.swarf.launcher;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** The folder in which Swarf keeps a user's settings, unsaved work and earlier versions. */
public final class UserFolder {
  private UserFolder() {}

  /** It need not exist yet. */
  public static Path path() {
    return of(System.getenv(), isWindows(), Path.of(System.getProperty("user.home")));
  }

  static Path of(Map<String, String> environment, boolean windows, Path home) {
    Path usual =
        windows
            ? named(environment, "APPDATA")
                .orElse(home.resolve("AppData").resolve("Roaming"))
                .resolve("Swarf")
            : named(environment, "XDG_CONFIG_HOME")
                .orElse(named(environment, "HOME").orElse(home).resolve(".config"))
                .resolve("swarf");
    return named(environment, "SWARF_DATA").orElse(usual).toAbsolutePath();
  }

  private static Optional<Path> named(Map<String, String> environment, String variable) {
    // Windows keeps the quotes of set NAME="value", and no name of a file has any there.
    return environment.entrySet().stream()
        .filter(entry -> entry.getKey().equalsIgnoreCase(variable))
        .map(entry -> entry.getValue().replaceFirst("^\"(.*)\"$", "$1"))
        .filter(value -> !value.isBlank())
        .findFirst()
        .map(Path::of);
  }

  static boolean isWindows() {
    return System.getProperty("os.name").startsWith("Windows");
  }
}
