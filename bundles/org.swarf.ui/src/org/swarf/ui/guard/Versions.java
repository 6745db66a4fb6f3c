package org.swarf.ui.guard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.ILog;

/** The earlier versions of users' files: a folder for each file, with numbered copies. */
public final class Versions {
  private static final int MOST_OF_A_FILE = 50;
  private static final long MOST_BYTES = 1_000_000_000;

  private final Path folder;
  private final long mostBytes;

  /** Versions in a folder, of which the oldest go once they take more than so many bytes. */
  public Versions(Path folder, long mostBytes) {
    this.folder = folder;
    this.mostBytes = mostBytes;
  }

  /** Those in the user's data folder. */
  public static Versions ofUser() {
    return new Versions(DataFolder.of("versions"), MOST_BYTES);
  }

  private Path shelf(Path file) {
    return folder.resolve(Copy.digest(file.toString()));
  }

  /** The versions of a file that this Swarf can read, the one that was kept last first. */
  public List<Copy> of(Path file) {
    List<Copy> copies = new ArrayList<>();
    for (Path place : DataFolder.list(shelf(file))) {
      try {
        copies.add(0, Copy.read(place));
      } catch (IOException e) {
        ILog.of(Versions.class).warn(e.getMessage());
      }
    }
    return copies;
  }

  /** Keeps a text, unless it is the one that was kept last. */
  public void keep(Path file, Copy.Kind kind, Instant time, String text) throws IOException {
    synchronized (Versions.class) {
      List<Copy> kept = of(file);
      if (!kept.isEmpty() && kept.get(0).text().equals(text)) {
        return;
      }
      // The numbers rise even if the clock is set back.
      long number = System.currentTimeMillis();
      for (Path other : DataFolder.list(shelf(file))) {
        String digits = other.getFileName().toString().replace(".txt", "");
        number = digits.matches("\\d{15}") ? Math.max(number, Long.parseLong(digits) + 1) : number;
      }
      new Copy(place(file, number), file, kind, time, "", "").write(text);
      for (Copy old : kept.subList(Math.min(kept.size(), MOST_OF_A_FILE - 1), kept.size())) {
        Files.deleteIfExists(old.place());
      }
      makeRoom();
    }
  }

  private Path place(Path file, long number) {
    return shelf(file).resolve(String.format(Locale.ROOT, "%015d.txt", number));
  }

  /** A file's share is a quarter, so that one CAM program does not push out all others. */
  private void makeRoom() throws IOException {
    List<Path> all = new ArrayList<>();
    for (Path shelf : DataFolder.list(folder)) {
      all.addAll(newest(DataFolder.list(shelf), mostBytes / 4));
    }
    newest(all, mostBytes);
  }

  /** Deletes the copies that do not fit, but never the newest. Gives the others. */
  private static List<Path> newest(List<Path> copies, long room) throws IOException {
    List<Path> left = new ArrayList<>();
    long bytes = 0;
    for (Path copy :
        copies.stream().sorted(Comparator.comparing(Path::getFileName).reversed()).toList()) {
      bytes += copy.toFile().length();
      if (bytes <= room || left.isEmpty()) {
        left.add(copy);
      } else {
        Files.deleteIfExists(copy);
      }
    }
    return left;
  }
}
