package org.swarf.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.swarf.control.Control;
import org.swarf.engine.MotionEngine;
import org.swarf.station.Station;

/** The window's station, made of the services that are plugged in. */
public final class Workstation {
  public static final String BUNDLE = "org.swarf.ui";

  private static Station station;

  private Workstation() {}

  public static synchronized Station station() {
    if (station == null) {
      station = new Station(services(Control.class), services(MotionEngine.class).get(0));
    }
    return station;
  }

  private static <T> List<T> services(Class<T> type) {
    BundleContext context = FrameworkUtil.getBundle(Workstation.class).getBundleContext();
    try {
      return context.getServiceReferences(type, null).stream().map(context::getService).toList();
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The folder of the example programs, if the start script has named one. */
  public static Optional<Path> examples() {
    return Optional.ofNullable(System.getProperty("swarf.home"))
        .map(home -> Path.of(home, "examples"))
        .filter(Files::isDirectory);
  }
}
