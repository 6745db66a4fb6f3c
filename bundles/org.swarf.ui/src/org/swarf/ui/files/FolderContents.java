package org.swarf.ui.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.swarf.text.Phrase;

/** The entries of folders, sorted, with their facts. Descriptions are read in the background. */
public final class FolderContents implements ITreeContentProvider {
  /** What the list can be sorted by, in the order of its columns. */
  public enum Order {
    NAME,
    DESCRIPTION,
    SIZE,
    DATE
  }

  private record Described(FileFacts facts, String text) {}

  private final Map<Path, FileFacts> facts = new HashMap<>();
  private final Map<Path, Described> descriptions = new ConcurrentHashMap<>();
  private final Consumer<List<Path>> described;
  private Order order = Order.NAME;
  private boolean descending;

  /** The consumer hears, off the UI thread, of files whose descriptions have been read. */
  public FolderContents(Consumer<List<Path>> described) {
    this.described = described;
  }

  /** Sorts by a column, or the other way round if it does already; true if that is downwards. */
  public boolean sortBy(Order wanted) {
    descending = wanted == order ? !descending : wanted == Order.DATE;
    order = wanted;
    return descending;
  }

  public FileFacts facts(Path path) {
    return facts.computeIfAbsent(path, FileFacts::of);
  }

  /** Empty until it has been read. */
  public String description(Path path) {
    return descriptions.containsKey(path) ? descriptions.get(path).text() : "";
  }

  /** Whether a folder, or a file with a text in its name or description; * and ? match names. */
  public boolean matches(Path path, String sought) {
    if (sought.isEmpty() || facts(path).folder()) {
      return true;
    }
    String name = facts(path).name();
    return sought.matches(".*[*?].*")
        ? name.matches(
            "(?iu)"
                + Pattern.quote(sought.replaceAll("\\*+", "*"))
                    .replace("*", "\\E.*\\Q")
                    .replace("?", "\\E.\\Q"))
        : (name + " " + description(path))
            .toLowerCase(Locale.ROOT)
            .contains(sought.toLowerCase(Locale.ROOT));
  }

  @Override
  public Object[] getElements(Object input) {
    return getChildren(input);
  }

  @Override
  public Object[] getChildren(Object parent) {
    try (Stream<Path> entries = Files.list((Path) parent)) {
      List<FileFacts> all =
          entries
              .filter(entry -> !entry.getFileName().toString().startsWith("."))
              .map(FileFacts::of)
              .toList();
      all.forEach(each -> facts.put(each.path(), each));
      describe(all);
      Comparator<FileFacts> byName =
          Comparator.comparing(FileFacts::name, String.CASE_INSENSITIVE_ORDER);
      Comparator<FileFacts> sorting =
          switch (order) {
            case NAME -> byName;
            case DESCRIPTION -> {
              Map<FileFacts, String> texts =
                  all.stream()
                      .collect(Collectors.toMap(each -> each, each -> description(each.path())));
              yield Comparator.comparing(texts::get, String.CASE_INSENSITIVE_ORDER);
            }
            case SIZE -> Comparator.comparingLong(FileFacts::size);
            case DATE -> Comparator.comparing(FileFacts::changed);
          };
      return all.stream()
          .sorted(
              Comparator.comparing((FileFacts each) -> !each.folder())
                  .thenComparing(descending ? sorting.reversed() : sorting)
                  .thenComparing(byName))
          .map(FileFacts::path)
          .toArray();
    } catch (IOException | UncheckedIOException e) {
      return new Object[0];
    }
  }

  private void describe(List<FileFacts> all) {
    List<FileFacts> unread =
        all.stream()
            .filter(
                each ->
                    !each.folder()
                        && !(descriptions.containsKey(each.path())
                            && descriptions.get(each.path()).facts().equals(each)))
            .toList();
    if (!unread.isEmpty()) {
      Job job =
          Job.create(
              Phrase.of("Reading descriptions"),
              monitor -> {
                unread.stream()
                    .takeWhile(each -> !monitor.isCanceled())
                    .forEach(
                        each ->
                            descriptions.put(each.path(), new Described(each, each.description())));
                described.accept(unread.stream().map(FileFacts::path).toList());
              });
      job.setSystem(true);
      job.schedule();
    }
  }

  @Override
  public Object getParent(Object element) {
    return ((Path) element).getParent();
  }

  @Override
  public boolean hasChildren(Object element) {
    return facts((Path) element).folder();
  }
}
