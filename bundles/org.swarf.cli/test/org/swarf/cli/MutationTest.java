package org.swarf.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Damaged files through the whole {@link Pipeline}: no exception, no NaN and no hang. */
class MutationTest {
  private static final Duration HANG = Duration.ofSeconds(60);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(FileKind.class)
  void damagedFileGivesAResultOrAMessage(FileKind kind) throws IOException {
    Pipeline pipeline = new Pipeline(kind, folder);
    for (String command : kind.commands) {
      assertEquals(0, pipeline.command(command), "The sound file fails: " + pipeline.err);
    }
    Mutations mutations = new Mutations(pipeline.seeds(), 9);
    for (int i = 0; i < (kind.isProgram() ? 60 : 15); i++) {
      survive(pipeline, mutations.next());
    }
  }

  /** Each is named after its kind and the fault that it once showed. */
  @TestFactory
  Stream<DynamicTest> inputsThatOnceFailed() throws IOException {
    return Files.list(Pipeline.SAMPLES.resolve("found"))
        .sorted()
        .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> replay(file)));
  }

  private void replay(Path file) throws IOException {
    String kind = file.getFileName().toString().split("-")[0].toUpperCase(Locale.ROOT);
    survive(new Pipeline(FileKind.valueOf(kind), folder), Files.readAllBytes(file));
  }

  private static void survive(Pipeline pipeline, byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    assertTimeoutPreemptively(
        HANG, () -> assertDoesNotThrow(() -> pipeline.run(bytes), text), text);
  }
}
