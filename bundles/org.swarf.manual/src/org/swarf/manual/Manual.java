package org.swarf.manual;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The contents page and every page that it links to, in its order. */
public final class Manual {
  public static final String CONTENTS = "README.md";

  /** Gives the manual's files by their paths from the contents page. */
  public interface Source {
    byte[] read(String path) throws IOException;
  }

  /** A heading of the contents page, and the pages listed below it. */
  public record Chapter(String title, List<Page> pages) {}

  private final Source source;
  private final Map<String, Page> pages = new LinkedHashMap<>();
  private final List<Chapter> chapters = new ArrayList<>();

  public Manual(Source source) throws IOException {
    this.source = source;
    String title = "";
    List<Page> listed = new ArrayList<>();
    for (Block block : load(CONTENTS).blocks()) {
      if (block instanceof Block.Heading heading) {
        addChapter(title, listed);
        title = heading.title().text();
      } else if (block instanceof Block.Table) {
        for (String target : new Page("", List.of(block)).links()) {
          String name = Place.of(target).page();
          if (name.endsWith(".md") && !pages.containsKey(name)) {
            listed.add(load(name));
          }
        }
      }
    }
    addChapter(title, listed);
  }

  /** The copy of the folder {@code docs} that the build has put into this bundle. */
  public static Manual shipped() throws IOException {
    return new Manual(Manual::shippedFile);
  }

  private static byte[] shippedFile(String path) throws IOException {
    try (InputStream in = Manual.class.getResourceAsStream("/docs/" + path)) {
      if (in != null) {
        return in.readAllBytes();
      }
    }
    // An IDE runs the bundle without Maven's copy.
    String checkout = System.getProperty("swarf.home");
    if (checkout == null) {
      throw new NoSuchFileException("docs/" + path);
    }
    return Files.readAllBytes(Path.of(checkout, "docs", path));
  }

  private void addChapter(String title, List<Page> listed) {
    if (!listed.isEmpty()) {
      chapters.add(new Chapter(title, List.copyOf(listed)));
      listed.clear();
    }
  }

  private Page load(String name) throws IOException {
    Page page = Page.read(name, new String(source.read(name), StandardCharsets.UTF_8));
    pages.put(name, page);
    return page;
  }

  public List<Chapter> chapters() {
    return Collections.unmodifiableList(chapters);
  }

  public Collection<Page> pages() {
    return Collections.unmodifiableCollection(pages.values());
  }

  public Optional<Page> page(String name) {
    return Optional.ofNullable(pages.get(name));
  }

  public byte[] picture(Block.Picture picture) throws IOException {
    return source.read(picture.path());
  }
}
