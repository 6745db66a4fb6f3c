package org.swarf.transfer;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.swarf.model.AtomicFile;
import org.swarf.model.Excerpt;
import org.swarf.text.Phrase;

/**
 * The tools and machines in and below a folder, and the window's settings, as one ZIP archive.
 *
 * @param data the user's own folder, in which the window keeps its settings
 */
public record Backup(Path folder, Path data) {
  public static final int FORMAT = 1;

  private static final String MARK = "swarf-backup.txt";
  private static final String FILES = "folder/";
  private static final String SETTINGS = "settings/";
  private static final int MOST_BYTES = 256 << 20;
  private static final Pattern KEPT =
      Pattern.compile("(?i).*\\.(t|tch|pr|cdt|machine|fixture)|tools\\.csv|[wt]mat\\.tab");
  private static final Pattern PREFERENCES = Pattern.compile("org\\.swarf\\.[\\w.]+\\.prefs");

  private Path settings() {
    return data.resolve(".metadata/.plugins/org.eclipse.core.runtime/.settings");
  }

  /** Gives the names of what the archive holds. */
  public List<String> write(Path archive) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IOException(
          Phrase.of("There is no folder {0}. If it is on the network, connect it first.", folder));
    }
    Map<String, Path> entries = new TreeMap<>();
    gather(folder, KEPT, FILES, entries);
    if (Files.isDirectory(settings())) {
      gather(settings(), PREFERENCES, SETTINGS, entries);
    }
    if (entries.isEmpty()) {
      throw new IOException(
          Phrase.of("There are no tools or machines in {0}, and no settings.", folder));
    }
    AtomicFile.write(
        archive,
        out -> {
          ZipOutputStream zip = new ZipOutputStream(out);
          zip.putNextEntry(new ZipEntry(MARK));
          zip.write(("format = " + FORMAT + "\n").getBytes(StandardCharsets.UTF_8));
          for (Map.Entry<String, Path> entry : entries.entrySet()) {
            zip.putNextEntry(new ZipEntry(entry.getKey()));
            Files.copy(entry.getValue(), zip);
          }
          zip.finish();
        });
    return List.copyOf(entries.keySet());
  }

  private static void gather(Path from, Pattern wanted, String prefix, Map<String, Path> into)
      throws IOException {
    Path real = from.toRealPath();
    try (Stream<Path> all = Files.walk(real)) {
      all.filter(
              file ->
                  Files.isRegularFile(file)
                      && wanted.matcher(file.getFileName().toString()).matches())
          .forEach(
              file -> into.put(prefix + real.relativize(file).toString().replace('\\', '/'), file));
    } catch (UncheckedIOException e) {
      throw new IOException(
          Phrase.of(
              "Cannot read {0}: {1}.", e.getCause().getMessage(), AtomicFile.reason(e.getCause())),
          e);
    }
  }

  /** What restoring an archive would write. It takes only what a backup can hold. */
  public Delivery restoring(Path archive) throws IOException {
    List<Parcel> files = new ArrayList<>();
    List<Parcel> preferences = new ArrayList<>();
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      requireFormat(zip);
      int room = MOST_BYTES;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory() && !entry.getName().equals(MARK)) {
          Parcel parcel = new Parcel(placeOf(entry.getName()), content(zip, entry, room));
          room -= parcel.bytes().length;
          (entry.getName().startsWith(FILES) ? files : preferences).add(parcel);
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(
          Phrase.of(
              "Cannot restore {0}: {1}.",
              archive,
              e instanceof IOException failure ? AtomicFile.reason(failure) : e.getMessage()),
          e);
    }
    List<Delivery.Item> items = new ArrayList<>(Delivery.plan(files, folder).items());
    if (!preferences.isEmpty()) {
      items.addAll(Delivery.plan(preferences, Files.createDirectories(settings())).items());
    }
    return new Delivery(items);
  }

  private static byte[] content(ZipFile zip, ZipEntry entry, int room) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes(room);
      if (in.read() >= 0) {
        throw new IOException(Phrase.of("it holds more than 256 MB"));
      }
      CRC32 sum = new CRC32();
      sum.update(bytes);
      if (sum.getValue() != entry.getCrc()) {
        throw new IOException(Phrase.of("{0} in it is damaged", Excerpt.of(entry.getName())));
      }
      return bytes;
    }
  }

  private static void requireFormat(ZipFile zip) throws IOException {
    ZipEntry mark = zip.getEntry(MARK);
    Matcher format =
        Pattern.compile("format = (\\d{1,9})")
            .matcher(
                mark == null
                    ? ""
                    : new String(content(zip, mark, MOST_BYTES), StandardCharsets.UTF_8));
    if (!format.find()) {
      throw new IOException(Phrase.of("it is no backup of Swarf"));
    }
    if (Integer.parseInt(format.group(1)) > FORMAT) {
      throw new IOException(
          Phrase.of(
              "it has format {0}, and this Swarf reads up to {1}. Use a newer Swarf",
              format.group(1), FORMAT));
    }
  }

  private static Path placeOf(String entry) throws IOException {
    List<String> steps = List.of(entry.split("/", -1));
    String name = steps.get(steps.size() - 1);
    boolean known =
        entry.startsWith(FILES) && KEPT.matcher(name).matches()
            || entry.equals(SETTINGS + name) && PREFERENCES.matcher(name).matches();
    if (!known || steps.stream().anyMatch(step -> step.matches("[. ]*|.*[\\\\:].*"))) {
      throw new IOException(
          Phrase.of("it holds {0}, which no backup of Swarf does", Excerpt.of(entry)));
    }
    return Path.of("", steps.subList(1, steps.size()).toArray(String[]::new));
  }
}
