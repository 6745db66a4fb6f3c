package org.swarf.model;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;
import org.swarf.text.Phrase;

/**
 * Replaces a file in one step. The content goes into a hidden draft beside the file, is forced to
 * the disk, and then takes the file's name. Whatever fails, and whenever the process dies, the name
 * holds either all of the old content or all of the new.
 */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;

  /** Makes the bytes of a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /**
   * Writes a file, keeping its permissions and the links to it. The exception's message names the
   * file and the cause.
   */
  public static void write(Path path, Content content) throws IOException {
    try {
      if (Files.isDirectory(path)) {
        throw new IOException(Phrase.of("it is a folder"));
      }
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        // A pipe or a device has no content to lose, and must stay what it is.
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
          content.writeTo(out);
        }
      } else {
        replace(linked(path.toAbsolutePath()), content);
      }
    } catch (IOException e) {
      throw new IOException(Phrase.of("Cannot save {0}: {1}.", path, reason(e)), e);
    }
  }

  private static Path linked(Path path) throws IOException {
    Path target = path;
    for (int i = 0; Files.isSymbolicLink(target); i++) {
      if (i == MOST_LINKS) {
        return target.toRealPath();
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void replace(Path target, Content content) throws IOException {
    PosixFileAttributes old =
        Files.exists(target) && posix(target) != null ? posix(target).readAttributes() : null;
    if (Files.exists(target) && isProtected(target)) {
      throw new IOException(Phrase.of("it is read-only"));
    }
    Path draft =
        target.resolveSibling(
            ".swarf-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (old != null) {
          inherit(posix(draft), old);
        }
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        channel.force(true);
      } catch (AccessDeniedException e) {
        throw new IOException(Phrase.of("its folder is read-only"), e);
      }
      FileMoves.replace(draft, target);
    } finally {
      draft.toFile().delete();
    }
  }

  /** An administrator may write anything, but a file that nobody may write is meant to stay. */
  public static boolean isProtected(Path file) throws IOException {
    return !Files.isWritable(file)
        || posix(file) != null
            && !PosixFilePermissions.toString(posix(file).readAttributes().permissions())
                .contains("w");
  }

  private static PosixFileAttributeView posix(Path path) {
    return Files.getFileAttributeView(path, PosixFileAttributeView.class);
  }

  /** Memory sticks and network shares refuse some of this, which is no reason not to save. */
  private static boolean inherit(PosixFileAttributeView draft, PosixFileAttributes old) {
    try {
      draft.setPermissions(old.permissions());
      draft.setGroup(old.group());
      draft.setOwner(old.owner());
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Why a file could not be read or written, as the end of a sentence. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return Phrase.of("there is no such file or folder");
    }
    if (e instanceof AccessDeniedException) {
      return Phrase.of("permission is denied");
    }
    String reason =
        e instanceof FileSystemException failure && failure.getReason() != null
            ? failure.getReason()
            : String.valueOf(e.getMessage());
    return reason.equals("No space left on device") ? Phrase.of("the disk is full") : reason;
  }
}
