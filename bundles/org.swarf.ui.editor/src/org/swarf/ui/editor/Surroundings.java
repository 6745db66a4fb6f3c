package org.swarf.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.swarf.assist.Draft;

/**
 * The first line of a long program and the lines round an offset, as a program of their own. What
 * is done at every key reads no more than that.
 *
 * @param offset the same place in the draft
 */
record Surroundings(Draft draft, int offset) {
  private static final int LINES = 50;

  static Surroundings of(ProgramEditor editor, IDocument document, int offset) {
    try {
      int line = document.getLineOfOffset(offset);
      int last = Math.min(document.getNumberOfLines() - 1, line + LINES);
      int from = document.getLineOffset(Math.max(0, line - LINES));
      int to = document.getLineOffset(last) + document.getLineLength(last);
      String head = document.get(0, Math.min(from, document.getLineLength(0)));
      return new Surroundings(
          editor.draftOf(head + document.get(from, to - from)), head.length() + offset - from);
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("An offset lies outside the text", e);
    }
  }
}
