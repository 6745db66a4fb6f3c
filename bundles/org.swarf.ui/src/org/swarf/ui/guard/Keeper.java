package org.swarf.ui.guard;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.swarf.ui.Work;

/** Writes an editor's unsaved work and its versions to the data folder, in order, on one thread. */
public final class Keeper {
  /** A text waits one more second for each so many characters, so that typing is not held up. */
  private static final int CHARACTERS_A_TICK = 4_000_000;

  private static final Executor WRITER = Executors.newSingleThreadExecutor(Work::daemon);

  private final String id = UUID.randomUUID() + ".txt";
  private final Consumer<String> complaint;
  private long revision;
  private int pause;

  /** What was last given to the writer; null while there is no unsaved work. */
  private Copy work;

  // The writer's own.
  private String written;
  private volatile boolean failing;

  Keeper(Consumer<String> complaint) {
    this.complaint = complaint;
  }

  /** Waits until everything is on the disk. */
  public static void finish() {
    CompletableFuture.runAsync(() -> {}, WRITER).join();
  }

  void keepUnsaved(
      FileGuard.Content content, Path file, OnDisk disk, String olderBase, String editor) {
    long now = content.revision();
    if (work != null && (--pause > 0 || now == revision && !failing)) {
      return;
    }
    CharSequence snapshot = content.snapshot();
    revision = now;
    pause = snapshot.length() / CHARACTERS_A_TICK;
    Path place = Recovery.ownFolder().resolve(id);
    Instant time = Instant.now();
    work = new Copy(place, file, Copy.Kind.UNSAVED, time, "", editor);
    Display display = Display.getCurrent();
    WRITER.execute(
        () -> {
          String text = snapshot.toString();
          if (!text.equals(written)) {
            String base =
                olderBase != null ? olderBase : disk == null ? "" : Copy.digest(disk.text());
            write(new Copy(place, file, Copy.Kind.UNSAVED, time, base, editor), text, display);
          }
        });
  }

  private void write(Copy copy, String text, Display display) {
    try {
      Recovery.lockOwnFolder();
      copy.write(text);
      written = text;
      failing = false;
    } catch (IOException e) {
      if (!failing && !display.isDisposed()) {
        display.asyncExec(() -> complaint.accept(e.getMessage()));
      }
      failing = true;
    }
  }

  /** Whether the work that was last given has reached the disk. */
  boolean isKept() {
    finish();
    return !failing;
  }

  /** The work has been saved, or undone. */
  void forget() {
    end(false);
  }

  /** The editor was closed. Work that the user did not save becomes a version. */
  void giveUp() {
    end(true);
  }

  private void end(boolean asVersion) {
    Copy last = work;
    work = null;
    if (last != null) {
      WRITER.execute(
          () -> {
            if (asVersion && written != null) {
              keep(last.file(), Copy.Kind.UNSAVED, last.time(), written);
            }
            written = null;
            last.place().toFile().delete();
          });
    }
  }

  static List<Copy> versionsOf(Path file) {
    finish();
    return Versions.ofUser().of(file);
  }

  static void keepLater(OnDisk file, Copy.Kind kind) {
    WRITER.execute(() -> keep(file, kind));
  }

  static void keepLater(Path file, Copy.Kind kind, Instant time, String text) {
    WRITER.execute(() -> keep(file, kind, time, text));
  }

  static void keep(OnDisk file, Copy.Kind kind) {
    keep(file.path(), kind, file.stamp().time(), file.text());
  }

  /** A full data folder must not keep the user from saving elsewhere. */
  private static void keep(Path file, Copy.Kind kind, Instant time, String text) {
    try {
      Versions.ofUser().keep(file, kind, time, text);
    } catch (IOException e) {
      ILog.of(Keeper.class).warn("No version of " + file + " could be kept", e);
    }
  }
}
