package org.swarf.ui;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Switches between the light and the dark look. */
public final class Theme {
  private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();
  private static volatile boolean dark = Settings.isDark();

  private Theme() {}

  public static boolean isDark() {
    return dark;
  }

  public static void choose(boolean wantDark) {
    Settings.setDark(wantDark);
    dark = wantDark;
    apply();
  }

  /** Styles the window as the settings say. */
  public static void apply() {
    IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
    if (engine != null) {
      engine.setTheme(dark ? "org.swarf.ui.dark" : "org.swarf.ui.light", false);
    }
    LISTENERS.forEach(Runnable::run);
  }

  /** Runs a painter now and after each change, as long as a widget lives. */
  public static void follow(Widget widget, Runnable painter) {
    LISTENERS.add(painter);
    widget.addDisposeListener(event -> LISTENERS.remove(painter));
    painter.run();
  }
}
