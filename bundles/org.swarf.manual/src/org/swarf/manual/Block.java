package org.swarf.manual;

import java.util.List;

/** A part of a page that takes its whole width. A depth counts the lists that it stands in. */
public sealed interface Block {
  /** Its text, in the order of reading. */
  List<Passage> passages();

  /** A heading, with the anchor that links name it by. */
  record Heading(int level, Passage title, String anchor) implements Block {
    @Override
    public List<Passage> passages() {
      return List.of(title);
    }
  }

  /** A paragraph. The first of a list's item has its bullet or number as a marker. */
  record Paragraph(int depth, String marker, Passage body) implements Block {
    @Override
    public List<Passage> passages() {
      return List.of(body);
    }
  }

  /** Lines of a program or of commands. */
  record Code(int depth, String lines) implements Block {
    @Override
    public List<Passage> passages() {
      return List.of(Passage.plain(lines));
    }
  }

  /** Rows of equal length, of which the first is the head. */
  record Table(int depth, List<List<Passage>> rows) implements Block {
    @Override
    public List<Passage> passages() {
      return rows.stream().flatMap(List::stream).toList();
    }
  }

  /** A picture, by its path from the page. */
  record Picture(int depth, String path, String caption) implements Block {
    @Override
    public List<Passage> passages() {
      return List.of(Passage.plain(caption));
    }
  }
}
