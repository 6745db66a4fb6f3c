package org.swarf.model;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.swarf.text.Phrase;

/**
 * A program's file that is read a page at a time, so that its length costs no memory.
 *
 * <p>{@link TextFile} stays the authority on encodings. It is given the file's beginning and every
 * line that is not plain ASCII, and the file is read in pages only if one character set, with
 * nothing else done to the text, gives the same.
 */
public final class LongFile {
  private static final int PAGE_BYTES = 128 * 1024;
  private static final int LARGEST_SAMPLE = 16 * 1024 * 1024;
  private static final byte[] MARK = "\ufeff".getBytes(StandardCharsets.UTF_8);
  private static final List<Charset> CHARSETS =
      List.of(StandardCharsets.UTF_8, Charset.forName("windows-1252"), StandardCharsets.ISO_8859_1);

  private final Path path;
  private final long size;
  private final int pageBytes;
  private Charset charset;
  private int start;
  private String head;

  private LongFile(Path path, long size, int pageBytes) {
    this.path = path;
    this.size = size;
    this.pageBytes = pageBytes;
  }

  /** Empty for a file that is short, or that only {@link TextFile} can read or refuse. */
  public static Optional<LongFile> open(Path path) {
    return open(path, PAGE_BYTES);
  }

  /** The same with pages of a chosen size; a file of fewer than eight is short. */
  public static Optional<LongFile> open(Path path, int pageBytes) {
    try {
      long size = Files.isRegularFile(path) ? Files.size(path) : 0;
      if (size < 8L * pageBytes || size > Limits.FILE_BYTES) {
        return Optional.empty();
      }
      LongFile file = new LongFile(path, size, pageBytes);
      return file.findCharset() ? Optional.of(file) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private boolean findCharset() throws IOException {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    byte[] first = null;
    for (long from = 0; from < size; ) {
      byte[] bytes = read(from, (int) Math.min(pageBytes, size - from));
      int whole = from + bytes.length == size ? bytes.length : wholeLines(bytes);
      if (first == null) {
        first = Arrays.copyOf(bytes, whole);
        sample.writeBytes(first);
      } else {
        addUnusualLines(bytes, whole, sample);
      }
      if (whole == 0 || sample.size() > LARGEST_SAMPLE) {
        return false;
      }
      from += whole;
    }
    byte[] bytes = sample.toByteArray();
    String text = TextFile.decode(bytes).text();
    start = Arrays.mismatch(bytes, MARK) == MARK.length ? MARK.length : 0;
    for (Charset candidate : CHARSETS) {
      if (text.equals(new String(bytes, start, bytes.length - start, candidate))
          && text.getBytes(candidate).length == bytes.length - start
          && text.indexOf('\ufffd') < 0) {
        charset = candidate;
        head = new String(first, start, first.length - start, charset);
        return true;
      }
    }
    return false;
  }

  private static void addUnusualLines(byte[] bytes, int length, ByteArrayOutputStream sample) {
    for (int at = 0; at < length; at++) {
      if (bytes[at] < ' ' && bytes[at] != '\t' && !isLineEnd(bytes[at])) {
        int from = at;
        while (from > 0 && !isLineEnd(bytes[from - 1])) {
          from--;
        }
        while (at < length - 1 && !isLineEnd(bytes[at])) {
          at++;
        }
        sample.write(bytes, from, at + 1 - from);
      }
    }
  }

  private static boolean isLineEnd(byte value) {
    return value == '\n' || value == '\r';
  }

  /** How many of some bytes are lines with their ends. A last CR may be half of a line end. */
  static int wholeLines(byte[] bytes) {
    int end = bytes[bytes.length - 1] == '\r' ? bytes.length - 1 : bytes.length;
    while (end > 0 && !isLineEnd(bytes[end - 1])) {
      end--;
    }
    return end;
  }

  /** The text of the first page, which is enough to tell the file's control. */
  public String head() {
    return head;
  }

  /** The main program that the file holds. It reads the file again as its blocks are asked for. */
  public Program program(Language language) throws IOException {
    return new Program(new Pages(this, language, pageBytes), language);
  }

  long size() {
    return size;
  }

  /** Where the text begins, after any byte-order mark. */
  int start() {
    return start;
  }

  byte[] read(long from, int length) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      byte[] bytes = new byte[length];
      file.seek(from);
      file.readFully(bytes);
      return bytes;
    } catch (EOFException e) {
      throw changed();
    } catch (IOException e) {
      throw new IOException(Phrase.of("Cannot read {0}: {1}.", path, e.getMessage()), e);
    }
  }

  IOException changed() {
    return new IOException(
        Phrase.of("{0} has changed while it was being read. Try again when it is complete.", path));
  }

  String decode(byte[] bytes, int length) {
    return new String(bytes, 0, length, charset);
  }

  int bytesOf(String text) {
    return text.getBytes(charset).length;
  }

  static long checksum(byte[] bytes, int length) {
    CRC32 sum = new CRC32();
    sum.update(bytes, 0, length);
    return sum.getValue();
  }
}
