import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Looks up every library in a folder, those inside jars too, in a table, and fails if one has no
 * entry. With --write it leaves THIRD-PARTY.txt there, and the notices that the jars carry in
 * licences. The arguments are the table and the folder.
 */
public final class Licences {
  private static final Pattern NOTICE =
      Pattern.compile(
          "(?i)(META-INF/|license/)?(licen[cs]e|notice|AL2|LGPL)[^/]*|about[^/]*[.]html|about_files/.+");
  private static final String HEAD =
      """
      Third-party software in this archive

      Each library is listed with its licence, the place of its sources, and its files. The notices
      and licence texts that a file carries are copied to the folder licences, under the file's name.
      The text of each licence is also at https://spdx.org/licenses, under the name given here.
      The folder cli, if there is one, holds copies of some of these files without their signatures.
      """;

  private record Library(Pattern files, String name, String licence, String sources) {}

  private final List<Library> table = new ArrayList<>();
  private final Map<Library, Set<String>> found =
      new TreeMap<>(Comparator.comparing(Library::name, String.CASE_INSENSITIVE_ORDER));
  private final Map<String, byte[]> notices = new TreeMap<>();
  private final Set<String> unknown = new TreeSet<>();

  private Licences(Path file) throws IOException {
    for (String line : Files.readAllLines(file)) {
      if (!line.isBlank() && !line.startsWith("#")) {
        String[] cells = line.split(" \\| ");
        if (cells.length != 4) {
          fail("This line of " + file + " does not have four cells: " + line);
        }
        table.add(new Library(Pattern.compile(cells[0]), cells[1], cells[2], cells[3]));
      }
    }
  }

  public static void main(String[] arguments) throws IOException {
    Licences licences = new Licences(Path.of(arguments[0]));
    Path folder = Path.of(arguments[1]);
    licences.search(folder);
    if (!licences.unknown.isEmpty()) {
      fail("Add the licence of each of these to " + arguments[0] + ": " + licences.unknown);
    }
    if (licences.found.isEmpty()) {
      fail("There is no library in " + folder);
    }
    if (List.of(arguments).contains("--write")) {
      licences.write(folder);
    }
  }

  private static void fail(String message) {
    System.err.println("swarf: " + message);
    System.exit(1);
  }

  private void search(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.toList()) {
        String name = entry.getFileName().toString();
        if (name.equals("runtime") || name.matches(".*[.](exe|dll|so|dylib)")) {
          enter(name);
        } else if (Files.isDirectory(entry)) {
          search(entry);
        } else if (name.endsWith(".jar") && !name.matches("(artifacts|content)[.]jar")) {
          searchJar(name, Files.readAllBytes(entry));
        }
      }
    }
  }

  private void searchJar(String name, byte[] jar) throws IOException {
    boolean foreign = !name.startsWith("org.swarf.");
    if (foreign && !enter(name)) {
      return;
    }
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(jar))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        String file = entry.getName().replaceFirst(".*/", "");
        if (file.endsWith(".jar")) {
          searchJar(file, zip.readAllBytes());
        } else if (foreign && !entry.isDirectory() && NOTICE.matcher(entry.getName()).matches()) {
          // Without the version, for Windows takes no path of more than 260 characters.
          String owner = name.replaceFirst("(_\\d+[.].*)?[.]jar$", "");
          String place = entry.getName().startsWith("about_files/") ? "/about_files/" : "/";
          notices.put(owner + place + file, zip.readAllBytes());
        }
      }
    }
  }

  /** Whether the file has an entry, and has not been seen before. */
  private boolean enter(String file) {
    for (Library library : table) {
      if (library.files().matcher(file).matches()) {
        return found.computeIfAbsent(library, key -> new TreeSet<>()).add(file);
      }
    }
    unknown.add(file);
    return false;
  }

  private void write(Path folder) throws IOException {
    StringBuilder text = new StringBuilder(HEAD);
    found.forEach(
        (library, files) -> {
          text.append("\n" + library.name() + "\n  Licence: " + library.licence());
          text.append("\n  Sources: " + library.sources() + "\n");
          files.forEach(file -> text.append("    " + file + "\n"));
        });
    Files.writeString(folder.resolve("THIRD-PARTY.txt"), text);
    for (Map.Entry<String, byte[]> notice : notices.entrySet()) {
      Path file = folder.resolve("licences").resolve(notice.getKey());
      Files.createDirectories(file.getParent());
      Files.write(file, notice.getValue());
    }
  }
}
