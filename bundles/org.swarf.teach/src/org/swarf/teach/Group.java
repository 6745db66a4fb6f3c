package org.swarf.teach;

import java.util.List;
import org.swarf.text.Phrase;

/** The menus of cycles. */
public enum Group {
  BLANK(Phrase.key("Blank")),
  SINGLE(Phrase.key("Single cuts")),
  TURNING(Phrase.key("Turning")),
  RECESSING(Phrase.key("Recessing")),
  THREADS(Phrase.key("Threads")),
  HOLES(Phrase.key("Drilling")),
  MILLING(Phrase.key("Milling")),
  MACRO(Phrase.key("DIN macro"));

  private final String title;

  Group(String title) {
    this.title = title;
  }

  public String title() {
    return Phrase.of(title);
  }

  public List<Kind> kinds() {
    return Kind.all().stream().filter(kind -> kind.group() == this).toList();
  }
}
