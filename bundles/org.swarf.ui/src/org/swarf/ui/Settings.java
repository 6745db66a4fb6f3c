package org.swarf.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Display;
import org.osgi.service.prefs.BackingStoreException;
import org.swarf.text.Tongue;

/** What the window remembers from one start to the next. */
public final class Settings {
  static final int FORMAT = 1;
  private static final int MOST_RECENT = 8;

  private Settings() {}

  private static IEclipsePreferences store() {
    return InstanceScope.INSTANCE.getNode(Workstation.BUNDLE);
  }

  public static List<Path> recentFiles() {
    return store().get("recent", "").lines().map(Path::of).filter(Files::isRegularFile).toList();
  }

  static void remember(Path file) {
    put(
        "recent",
        Stream.concat(Stream.of(file), recentFiles().stream())
            .distinct()
            .limit(MOST_RECENT)
            .map(Path::toString)
            .collect(Collectors.joining("\n")));
  }

  /** As the desktop is, until the user has chosen. */
  public static boolean isDark() {
    return store().get("theme", Display.isSystemDarkTheme() ? "dark" : "light").equals("dark");
  }

  static void setDark(boolean dark) {
    put("theme", dark ? "dark" : "light");
  }

  /** The start script hands this to the platform, whose menus are made before Swarf runs. */
  public static void setLanguage(Tongue tongue) {
    put("language", tongue.code());
  }

  private static void put(String key, String value) {
    store().put(key, value);
    save(store(), FORMAT);
  }

  /** Writes a bundle's preferences with their format, or with a later one that they have. */
  public static void save(IEclipsePreferences node, int format) {
    node.putInt("format", Math.max(format, node.getInt("format", format)));
    try {
      node.flush();
    } catch (BackingStoreException e) {
      ILog.of(Settings.class).warn("The settings could not be saved", e);
    }
  }
}
