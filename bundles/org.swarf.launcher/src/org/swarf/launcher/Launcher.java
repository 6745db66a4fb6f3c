package org.swarf.launcher;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JOptionPane;
import org.swarf.text.Phrase;
import org.swarf.text.Tongue;

/**
 * Opens the window for every system's start script. The property swarf.product names the product's
 * folder. A checkout also sets swarf.home, and so works on its own examples.
 */
public final class Launcher {
  private static final int BAD_USAGE = 2;

  private Launcher() {}

  public static void main(String[] arguments) throws ReflectiveOperationException {
    Installation installation = new Installation(Path.of(System.getProperty("swarf.product", "")));
    try {
      Path data = UserFolder.path();
      WindowRequest request = WindowRequest.parse(List.of(arguments), data);
      request.tongue().ifPresent(Tongue::speak);
      Path equinox = equinoxOf(installation);
      List<String> all = new ArrayList<>(prepare(installation, data));
      all.addAll(request.platformArguments(data));
      run(equinox, all);
    } catch (StartException e) {
      complain(e.getMessage());
    } catch (IOException e) {
      complain(e.toString());
    }
  }

  private static Path equinoxOf(Installation installation) throws StartException {
    // Java's addresses of the files in a jar end the jar's name at the first "!/".
    if ((installation.folder().toUri() + "/").contains("!/")) {
      throw new StartException(
          Phrase.of(
              "Java cannot run from a folder whose name ends in '!'. Rename it: {0}",
              installation.folder()));
    }
    try {
      return installation.equinoxLauncher();
    } catch (IOException e) {
      throw new StartException(
          Phrase.of(
              "Files are missing from {0}. Unpack the whole archive again.",
              installation.folder()));
    }
  }

  /** Readies the user's folder, and gives the arguments that send the framework there. */
  private static List<String> prepare(Installation installation, Path data) throws StartException {
    try {
      Files.createDirectories(data);
      if (System.getProperty("swarf.home") == null) {
        installation.copyExamplesTo(data);
        System.setProperty("swarf.home", data.toString());
      }
      return System.getProperty("osgi.configuration.area") != null
          ? List.of()
          : List.of("-configuration", installation.cacheIn(data).toString());
    } catch (IOException e) {
      throw new StartException(
          Phrase.of(
              "Cannot write to {0}, where Swarf keeps your settings ({1}). Set SWARF_DATA to a"
                  + " folder of your own.",
              data, e.getMessage()));
    }
  }

  /** The framework gets a class loader of its own, so that it sees none of this class path. */
  private static void run(Path equinox, List<String> arguments)
      throws IOException, ReflectiveOperationException {
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {equinox.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
      Thread.currentThread().setContextClassLoader(loader);
      loader
          .loadClass("org.eclipse.equinox.launcher.Main")
          .getMethod("main", String[].class)
          .invoke(null, (Object) arguments.toArray(String[]::new));
    }
  }

  /** On Windows the window has no console to say it in. */
  private static void complain(String message) {
    System.err.println("swarf: " + message);
    if (UserFolder.isWindows()) {
      System.setProperty("java.awt.headless", "false");
      JOptionPane.showMessageDialog(null, message, "Swarf", JOptionPane.ERROR_MESSAGE);
    }
    System.exit(BAD_USAGE);
  }
}
