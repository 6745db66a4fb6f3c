package org.swarf.ui.guard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import org.swarf.model.TextFile;

/** A file as it was when it was last read or written. */
record OnDisk(Path path, TextFile content, Stamp stamp) {
  /** What can be learnt of a file without reading it. */
  record Stamp(Instant time, long size, Object identity) {
    static final Stamp MISSING = new Stamp(Instant.EPOCH, -1, null);

    static Stamp of(Path path) {
      try {
        BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
        return new Stamp(file.lastModifiedTime().toInstant(), file.size(), file.fileKey());
      } catch (IOException e) {
        return MISSING;
      }
    }
  }

  /** The stamp is taken first, so that a change during the reading is seen later. */
  static OnDisk read(Path path) throws IOException {
    Stamp stamp = Stamp.of(path);
    return new OnDisk(path, TextFile.read(path), stamp);
  }

  String text() {
    return content.text();
  }
}
