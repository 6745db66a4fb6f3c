package org.swarf.manual;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the sections that have every word of a query, in any letter case. A word may be the start
 * of a longer one, so that results come while it is typed, but a number must be whole: G8 is not
 * G81.
 */
public final class Search {
  /** What a word in a title counts, against one mention in the text. */
  private static final int TITLE_WEIGHT = 20;

  /** Keeps a long list from outweighing the section that explains a word. */
  private static final int MOST_MENTIONS = 5;

  /** A section that was found. Its heading is the page's title for the page's opening. */
  public record Hit(Place place, String page, String heading, long score) {}

  private final List<Pattern> words;

  public Search(String query) {
    words =
        Stream.of(query.strip().split("\\s+"))
            .filter(word -> !word.isEmpty())
            .map(Search::pattern)
            .toList();
  }

  private static Pattern pattern(String word) {
    boolean number = Character.isDigit(word.charAt(word.length() - 1));
    String before =
        Character.isLetter(word.charAt(0))
            ? "(?<![\\p{L}\\d])"
            : Character.isDigit(word.charAt(0)) ? "(?<!\\d)" : "";
    return Pattern.compile(
        before + Pattern.quote(word) + (number ? "(?!\\d)" : ""),
        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  public boolean isEmpty() {
    return words.isEmpty();
  }

  /** The stretches of a text that are words of the query. */
  public List<Passage.Span> in(String text) {
    return words.stream()
        .flatMap(word -> word.matcher(text).results())
        .map(found -> new Passage.Span(found.start(), found.end(), Passage.Mark.BOLD, ""))
        .toList();
  }

  /** The best first, and equal ones in the manual's order. */
  public List<Hit> in(Manual manual) {
    List<Hit> hits = new ArrayList<>();
    for (Page page : manual.pages()) {
      List<Block> blocks = page.blocks();
      for (int start = 0, end = 1; end <= blocks.size(); end++) {
        if (end == blocks.size() || blocks.get(end) instanceof Block.Heading) {
          hits.add(rate(page, blocks.subList(start, end)));
          start = end;
        }
      }
    }
    return hits.stream()
        .filter(hit -> hit.score() > 0)
        .sorted(Comparator.comparingLong(Hit::score).reversed())
        .toList();
  }

  private Hit rate(Page page, List<Block> section) {
    Block.Heading heading =
        section.get(0) instanceof Block.Heading first
            ? first
            : new Block.Heading(1, Passage.plain(page.title()), "");
    String text =
        section.stream()
            .flatMap(block -> block.passages().stream())
            .map(Passage::text)
            .collect(Collectors.joining("\n"));
    long score = 0;
    for (Pattern word : words) {
      long mentions = word.matcher(text).results().limit(MOST_MENTIONS).count();
      if (mentions == 0) {
        score = 0;
        break;
      }
      score += mentions + (word.matcher(heading.title().text()).find() ? TITLE_WEIGHT : 0);
    }
    return new Hit(
        new Place(page.name(), heading.anchor()), page.title(), heading.title().text(), score);
  }
}
