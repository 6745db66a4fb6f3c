package org.swarf.ui.guard;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;

/** The user's own folder, in which the window keeps what no other user may read or write. */
public final class DataFolder {
  private DataFolder() {}

  /** A folder within it, which need not exist yet. */
  public static Path of(String name) {
    return new File(Platform.getInstanceLocation().getURL().getFile()).toPath().resolve(name);
  }

  /** Makes a folder, and those above it, for this user alone. */
  public static Path create(Path folder) throws IOException {
    return folder.getFileSystem().supportedFileAttributeViews().contains("posix")
        ? Files.createDirectories(
            folder,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
        : Files.createDirectories(folder);
  }

  /** The entries of a folder by name, without drafts and locks; none if it is not there. */
  static List<Path> list(Path folder) {
    String[] names = folder.toFile().list();
    return Stream.of(names == null ? new String[0] : names)
        .filter(name -> !name.startsWith("."))
        .sorted()
        .map(folder::resolve)
        .toList();
  }

  /**
   * Takes a folder until the channel is closed or the process ends, however it ends. Empty if
   * another has it.
   */
  static Optional<FileChannel> lock(Path folder) throws IOException {
    FileChannel channel =
        FileChannel.open(
            create(folder).resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    boolean taken = false;
    try {
      taken = channel.tryLock() != null;
      return taken ? Optional.of(channel) : Optional.empty();
    } catch (OverlappingFileLockException e) {
      return Optional.empty();
    } finally {
      if (!taken) {
        channel.close();
      }
    }
  }
}
