package org.swarf.manual;

import java.util.List;

/** Running text, and the stretches of it that are marked. Stretches may lie inside each other. */
public record Passage(String text, List<Span> spans) {
  /** How a stretch is marked. */
  public enum Mark {
    BOLD,
    ITALIC,
    CODE,
    LINK
  }

  /** A stretch up to, but without, its end. Only a link has a target. */
  public record Span(int start, int end, Mark mark, String target) {
    public boolean covers(int offset) {
      return start <= offset && offset < end;
    }
  }

  public static Passage plain(String text) {
    return new Passage(text, List.of());
  }

  public List<Span> links() {
    return spans.stream().filter(span -> span.mark() == Mark.LINK).toList();
  }
}
