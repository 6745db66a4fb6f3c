package org.swarf.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the real pages together. */
class DocsTest {
  private static final Path HOME = Path.of(System.getProperty("swarf.home")).normalize();
  private static final Path DOCS = HOME.resolve("docs");

  private static Page read(Path file) throws IOException {
    return Page.read(file.getFileName().toString(), Files.readString(file));
  }

  private static Set<String> names(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(ending))
          .collect(Collectors.toCollection(TreeSet::new));
    }
  }

  private static List<String> targets(Page page) {
    return Stream.concat(
            page.links().stream(), page.all(Block.Picture.class).map(Block.Picture::path))
        .filter(target -> !Place.isOnTheWeb(target))
        .toList();
  }

  /** The targets of a page that are missing, or outside a folder. */
  private static List<String> broken(Path file, Path folder) throws IOException {
    List<String> broken = new ArrayList<>();
    Page page = read(file);
    for (String target : targets(page)) {
      Place place = Place.of(page.name()).follow(target);
      Path goal = file.resolveSibling(place.page()).normalize();
      if (!goal.startsWith(folder)
          || !Files.isRegularFile(goal)
          || !place.anchor().isEmpty() && !read(goal).has(place.anchor())) {
        broken.add(page.name() + " -> " + target);
      }
    }
    return broken;
  }

  /** The product has only the folder docs, so a page may not link out of it. */
  @Test
  void everyLinkAnchorAndPictureResolves() throws IOException {
    List<String> broken = broken(HOME.resolve("README.md"), HOME);
    for (String name : names(DOCS, ".md")) {
      broken.addAll(broken(DOCS.resolve(name), DOCS));
    }
    assertEquals(List.of(), broken);
  }

  @Test
  void eachKindOfBrokenLinkIsFound(@TempDir Path folder) throws IOException {
    Path docs = Files.createDirectory(folder.resolve("docs"));
    Files.writeString(folder.resolve("out.md"), "# Out");
    Files.writeString(
        docs.resolve("a.md"),
        "# A b\n\n[1](#a-b) [2](a.md#a-b) [3](#c) [4](b.md) [5](../out.md)\n\n![6](x.png)");
    assertEquals(
        List.of("a.md -> #c", "a.md -> b.md", "a.md -> ../out.md", "a.md -> x.png"),
        broken(docs.resolve("a.md"), docs));
  }

  @Test
  void theContentsAndTheReadmeListEveryPage() throws IOException {
    Set<String> missing = names(DOCS, ".md");
    assertTrue(missing.size() > 20);
    Manual.shipped().pages().forEach(page -> missing.remove(page.name()));
    assertEquals(Set.of(), missing, "Not in a table of docs/README.md");

    missing.addAll(names(DOCS, ".md"));
    read(HOME.resolve("README.md"))
        .links()
        .forEach(link -> missing.remove(link.replace("docs/", "")));
    assertEquals(Set.of(), missing, "Not in README.md");
  }

  @Test
  void everyPictureIsShipped() throws IOException {
    Manual manual = Manual.shipped();
    Set<String> shown = new TreeSet<>();
    for (Page page : manual.pages()) {
      for (Block.Picture picture : page.all(Block.Picture.class).toList()) {
        assertEquals(Files.size(DOCS.resolve(picture.path())), manual.picture(picture).length);
        shown.add(picture.path().replace("images/", ""));
      }
    }
    assertEquals(names(DOCS.resolve("images"), ""), shown);
  }
}
