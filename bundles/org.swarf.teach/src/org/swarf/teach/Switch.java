package org.swarf.teach;

import java.util.EnumSet;
import java.util.Locale;
import org.swarf.text.Phrase;

/** A soft key that changes what a cycle does, and often which fields its form has. */
public enum Switch {
  EXPANDED(Phrase.key("Expanded")),
  FINISHING(Phrase.key("Finishing")),
  RETURN(Phrase.key("With return")),
  INSIDE(Phrase.key("Inside thread")),
  RECUT(Phrase.key("Recut")),
  LAST_CUT(Phrase.key("Last cut")),
  LINE(Phrase.key("Linear pattern")),
  CIRCLE(Phrase.key("Circular pattern")),
  RPM(Phrase.key("S in rpm"));

  private final String title;

  Switch(String title) {
    this.title = title;
  }

  public String title() {
    return Phrase.of(title);
  }

  /** Its name in the catalog and in files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether the two cannot be on together. */
  boolean excludes(Switch other) {
    return EnumSet.of(this, other).equals(EnumSet.of(LINE, CIRCLE));
  }
}
