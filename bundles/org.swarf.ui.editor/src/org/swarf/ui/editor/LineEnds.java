package org.swarf.ui.editor;

import java.util.Arrays;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultLineTracker;
import org.eclipse.jface.text.ILineTracker;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;

/**
 * The lines of a long text, in arrays where the platform's tracker has an object a line. The arrays
 * have a gap at the last edit. Line ends before it count from the start of the text and those after
 * it from the end, so an edit changes only its own.
 */
final class LineEnds implements ILineTracker {
  private static final String[] KINDS = {"\n", "\r", "\r\n"};
  private static final byte FEED = 0;
  private static final byte RETURN = 1;
  private static final byte BOTH = 2;

  private int[] places = new int[16];
  private byte[] kinds = new byte[16];
  private int gapStart;
  private int gapEnd = places.length;
  private int length;

  private int count() {
    return places.length - gapEnd + gapStart;
  }

  /** Where a line ends, before its line end. */
  private int end(int line) {
    if (line < gapStart) {
      return places[line];
    }
    return line == count() ? length : places[line + gapEnd - gapStart] + length;
  }

  private String kind(int line) {
    return KINDS[kinds[line < gapStart ? line : line + gapEnd - gapStart]];
  }

  private int start(int line) {
    return line == 0 ? 0 : end(line - 1) + kind(line - 1).length();
  }

  @Override
  public void set(String text) {
    gapStart = 0;
    gapEnd = places.length;
    length = 0;
    insert(0, text);
  }

  @Override
  public void replace(int offset, int removed, String text) throws BadLocationException {
    int first = getLineNumberOfOffset(offset);
    int last = getLineNumberOfOffset(offset + removed);
    boolean splitsFirst = offset > end(first);
    boolean splitsLast = offset + removed > end(last);
    moveGap(first);
    gapEnd += last - first + (splitsLast ? 1 : 0);
    if (splitsFirst) {
      add(offset - 1, RETURN);
    }
    length -= removed;
    String inserted = text == null ? "" : text;
    insert(offset, inserted);
    if (splitsLast) {
      add(offset + inserted.length(), FEED);
    }
  }

  private void moveGap(int line) {
    while (gapStart > line) {
      places[--gapEnd] = places[--gapStart] - length;
      kinds[gapEnd] = kinds[gapStart];
    }
    while (gapStart < line) {
      kinds[gapStart] = kinds[gapEnd];
      places[gapStart++] = places[gapEnd++] + length;
    }
  }

  private void insert(int offset, String text) {
    for (int at = 0; at < text.length(); at++) {
      char character = text.charAt(at);
      if (character == '\r' && text.startsWith("\n", at + 1)) {
        add(offset + at++, BOTH);
      } else if (character == '\r' || character == '\n') {
        add(offset + at, character == '\n' ? FEED : RETURN);
      }
    }
    length += text.length();
  }

  private void add(int place, byte kind) {
    if (gapStart == gapEnd) {
      int old = places.length;
      places = Arrays.copyOf(places, 2 * old);
      kinds = Arrays.copyOf(kinds, 2 * old);
      System.arraycopy(places, gapEnd, places, gapEnd + old, old - gapEnd);
      System.arraycopy(kinds, gapEnd, kinds, gapEnd + old, old - gapEnd);
      gapEnd += old;
    }
    places[gapStart] = place;
    kinds[gapStart++] = kind;
  }

  private int checked(int line) throws BadLocationException {
    if (line < 0 || line > count()) {
      throw new BadLocationException("No line " + line);
    }
    return line;
  }

  @Override
  public int getLineNumberOfOffset(int offset) throws BadLocationException {
    if (offset < 0 || offset > length) {
      throw new BadLocationException("No offset " + offset);
    }
    int low = 0;
    for (int high = count() + 1; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (start(middle) <= offset) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Override
  public String[] getLegalLineDelimiters() {
    return DefaultLineTracker.DELIMITERS.clone();
  }

  @Override
  public String getLineDelimiter(int line) throws BadLocationException {
    return checked(line) == count() ? null : kind(line);
  }

  @Override
  public int computeNumberOfLines(String text) {
    LineEnds other = new LineEnds();
    other.set(text);
    return other.count();
  }

  @Override
  public int getNumberOfLines() {
    return count() + 1;
  }

  @Override
  public int getNumberOfLines(int offset, int span) throws BadLocationException {
    return span == 0 ? 1 : getLineNumberOfOffset(offset + span) - getLineNumberOfOffset(offset) + 1;
  }

  @Override
  public int getLineOffset(int line) throws BadLocationException {
    return start(checked(line));
  }

  @Override
  public int getLineLength(int line) throws BadLocationException {
    return (checked(line) == count() ? length : start(line + 1)) - start(line);
  }

  @Override
  public IRegion getLineInformationOfOffset(int offset) throws BadLocationException {
    return getLineInformation(getLineNumberOfOffset(offset));
  }

  /** The platform also asks for the line after a last one that is not empty. */
  @Override
  public IRegion getLineInformation(int line) throws BadLocationException {
    if (line == count() + 1 && start(count()) < length) {
      return new Region(length, 0);
    }
    return new Region(start(checked(line)), end(line) - start(line));
  }
}
