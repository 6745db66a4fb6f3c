package org.swarf.ui.editor;

import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextStore;

/** The document of a CAM program. Neither an edit nor a snapshot takes longer with its length. */
public final class LongDocument extends Document {
  /** From so many characters on, the platform's own document holds up typing. */
  private static final int LONG = 500_000;

  private static final int PIECE_LENGTH = 16 * 1024;

  private volatile Rope rope;

  /** A document that keeps a text in pieces of about a length. */
  public LongDocument(String text, int pieceLength) {
    setTextStore(
        new ITextStore() {
          @Override
          public char get(int offset) {
            return rope.charAt(offset);
          }

          @Override
          public String get(int offset, int length) {
            return rope.subSequence(offset, offset + length);
          }

          @Override
          public int getLength() {
            return rope.length();
          }

          @Override
          public void replace(int offset, int length, String inserted) {
            rope = rope.replace(offset, length, inserted == null ? "" : inserted);
          }

          @Override
          public void set(String whole) {
            rope = Rope.of(whole, pieceLength);
          }
        });
    setLineTracker(new LineEnds());
    getStore().set(text);
    getTracker().set(text);
  }

  /** The kind of document that suits a text. */
  static Document of(String text) {
    return text.length() < LONG ? new Document(text) : new LongDocument(text, PIECE_LENGTH);
  }

  /** A document's text as it now is, which any thread may read later. */
  public static CharSequence snapshot(IDocument document) {
    return document instanceof LongDocument own ? own.rope : document.get();
  }
}
