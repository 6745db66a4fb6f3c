package org.swarf.classroom;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.swarf.control.Control;
import org.swarf.control.FileLookup;
import org.swarf.control.MachineSource;
import org.swarf.control.Options;
import org.swarf.control.ToolCrib;
import org.swarf.model.TextFile;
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

  /** The texts of a program's tools and machine, by the names that they would be found under. */
  public static Map<String, String> equipment(Control control, Path program, Options options)
      throws IOException {
    Map<String, String> files = new TreeMap<>();
    if (control instanceof ToolCrib crib) {
      Optional<Path> tools =
          Optional.ofNullable(options.tools())
              .or(() -> FileLookup.in(program.toAbsolutePath().getParent(), crib.toolFile()));
      if (tools.isPresent()) {
        files.put(crib.toolFile(), TextFile.read(tools.get()).text());
      }
    }
    MachineSource.find(program, options, control.family())
        .ifPresent(
            machine -> files.put(MachineSource.folderFile(control.family()), machine.text()));
    return files;
  }

  public static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
