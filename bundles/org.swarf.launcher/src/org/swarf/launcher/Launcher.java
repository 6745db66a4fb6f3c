package org.swarf.launcher;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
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
    Path product = Path.of(System.getProperty("swarf.product", "")).toAbsolutePath().normalize();
    try {
      Path data = UserFolder.path();
      WindowRequest request = WindowRequest.parse(List.of(arguments), data);
      request.tongue().ifPresent(Tongue::speak);
      run(prepare(new Installation(product), data), request.platformArguments(data));
    } catch (StartException e) {
      complain(e.getMessage());
    } catch (IOException | InvalidPathException e) {
      complain(e.toString());
    }
  }

  /** Readies the user's folder, and gives the installation to run. */
  private static Installation prepare(Installation installation, Path data) throws StartException {
    if (!installation.isComplete()) {
      throw new StartException(
          Phrase.of(
              "Files are missing from {0}. Unpack the whole archive again.",
              installation.folder()));
    }
    if (Installation.confusesFramework(data)) {
      throw new StartException(
          Phrase.of(
              "Swarf cannot keep your settings in {0}, as that path holds %, #, ? or a name that"
                  + " ends in !. Set SWARF_DATA to another folder.",
              data));
    }
    try {
      Path cache = installation.cacheIn(data);
      System.getProperties().putIfAbsent("osgi.configuration.area", cache.toString());
      if (System.getProperties().putIfAbsent("swarf.home", data.toString()) == null) {
        installation.copyExamplesTo(data);
      }
      return installation.runnable(cache);
    } catch (IOException e) {
      throw new StartException(
          Phrase.of(
              "Cannot write to {0}, where Swarf keeps your settings ({1}). Set SWARF_DATA to a"
                  + " folder of your own.",
              data, e.getMessage()));
    }
  }

  /** The framework gets a class loader of its own, so that it sees none of this class path. */
  private static void run(Installation installation, List<String> arguments)
      throws IOException, ReflectiveOperationException {
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {installation.equinoxLauncher().toUri().toURL()},
            ClassLoader.getPlatformClassLoader())) {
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
