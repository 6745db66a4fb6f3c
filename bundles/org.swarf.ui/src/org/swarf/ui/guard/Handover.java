package org.swarf.ui.guard;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.swarf.model.TextFile;

/**
 * Lets a second start give its files to the window that is running. The window holds a lock on a
 * folder that only its user can enter; the second start leaves a list of files there, and waits
 * until the window has taken it. No port is opened.
 */
public final class Handover implements AutoCloseable {
  private static final String HEAD = "format=1\n";
  private static final Duration PAUSE = Duration.ofMillis(150);

  private final Path folder;
  private volatile FileChannel lock;
  private volatile boolean closed;

  public Handover(Path folder) {
    this.folder = folder;
  }

  /** For this user and screen: a window on another screen is of no use to them. */
  public static Handover ofUser() {
    String screen = System.getenv("DISPLAY") + " " + System.getenv("WAYLAND_DISPLAY");
    return new Handover(DataFolder.of("windows").resolve(Copy.digest(screen)));
  }

  /**
   * Whether a running window has taken the files. If there is none, or it does not answer in time,
   * the caller opens its own.
   */
  public boolean offer(List<Path> files, Duration patience) {
    Path request = folder.resolve(System.currentTimeMillis() + "-" + UUID.randomUUID());
    try {
      if (becomesTheWindow()) {
        return false;
      }
      TextFile.create(
          request,
          files.stream()
              .map(file -> file.toUri() + "\n")
              .collect(Collectors.joining("", HEAD, "")));
      long end = System.nanoTime() + patience.toNanos();
      while (Files.exists(request) && System.nanoTime() < end && !becomesTheWindow()) {
        LockSupport.parkNanos(PAUSE.toNanos());
      }
      // Whoever deletes the request opens its files.
      return !Files.deleteIfExists(request);
    } catch (IOException e) {
      ILog.of(Handover.class).warn("Cannot look for a running window", e);
      return false;
    }
  }

  private synchronized boolean becomesTheWindow() throws IOException {
    if (lock == null && !closed) {
      lock = DataFolder.lock(folder).orElse(null);
    }
    return lock != null;
  }

  /** From now on, gives the files of each later start to a receiver, on a thread of its own. */
  public void listen(Consumer<List<Path>> receiver) {
    Thread thread =
        new Thread(
            () -> {
              while (!closed && lock != null) {
                DataFolder.list(folder).forEach(request -> take(request, receiver));
                LockSupport.parkNanos(PAUSE.toNanos());
              }
            },
            "Later starts");
    thread.setDaemon(true);
    thread.start();
  }

  /** A request of another format stays, so that its sender opens a window of its own. */
  private static boolean take(Path request, Consumer<List<Path>> receiver) {
    try {
      String text = Files.readString(request);
      if (!text.startsWith(HEAD)) {
        return false;
      }
      List<Path> files = text.lines().skip(1).map(URI::create).map(Path::of).toList();
      Files.delete(request);
      receiver.accept(files);
      return true;
    } catch (IOException | IllegalArgumentException | FileSystemNotFoundException e) {
      return false;
    }
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    if (lock != null) {
      lock.close();
    }
  }
}
