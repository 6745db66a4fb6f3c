package org.swarf.manual;

import java.util.List;
import java.util.stream.Stream;

/** One Markdown file. */
public record Page(String name, List<Block> blocks) {
  public static Page read(String name, String markdown) {
    return new Page(name, Markdown.blocksOf(markdown));
  }

  public <T extends Block> Stream<T> all(Class<T> kind) {
    return blocks.stream().filter(kind::isInstance).map(kind::cast);
  }

  public String title() {
    return all(Block.Heading.class).findFirst().map(first -> first.title().text()).orElse(name);
  }

  /** Whether a heading has this anchor. The empty one is the top of every page. */
  public boolean has(String anchor) {
    return anchor.isEmpty()
        || all(Block.Heading.class).anyMatch(one -> one.anchor().equals(anchor));
  }

  /** The targets of its links, as they are written. */
  public List<String> links() {
    return blocks.stream()
        .flatMap(block -> block.passages().stream())
        .flatMap(passage -> passage.links().stream())
        .map(Passage.Span::target)
        .toList();
  }
}
