package org.swarf.model;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Gives files other names, with the same outcome on every system. */
public final class FileMoves {
  private static final int MOST_ATTEMPTS = 10;
  private static final Duration PAUSE = Duration.ofMillis(100);

  private FileMoves() {}

  /**
   * In one step. Windows moves no file that is open, as a new one is for a moment in a virus
   * scanner.
   */
  public static void replace(Path draft, Path target) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        Files.move(
            draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        return;
      } catch (FileSystemException e) {
        if (target.getFileSystem().supportedFileAttributeViews().contains("posix")
            || attempt == MOST_ATTEMPTS) {
          throw e;
        }
        LockSupport.parkNanos(PAUSE.toNanos());
      }
    }
  }

  /**
   * Renames a file or a folder, and overwrites nothing. Where names have no letter case, a plain
   * move would leave part.h as it is when asked for PART.H.
   */
  public static void rename(Path from, Path to) throws IOException {
    if (!Files.exists(to) || !Files.isSameFile(from, to)) {
      Files.move(from, to);
      return;
    }
    Path aside = Files.move(from, from.resolveSibling(from.getFileName() + ".swarf-renamed"));
    try {
      if (Files.exists(to)) {
        throw new FileAlreadyExistsException(to.toString());
      }
      Files.move(aside, to);
    } catch (IOException e) {
      Files.move(aside, from);
      throw e;
    }
  }
}
