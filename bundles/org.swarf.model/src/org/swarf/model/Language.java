package org.swarf.model;

import java.util.List;

/** The syntax of one control's programs. Implementations are safe to use from several threads. */
public interface Language {
  /**
   * Whether a line belongs to the block before it.
   *
   * @param blockStart where that block begins in the text
   * @param blockEnd where its last line so far ends
   */
  boolean continues(String text, int blockStart, int blockEnd, int lineStart, int lineEnd);

  /** Where a block begins after its skip mark and number. */
  int bodyStart(String block);

  /** Cuts a block into tokens, which cover all of its text. */
  List<Token> tokens(String block);

  /** Parses a block and checks it against the catalog. */
  ParsedBlock parse(String block);

  /** Reads a plain motion block, or returns false if the text is anything else. */
  boolean scan(String text, int start, int end, PlainMove into);

  /** A message of the interpreter in this language's own words. */
  default String reword(String message) {
    return message;
  }

  /** The block of the user's file that a block was made from; null if the user wrote this one. */
  default Place source(int block) {
    return null;
  }

  /** What a message calls a block that has no number; may be empty. */
  default String heading(Place place) {
    return "";
  }

  /** What may follow the beginning of a block. */
  List<Proposal> propose(String blockSoFar);
}
