package org.swarf.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.swarf.ui.guard.DataFolder;

/**
 * The desktop's trash, laid out as freedesktop.org specifies, so that a file manager can restore.
 * Windows and macOS give nothing back from theirs to a program, so there it lies in the user's
 * folder.
 */
final class Trash {
  /** A file in the trash, its note there, and where it came from. */
  record Item(Path file, Path note, Path origin) {
    void restore() throws IOException {
      FileWork.requireFree(origin);
      FileWork.move(file, origin);
      Files.deleteIfExists(note);
    }
  }

  private Trash() {}

  private static Path folder() {
    String data = Objects.requireNonNullElse(System.getenv("XDG_DATA_HOME"), "");
    Path usual =
        !Platform.OS.isLinux()
            ? DataFolder.of("trash")
            : (data.startsWith("/")
                    ? Path.of(data)
                    : Path.of(System.getProperty("user.home"), ".local", "share"))
                .resolve("Trash");
    return Optional.ofNullable(System.getProperty("swarf.trash")).map(Path::of).orElse(usual);
  }

  static Item put(Path path) throws IOException {
    FileWork.requireUnprotected(path);
    Path files = DataFolder.create(folder().resolve("files"));
    Path notes = DataFolder.create(folder().resolve("info"));
    String name = path.getFileName().toString();
    for (int i = 2;
        Files.exists(files.resolve(name), LinkOption.NOFOLLOW_LINKS)
            || Files.exists(notes.resolve(name + ".trashinfo"));
        i++) {
      name = path.getFileName() + "." + i;
    }
    Item item = new Item(files.resolve(name), notes.resolve(name + ".trashinfo"), path);
    Files.writeString(
        item.note(),
        "[Trash Info]\nPath="
            + path.toUri().getRawPath().replaceFirst("/$", "")
            + "\nDeletionDate="
            + DateTimeFormatter.ofPattern("yyyy-MM-dd'T'HH:mm:ss", Locale.ROOT)
                .format(LocalDateTime.now())
            + "\n",
        StandardOpenOption.CREATE_NEW);
    try {
      FileWork.move(path, item.file());
    } finally {
      if (!Files.exists(item.file(), LinkOption.NOFOLLOW_LINKS)) {
        Files.delete(item.note());
      }
    }
    return item;
  }
}
