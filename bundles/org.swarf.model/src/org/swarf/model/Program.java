package org.swarf.model;

/**
 * A program as a sequence of blocks. Only the blocks' bounds are stored; a block is parsed when it
 * is asked for, and the language remembers the result. Empty lines are no blocks.
 */
public final class Program {
  private final String file;
  private final Language language;
  private final int size;

  /** Null if the whole text is in memory. */
  private final Pages pages;

  /** The page that was used last. Pages do not change, so threads may share this without a lock. */
  private Page recent;

  /**
   * Finds the blocks of a text.
   *
   * @param file the name for problems; empty for the main program
   */
  public Program(String file, String text, Language language) {
    this.file = file;
    this.language = language;
    pages = null;
    recent = Page.of(text, Page.Start.FIRST, language);
    size = recent.size();
  }

  /** A main program that stays in its file. */
  Program(Pages pages, Language language) {
    this.pages = pages;
    this.language = language;
    file = "";
    size = pages.blocks();
    recent = pages.at(Page.Start::block, 0);
  }

  /** Whether the character at an index is the last of a line end. */
  static boolean endsLine(String text, int index) {
    return text.charAt(index) == '\n'
        || text.charAt(index) == '\r' && !text.startsWith("\n", index + 1);
  }

  /** Spaces, tabs, the no-break space of pasted text, and the control characters of transfers. */
  public static boolean isBlank(char character) {
    return character <= ' ' || character == '\u00a0' || character == '\ufeff';
  }

  private Page pageOf(int block) {
    Page page = recent;
    if (pages != null && !page.holds(block)) {
      page = pages.at(Page.Start::block, block);
      recent = page;
    }
    return page;
  }

  public String file() {
    return file;
  }

  public Language language() {
    return language;
  }

  public int size() {
    return size;
  }

  /** The line on which a block begins, from 1. */
  public int line(int block) {
    Page page = pageOf(block);
    return block < size ? page.lines()[block - page.start().block()] : 1;
  }

  /** Where a block begins in the program's text. */
  public int offset(int block) {
    Page page = pageOf(block);
    return page.start().offset() + page.starts()[block - page.start().block()];
  }

  /** Where a block ends in the program's text, before its line end. */
  public int end(int block) {
    Page page = pageOf(block);
    return page.start().offset() + page.ends()[block - page.start().block()];
  }

  /** A block's text; empty for the one place that an empty program has. */
  public String text(int block) {
    Page page = pageOf(block);
    int own = block - page.start().block();
    return block < size ? page.text().substring(page.starts()[own], page.ends()[own]) : "";
  }

  /** The last block that begins on or before a line, or -1. */
  public int blockAtLine(int line) {
    return (pages == null ? recent : pages.at(Page.Start::line, line - 1)).blockAtLine(line);
  }

  /** The last block that begins at or before an offset, or -1. */
  public int blockAtOffset(int offset) {
    return (pages == null ? recent : pages.at(Page.Start::offset, offset)).blockAtOffset(offset);
  }

  public ParsedBlock parse(int block) {
    return language.parse(text(block));
  }

  /** See {@link Language#scan}. */
  public boolean scan(int block, PlainMove into) {
    Page page = pageOf(block);
    int own = block - page.start().block();
    return language.scan(page.text(), page.starts()[own], page.ends()[own], into);
  }
}
