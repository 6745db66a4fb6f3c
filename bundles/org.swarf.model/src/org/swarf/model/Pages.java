package org.swarf.model;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** The pages of a program that stays in its file. Only those that were used last are in memory. */
final class Pages {
  private static final int KEPT = 16;

  /** Where a page lies in the file, and a checksum that notices a change of the file. */
  private record Extent(Page.Start start, long from, int bytes, long checksum) {}

  private final LongFile file;
  private final Language language;
  private final List<Extent> extents = new ArrayList<>();
  private final Map<Extent, Page> kept = new LinkedHashMap<>(KEPT, 1, true);
  private int blocks;

  /** Reads the file once, to cut it into pages of about a number of bytes. */
  Pages(LongFile file, Language language, int pageBytes) throws IOException {
    this.file = file;
    this.language = language;
    Page.Start start = Page.Start.FIRST;
    long from = file.start();
    for (long wanted = pageBytes; ; ) {
      byte[] bytes = file.read(from, (int) Math.min(wanted, file.size() - from));
      boolean last = from + bytes.length == file.size();
      int whole = last ? bytes.length : LongFile.wholeLines(bytes);
      Page page = Page.of(file.decode(bytes, whole), start, language);
      if (last) {
        extents.add(new Extent(start, from, whole, LongFile.checksum(bytes, whole)));
        blocks = start.block() + page.size();
        return;
      }
      // The last block may go on in the lines that follow, so it begins the next page.
      int held = page.size() - 1;
      if (held < 1) {
        wanted *= 2;
        continue;
      }
      int cut = page.starts()[held];
      int length = whole - file.bytesOf(page.text().substring(cut));
      extents.add(new Extent(start, from, length, LongFile.checksum(bytes, length)));
      start = new Page.Start(start.block() + held, page.lines()[held] - 1, start.offset() + cut);
      from += length;
      wanted = pageBytes;
    }
  }

  int blocks() {
    return blocks;
  }

  /**
   * The last page before which there are no more than so many blocks, lines or characters; else the
   * first.
   *
   * @throws UncheckedIOException if the file has changed or cannot be read any more
   */
  synchronized Page at(ToIntFunction<Page.Start> measure, int count) {
    int low = 0;
    for (int high = extents.size(); high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (measure.applyAsInt(extents.get(middle).start()) <= count) {
        low = middle;
      } else {
        high = middle;
      }
    }
    Page page = kept.computeIfAbsent(extents.get(low), this::load);
    if (kept.size() > KEPT) {
      kept.remove(kept.keySet().iterator().next());
    }
    return page;
  }

  private Page load(Extent extent) {
    try {
      byte[] bytes = file.read(extent.from(), extent.bytes());
      if (LongFile.checksum(bytes, bytes.length) != extent.checksum()) {
        throw file.changed();
      }
      return Page.of(file.decode(bytes, bytes.length), extent.start(), language);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
