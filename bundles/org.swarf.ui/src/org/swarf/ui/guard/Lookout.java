package org.swarf.ui.guard;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/**
 * Looks in the background whether a file has changed. It asks rather than waits to be told, since
 * network shares tell nothing, and it reports only a file that has stopped changing.
 */
final class Lookout {
  private volatile OnDisk.Stamp known;
  private volatile OnDisk.Stamp last;
  private volatile boolean looking;

  void know(OnDisk.Stamp stamp) {
    known = stamp;
  }

  /**
   * Gives the changed file, or nothing if it has gone, to a listener on the UI thread. The listener
   * answers whether it has taken the news.
   */
  void look(Path path, Predicate<Optional<OnDisk>> listener) {
    if (!looking) {
      looking = true;
      Display display = Display.getCurrent();
      Job.createSystem(
              "Looking at " + path, (ICoreRunnable) monitor -> look(path, listener, display))
          .schedule();
    }
  }

  private void look(Path path, Predicate<Optional<OnDisk>> listener, Display display) {
    OnDisk.Stamp now = OnDisk.Stamp.of(path);
    boolean steady = now.equals(last);
    last = now;
    if (!steady || now.equals(known) || display.isDisposed()) {
      looking = false;
      return;
    }
    Optional<OnDisk> found = read(path);
    display.asyncExec(
        () -> {
          try {
            if (listener.test(found)) {
              known = now;
            }
          } finally {
            looking = false;
          }
        });
  }

  private static Optional<OnDisk> read(Path path) {
    try {
      return Optional.of(OnDisk.read(path));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
