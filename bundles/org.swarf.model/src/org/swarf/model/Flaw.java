package org.swarf.model;

import org.swarf.model.program.Node;

/** A problem that one block shows on its own, placed within the block's text. */
public record Flaw(int start, int length, Severity severity, String code, String message) {
  /** The code of text that cannot be parsed. */
  public static final String SYNTAX = "syntax";

  public static Flaw syntax(int start, int length, String message) {
    return new Flaw(start, length, Severity.ERROR, SYNTAX, message);
  }

  public static Flaw error(Node node, String code, String message) {
    return new Flaw(node.getStart(), node.getLength(), Severity.ERROR, code, message);
  }
}
