package org.swarf.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.ui.guard.Copy;
import org.swarf.ui.guard.Handover;
import org.swarf.ui.guard.Versions;

/** What the window keeps in the user's data folder. */
class DataFolderTest {
  private static final String FORMAT_1 =
      """
      format=1
      file=file:///parts/Geh%C3%A4use%201.h
      kind=unsaved
      time=2026-03-01T10:15:30Z
      base=1f
      editor=org.swarf.ui.editor

      L X1

      L X2\
      """;

  @TempDir Path folder;

  @Test
  void copyOfFormat1IsReadAndALaterOneRefused() throws IOException {
    Path place = Files.writeString(folder.resolve("1.txt"), FORMAT_1);
    Copy copy = Copy.read(place);
    assertEquals("file:///parts/Geh%C3%A4use%201.h", copy.file().toUri().toString());
    assertEquals(Instant.parse("2026-03-01T10:15:30Z"), copy.time());
    assertEquals("L X1\n\nL X2", copy.text());
    Files.writeString(place, FORMAT_1.replace("format=1", "format=2"));
    assertTrue(assertThrows(IOException.class, () -> Copy.read(place)).getMessage().contains("2"));
  }

  @Test
  void fiftyVersionsStayAndALargeFileDoesNotPushOutTheOthers() throws IOException {
    Versions versions = new Versions(folder.resolve("versions"), 100_000);
    Path small = folder.resolve("small.h");
    Path large = folder.resolve("large.h");
    for (int i = 1; i <= 52; i++) {
      versions.keep(small, Copy.Kind.SAVED, Instant.EPOCH, "L X" + i);
    }
    for (int i = 0; i < 10; i++) {
      versions.keep(large, Copy.Kind.SAVED, Instant.EPOCH, i + "x".repeat(10_000));
    }
    assertEquals(50, versions.of(small).size());
    assertEquals("L X52", versions.of(small).get(0).text());
    assertEquals("L X3", versions.of(small).get(49).text());
    assertEquals(2, versions.of(large).size());
    assertEquals('9', versions.of(large).get(0).text().charAt(0));
  }

  @Test
  void secondStartHandsOverOnlyToAWindowThatAnswers() throws Exception {
    Path inbox = folder.resolve("window");
    List<Path> files = List.of(folder.resolve("a b.h"), folder.resolve("line\nbreak.h"));
    CompletableFuture<List<Path>> received = new CompletableFuture<>();
    try (Handover first = new Handover(inbox);
        Handover second = new Handover(inbox)) {
      assertFalse(first.offer(List.of(), Duration.ofSeconds(20)));
      assertEquals(
          "rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(inbox)));
      assertFalse(second.offer(List.of(folder), Duration.ofMillis(100)));
      first.listen(received::complete);
      assertTrue(second.offer(files, Duration.ofSeconds(20)));
      assertEquals(files, received.get(20, TimeUnit.SECONDS));
    }
  }
}
