package org.swarf.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void diskThatFillsHalfWayLeavesTheOldFileAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("a.h"), "old");
    IOException failure =
        assertThrows(
            IOException.class,
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[200_000]);
                      assertEquals("old", Files.readString(file));
                      throw new IOException("No space left on device");
                    }));
    assertEquals("Cannot save " + file + ": the disk is full.", failure.getMessage());
    assertEquals("old", Files.readString(file));
    assertEquals(List.of("a.h"), List.of(folder.toFile().list()));
  }

  @Test
  void readOnlyFileIsRefusedEvenToAnAdministrator() throws IOException {
    Path file = Files.writeString(folder.resolve("a.h"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
    assertEquals(
        "Cannot save " + file + ": it is read-only.",
        assertThrows(IOException.class, () -> TextFile.create(file, "new")).getMessage());
    assertEquals("old", Files.readString(file));
  }

  @Test
  void linkAndPermissionsStay() throws IOException {
    Path file = Files.writeString(folder.resolve("a.h"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("b.h"), Path.of("a.h"));
    TextFile.create(link, "new");
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(file));
    assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void longestNameCanBeSaved() throws IOException {
    Path file = folder.resolve("a".repeat(253) + ".h");
    TextFile.create(file, "new");
    assertEquals("new", Files.readString(file));
  }
}
