package org.swarf.transfer;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarf.model.TextFile;
import org.swarf.text.Phrase;

/**
 * The bytes that have come over a line, which has no check sum, and whether they are a whole file.
 */
final class Arrival {
  private static final int TAIL = 400;
  private static final Pattern LAST =
      Pattern.compile(
          "(?i)\\s*+(?:N?\\d++\\s*+)?(?:END\\s+PGM\\b.*\\b(?:MM|INCH)|%.*\\bG7[01]|ENDE?|RETURN|\\[END])[\\s*]*");
  private static final Pattern KLARTEXT =
      Pattern.compile("(?i)\\s*+\\d*+\\s*+BEGIN\\s+PGM\\s+(\\S+).*");
  private static final Pattern ISO = Pattern.compile("(?i)\\s*+%\\s*+(\\S+)\\s+G7[01].*");
  private static final Pattern NAMED =
      Pattern.compile("(?i)\\s*+(?:%|BEGIN\\s+)([^\\s.]+)\\s*+(\\.\\w+).*");
  private static final Pattern NUMBER = Pattern.compile("/?\\s*+(\\d{1,9})\\s");

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private String tail = "";

  /** What stands before the text is no part of it. */
  void add(byte[] more) {
    int from = 0;
    while (bytes.size() == 0 && from < more.length && (more[from] & 0xff) <= ' ') {
      from++;
    }
    bytes.write(more, from, more.length - from);
    tail += new String(more, StandardCharsets.ISO_8859_1);
    tail = tail.substring(Math.max(0, tail.length() - TAIL));
  }

  int size() {
    return bytes.size();
  }

  /** The first line of a DIN/ISO program looks like its last, but has no number. */
  boolean hasEnd() {
    List<String> lines = tail.replaceAll("[\\p{Cc}&&[^\\r\\n]]", "").strip().lines().toList();
    return lines.size() > 1 && LAST.matcher(lines.get(lines.size() - 1)).matches();
  }

  /** The exception's message is a clause that says what is wrong with the text. */
  Parcel parcel() throws IOException {
    String text = TextFile.decode(bytes.toByteArray()).text();
    List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
    if (text.matches("(?s).*[\\p{Cc}\\u2400&&[^\\r\\n\\t]].*")) {
      throw new IOException(
          Phrase.of("it holds damaged characters. Check the baud rate, the bits and the parity"));
    }
    Optional<String> name = nameIn(lines.isEmpty() ? "" : lines.get(0));
    if (name.isEmpty() || !hasEnd()) {
      throw new IOException(
          name.isEmpty()
              ? Phrase.of("its first block is missing")
              : Phrase.of("its last block is missing"));
    }
    if (name.get().endsWith(".H")) {
      requireEveryBlock(lines);
    }
    return new Parcel(
        Path.of(name.get().replaceAll("[^\\w$.-]|^\\.", "_")),
        ControlText.bytes(StandardCharsets.ISO_8859_1, text));
  }

  private static Optional<String> nameIn(String first) {
    Matcher klartext = KLARTEXT.matcher(first);
    Matcher iso = ISO.matcher(first);
    Matcher named = NAMED.matcher(first);
    return klartext.matches()
        ? Optional.of(klartext.group(1) + ".H")
        : iso.matches()
            ? Optional.of(iso.group(1) + ".I")
            : named.matches() ? Optional.of(named.group(1) + named.group(2)) : Optional.empty();
  }

  /** A control numbers Klartext blocks without a gap, so a gap is a loss on the line. */
  private static void requireEveryBlock(List<String> lines) throws IOException {
    int expected = 0;
    for (String line : lines) {
      Matcher number = NUMBER.matcher(line);
      if (number.lookingAt() && Integer.parseInt(number.group(1)) != expected++) {
        throw new IOException(Phrase.of("block {0} was lost. Check the handshake", expected - 1));
      }
    }
  }
}
