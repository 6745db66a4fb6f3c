package org.swarf.ui.transfer;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.swarf.transfer.LineSettings;
import org.swarf.ui.Settings;

/** Where the control is, from one start to the next. */
record Remembered(boolean serial, String folder, LineSettings line) {
  static final int FORMAT = 1;

  private static IEclipsePreferences store() {
    return InstanceScope.INSTANCE.getNode("org.swarf.ui.transfer");
  }

  static Remembered load() {
    IEclipsePreferences store = store();
    LineSettings line = LineSettings.USUAL;
    try {
      line =
          new LineSettings(
              store.get("port", line.port()),
              store.getInt("baud", line.baud()),
              store.get("frame", line.frame()),
              LineSettings.Handshake.valueOf(store.get("handshake", line.handshake().name())),
              store.getInt("patience", line.patience()));
    } catch (IllegalArgumentException e) {
      ILog.of(Remembered.class).warn("The serial line's settings are not usable", e);
    }
    return new Remembered(store.getBoolean("serial", false), store.get("folder", ""), line);
  }

  void save() {
    IEclipsePreferences store = store();
    store.putBoolean("serial", serial);
    store.put("folder", folder);
    store.put("port", line.port());
    store.putInt("baud", line.baud());
    store.put("frame", line.frame());
    store.put("handshake", line.handshake().name());
    store.putInt("patience", line.patience());
    Settings.save(store, FORMAT);
  }
}
