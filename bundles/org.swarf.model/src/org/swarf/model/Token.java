package org.swarf.model;

/**
 * A piece of a block's text.
 *
 * @param type the grammar's name for it: a terminal, or a keyword in single quotes
 * @param text in normal spelling: upper case, single spaces, a decimal point
 */
public record Token(String type, String text, int start, int end, Style style) {
  /** How an editor shows a token. */
  public enum Style {
    PLAIN,
    BLOCK_NUMBER,
    COMMAND,
    ADDRESS,
    NUMBER,
    VARIABLE,
    TEXT,
    MACHINE,
    COMMENT,
    HEADING
  }

  public boolean isHidden() {
    return type.equals("WS") || type.equals("COMMENT");
  }
}
