package org.swarf.classroom;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.swarf.control.Control;
import org.swarf.control.FileLookup;
import org.swarf.control.ToolCrib;
import org.swarf.text.Phrase;

/** Writes the folders of exercises and lessons. */
public final class Folders {
  private Folders() {}

  /**
   * Writes files in their order into a folder that is new or empty. A failure leaves none of them.
   */
  public static void create(Path folder, Map<String, byte[]> files) throws IOException {
    if (!isFree(folder)) {
      throw new IOException(
          Phrase.of("{0} is there already, and is no empty folder. Choose a new one.", folder));
    }
    try {
      Files.createDirectories(folder);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Files.write(folder.resolve(file.getKey()), file.getValue());
      }
    } catch (IOException e) {
      discard(folder, files.keySet());
      throw new IOException(
          Phrase.of(
              "Cannot write into {0}: {1}",
              folder,
              e instanceof AccessDeniedException
                  ? Phrase.of("permission is denied.")
                  : e.getMessage()),
          e);
    }
  }

  public static boolean isFree(Path folder) {
    String[] names = folder.toFile().list();
    return names == null ? !Files.exists(folder) : names.length == 0;
  }

  /**
   * A folder among the system's temporary files, which goes when Swarf ends unless more is put
   * there.
   */
  public static Path scratch(Map<String, byte[]> files) throws IOException {
    Path folder = Files.createTempDirectory("swarf-");
    folder.toFile().deleteOnExit();
    create(folder, files);
    files.keySet().forEach(name -> folder.resolve(name).toFile().deleteOnExit());
    return folder;
  }

  private static void discard(Path folder, Collection<String> names) {
    names.forEach(name -> folder.resolve(name).toFile().delete());
    folder.toFile().delete();
  }

  /** The files that a program takes its tools and its machine from, by their names. */
  public static Map<String, Path> equipment(Control control, Path program) {
    Map<String, Path> files = new TreeMap<>();
    if (control instanceof ToolCrib crib) {
      FileLookup.in(program.toAbsolutePath().getParent(), crib.toolFile())
          .ifPresent(file -> files.put(crib.toolFile(), file));
    }
    return files;
  }

  public static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
