package org.swarf.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Windows does differently; on other systems these pass more easily. */
class FileMovesTest {
  @TempDir Path folder;

  @Test
  void aNameCanChangeItsLetterCaseAlone() throws IOException {
    FileMoves.rename(Files.writeString(folder.resolve("part.h"), ""), folder.resolve("PART.H"));
    assertEquals(List.of("PART.H"), List.of(folder.toFile().list()));
  }

  @Test
  void anotherNameOfTheSameFileIsTakenToo() throws IOException {
    Path file = Files.writeString(folder.resolve("a.h"), "");
    Path link = Files.createLink(folder.resolve("b.h"), file);
    assertThrows(IOException.class, () -> FileMoves.rename(file, link));
    assertEquals(Set.of("a.h", "b.h"), Set.of(folder.toFile().list()));
  }

  @Test
  void aFileIsReplacedOnceItsReaderLetsGo() throws IOException {
    Path file = Files.writeString(folder.resolve("a.h"), "old");
    InputStream reader = new FileInputStream(file.toFile());
    CompletableFuture<Void> closed =
        CompletableFuture.runAsync(
            () -> {
              try {
                reader.close();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            },
            CompletableFuture.delayedExecutor(150, TimeUnit.MILLISECONDS));
    FileMoves.replace(Files.writeString(folder.resolve("draft"), "new"), file);
    closed.join();
    assertEquals("new", Files.readString(file));
  }
}
