package org.swarf.ui.guard;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32C;
import org.swarf.model.AtomicFile;
import org.swarf.text.Phrase;

/**
 * A text kept in the data folder: an earlier version, or unsaved work. Its file is UTF-8, with
 * lines of {@code name=value}, an empty line, and then the text, so that any editor can rescue it.
 *
 * @param place where the copy is
 * @param file what it is a copy of
 * @param base for unsaved work, the {@link #digest} of the saved text it began from; else empty
 * @param editor the id of the editor that it came from
 */
public record Copy(Path place, Path file, Kind kind, Instant time, String base, String editor) {
  private static final int FORMAT = 1;

  /** How a text came to be kept. */
  public enum Kind {
    /** It was in the file. */
    SAVED,
    /** Another program wrote it, and the user saved over it. */
    OVERWRITTEN,
    /** It was in an editor, and never saved. */
    UNSAVED;

    String title() {
      return switch (this) {
        case SAVED -> Phrase.of("Saved");
        case OVERWRITTEN -> Phrase.of("From another program");
        case UNSAVED -> Phrase.of("Never saved");
      };
    }
  }

  /** Reads the head of a copy. Refuses one that is damaged or of a later format. */
  public static Copy read(Path place) throws IOException {
    Map<String, String> head = new HashMap<>();
    try (BufferedReader in = Files.newBufferedReader(place)) {
      for (String line = in.readLine(); line != null && !line.isEmpty(); line = in.readLine()) {
        String[] parts = line.split("=", 2);
        head.put(parts[0], parts[parts.length - 1]);
      }
      int format = Integer.parseInt(head.get("format"));
      if (format > FORMAT) {
        throw new IOException(
            Phrase.of("{0} has format {1}, and needs a newer Swarf.", place, format));
      }
      return new Copy(
          place,
          Path.of(URI.create(head.getOrDefault("file", ""))),
          Kind.valueOf(head.getOrDefault("kind", "").toUpperCase(Locale.ROOT)),
          Instant.parse(head.getOrDefault("time", "")),
          head.getOrDefault("base", ""),
          head.getOrDefault("editor", ""));
    } catch (IllegalArgumentException | DateTimeException | FileSystemNotFoundException e) {
      throw new IOException(Phrase.of("{0} is damaged.", place), e);
    }
  }

  /** The text that was kept. */
  public String text() throws IOException {
    String all = Files.readString(place);
    return all.substring(all.indexOf("\n\n") + 2);
  }

  void write(String text) throws IOException {
    String head =
        "format=%s\nfile=%s\nkind=%s\ntime=%s\nbase=%s\neditor=%s\n\n"
            .formatted(
                FORMAT, file.toUri(), kind.name().toLowerCase(Locale.ROOT), time, base, editor);
    DataFolder.create(place.getParent());
    AtomicFile.write(
        place,
        out -> {
          out.write(head.getBytes(StandardCharsets.UTF_8));
          out.write(text.getBytes(StandardCharsets.UTF_8));
        });
  }

  /** The time, as the user's clock showed it. */
  String when() {
    return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT)
        .format(time.atZone(ZoneId.systemDefault()));
  }

  /** A short name for a text, which tells it from an edited one. */
  static String digest(String text) {
    CRC32C sum = new CRC32C();
    sum.update(text.getBytes(StandardCharsets.UTF_8));
    return Long.toHexString(sum.getValue() << 32 | text.hashCode() & 0xffffffffL);
  }
}
