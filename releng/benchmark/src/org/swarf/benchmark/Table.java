package org.swarf.benchmark;

import java.util.Locale;

/** The results, as Markdown. */
final class Table {
  private final StringBuilder text =
      new StringBuilder("| Work | Measured | Target | Met |\n| --- | --- | --- | --- |\n");
  private boolean allMet = true;

  /** A row whose margin is 0 or more if the target is met, and NaN if that is not known. */
  void add(String work, String target, double margin, String measured, Object... figures) {
    allMet &= margin >= 0;
    String verdict = Double.isNaN(margin) ? "not known" : margin >= 0 ? "yes" : "**no**";
    String cell = String.format(Locale.ROOT, measured, figures).replace("NaN", "?");
    text.append(String.join(" | ", "| " + work, cell, target, verdict + " |\n"));
  }

  /** A row that has no target. */
  void addReference(String work, String measured, Object... figures) {
    text.append("| " + work + " | " + String.format(Locale.ROOT, measured, figures) + " | | |\n");
  }

  void addUnmeasured(String work, String why) {
    System.err.println("swarf: " + work + " was not measured: " + why);
    add(work, "", Double.NaN, "not measured: %s", why.lines().findFirst().orElse(""));
  }

  boolean allMet() {
    return allMet;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
