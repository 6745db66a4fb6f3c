package org.swarf.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What Jazzer calls; {@code releng/fuzz} runs it. The property swarf.fuzz names the kind. */
public final class FuzzTarget {
  private static Pipeline pipeline;

  private FuzzTarget() {}

  /** Writes each kind's sound files into its corpus below a folder, and prints the kinds. */
  public static void main(String[] arguments) throws IOException {
    for (FileKind kind : FileKind.values()) {
      String name = kind.name().toLowerCase(Locale.ROOT);
      Path folder = Path.of(arguments[0], name);
      Path corpus = Files.createDirectories(folder.resolve("corpus"));
      List<String> seeds =
          new Pipeline(kind, Files.createDirectories(folder.resolve("files"))).seeds();
      for (int i = 0; i < seeds.size(); i++) {
        Files.writeString(corpus.resolve("seed-" + i), seeds.get(i));
      }
      Files.write(
          folder.resolve("words"),
          seeds.stream()
              .flatMap(seed -> Stream.of(seed.split("[^A-Za-z_.:$-]+")))
              .filter(word -> word.length() > 1 && word.length() < 30)
              .distinct()
              .map(word -> '"' + word + '"')
              .toList());
      System.out.println(name);
    }
  }

  public static void fuzzerInitialize() throws IOException {
    FileKind kind = FileKind.valueOf(System.getProperty("swarf.fuzz").toUpperCase(Locale.ROOT));
    pipeline = new Pipeline(kind, Path.of("files"));
    // Classes are instrumented as they load, which must not count as a hang of the first input.
    pipeline.run(Files.readAllBytes(Path.of("corpus", "seed-0")));
  }

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    pipeline.run(bytes);
  }
}
