package org.swarf.model;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How a file's bytes stand for characters. Whatever the bytes, {@link #encode} gives them back.
 *
 * <p>A byte-order mark, or ASCII among the wide characters, names UTF-16 or UTF-32. Otherwise it is
 * UTF-8 if the bytes are valid as that, else a one-byte Western code page, under which other code
 * pages survive unharmed in comments. Shift JIS would not: its second bytes include the brackets
 * and the tilde, so it is known by its kana.
 *
 * @param before the byte-order mark
 * @param after the bytes that make no whole character, as a Ctrl-Z after UTF-16
 */
record Encoding(Charset charset, byte[] before, byte[] after) {
  /** A file's characters, and the way back. */
  record Decoded(Encoding encoding, String characters) {}

  private static final int SAMPLE_BYTES = 4096;
  private static final Pattern KANA = Pattern.compile("[\\u3041-\\u30ff]{2}");
  private static final Charset JAPANESE = Charset.forName("Shift_JIS");
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final List<Charset> WIDE =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  static Decoded decode(byte[] bytes) {
    for (Encoding candidate : candidates(bytes)) {
      int from = candidate.before.length;
      Charset charset = candidate.charset;
      String text = new String(bytes, from, bytes.length - from - candidate.after.length, charset);
      boolean exact =
          charset.equals(StandardCharsets.UTF_8) && text.indexOf('\ufffd') < 0
              || Arrays.equals(candidate.encode(text), bytes);
      if (exact && (!charset.equals(JAPANESE) || KANA.matcher(text).find())) {
        return new Decoded(candidate, text);
      }
    }
    throw new IllegalStateException("Any bytes are ISO 8859-1");
  }

  private static List<Encoding> candidates(byte[] bytes) {
    List<Encoding> candidates = new ArrayList<>();
    for (Charset wide : WIDE) {
      byte[] mark = markIn(bytes, wide);
      if (mark.length > 0 || isMostlyAscii(bytes, wide)) {
        int odd = bytes.length % "A".getBytes(wide).length;
        candidates.add(
            new Encoding(wide, mark, Arrays.copyOfRange(bytes, bytes.length - odd, bytes.length)));
      }
    }
    byte[] mark = markIn(bytes, StandardCharsets.UTF_8);
    for (Charset narrow :
        List.of(StandardCharsets.UTF_8, JAPANESE, WESTERN, StandardCharsets.ISO_8859_1)) {
      candidates.add(new Encoding(narrow, mark, new byte[0]));
    }
    return candidates;
  }

  private static byte[] markIn(byte[] bytes, Charset charset) {
    byte[] mark = "\ufeff".getBytes(charset);
    return Arrays.equals(bytes, 0, Math.min(bytes.length, mark.length), mark, 0, mark.length)
        ? mark
        : new byte[0];
  }

  /** Narrow text that is read as wide gives letters far from ASCII, and so does the wrong order. */
  private static boolean isMostlyAscii(byte[] bytes, Charset wide) {
    int ascii = 0;
    int other = 0;
    for (char character :
        new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), wide).toCharArray()) {
      ascii += character > 0 && character < 0x7f ? 1 : 0;
      other += character >= 0x7f ? 1 : 0;
    }
    return ascii > 2 * other;
  }

  byte[] encode(String characters) {
    byte[] body = characters.getBytes(charset);
    if (before.length + after.length == 0) {
      return body;
    }
    byte[] all = Arrays.copyOf(before, before.length + body.length + after.length);
    System.arraycopy(body, 0, all, before.length, body.length);
    System.arraycopy(after, 0, all, before.length + body.length, after.length);
    return all;
  }
}
