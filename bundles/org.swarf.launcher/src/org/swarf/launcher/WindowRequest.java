package org.swarf.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.swarf.text.Phrase;
import org.swarf.text.Tongue;

/** The files and folders to open, and the language; without one the system's is taken. */
record WindowRequest(Optional<Tongue> tongue, List<Path> paths) {
  private static final String SETTINGS =
      ".metadata/.plugins/org.eclipse.core.runtime/.settings/org.swarf.ui.prefs";

  static WindowRequest parse(List<String> arguments, Path data) throws StartException {
    Optional<Tongue> tongue = storedTongue(data);
    List<String> names = arguments;
    if (!arguments.isEmpty() && arguments.get(0).equals("--language")) {
      tongue = arguments.stream().skip(1).findFirst().flatMap(Tongue::of);
      if (tongue.isEmpty()) {
        throw new StartException(Phrase.of("--language takes en or de."));
      }
      names = arguments.subList(2, arguments.size());
    }
    List<Path> paths = new ArrayList<>();
    for (String name : names) {
      paths.add(existing(name));
    }
    return new WindowRequest(tongue, paths);
  }

  private static Path existing(String name) throws StartException {
    if (name.startsWith("-")) {
      throw new StartException(
          Phrase.of(
              "The window takes files and folders, and no option {0}. See swarf --help.", name));
    }
    String missing =
        Phrase.of("There is no file, folder or command '{0}'. See swarf --help.", name);
    try {
      if (name.isEmpty() || !Files.exists(Path.of(name))) {
        throw new StartException(missing);
      }
      return Path.of(name).toAbsolutePath();
    } catch (InvalidPathException e) {
      throw new StartException(missing);
    }
  }

  /** The platform makes its menus before Swarf can read its own settings. */
  private static Optional<Tongue> storedTongue(Path data) {
    try (InputStream in = Files.newInputStream(data.resolve(SETTINGS))) {
      Properties settings = new Properties();
      settings.load(in);
      return Tongue.of(settings.getProperty("language", ""));
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  List<String> platformArguments(Path data) {
    List<String> arguments = new ArrayList<>(List.of("-data", data.toString()));
    tongue.ifPresent(chosen -> arguments.addAll(List.of("-nl", chosen.code())));
    arguments.addAll(List.of("-clearPersistedState", "-persistState", "false", "-open"));
    paths.forEach(path -> arguments.add(path.toString()));
    return arguments;
  }
}
