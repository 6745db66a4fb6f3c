package org.swarf.model;

/** Quotes a user's text in a message: short, on one line, without control characters. */
public final class Excerpt {
  private static final int LONGEST = 40;

  private Excerpt() {}

  public static String of(String text) {
    String cut = text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
    return "'" + cut.strip().replaceAll("\\p{Cc}+", " ") + "'";
  }
}
