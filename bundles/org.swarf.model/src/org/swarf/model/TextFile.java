package org.swarf.model;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.swarf.text.Phrase;

/**
 * The text of a file, and how to write it back so that every untouched line keeps its bytes.
 *
 * <p>A byte-order mark or the zero bytes of UTF-16 name the encoding. Otherwise it is UTF-8 if the
 * bytes are valid as that, else a one-byte Western code page, under which any other code page
 * survives unharmed in comments. NUL bytes, which serial transfers leave, are line ends.
 */
public final class TextFile {
  private static final String MARK = "\ufeff";
  private static final Pattern LINE =
      Pattern.compile("([^\\r\\n\\x00]*+)(\\x00*+(?:\\r\\x00*+\\n|\\r|\\n)\\x00*+|\\x00++|\\z)");

  private final Charset charset;
  private final boolean marked;
  private final String raw;
  private final String text;

  private TextFile(Charset charset, String decoded) {
    this.charset = charset;
    marked = decoded.startsWith(MARK);
    raw = marked ? decoded.substring(1) : decoded;
    text =
        raw.indexOf(0) < 0
            ? raw
            : LINE.matcher(raw).replaceAll(line -> line.group(2).isEmpty() ? "$1" : "$1\n");
  }

  /** Reads a file. The exception's message names the file and the cause. */
  public static TextFile read(Path path) throws IOException {
    try {
      if (Files.isDirectory(path)) {
        throw new IOException(Phrase.of("it is a folder"));
      }
      if (Files.size(path) > Limits.FILE_BYTES) {
        throw new IOException(Phrase.of("it is larger than the limit of 2 GB"));
      }
      return decode(Files.readAllBytes(path));
    } catch (IOException e) {
      throw new IOException(Phrase.of("Cannot read {0}: {1}.", path, AtomicFile.reason(e)), e);
    }
  }

  /** Writes a text in UTF-8, in one step, over any file that is there. */
  public static void create(Path path, String text) throws IOException {
    decode(new byte[0]).write(path, text);
  }

  public static TextFile decode(byte[] bytes) {
    List<Charset> candidates = new ArrayList<>();
    wideCharset(bytes).ifPresent(candidates::add);
    candidates.add(StandardCharsets.UTF_8);
    candidates.add(Charset.forName("windows-1252"));
    for (Charset candidate : candidates) {
      String decoded = new String(bytes, candidate);
      if (decoded.indexOf('\ufffd') < 0 || Arrays.equals(decoded.getBytes(candidate), bytes)) {
        return new TextFile(candidate, decoded);
      }
    }
    return new TextFile(
        StandardCharsets.ISO_8859_1, new String(bytes, StandardCharsets.ISO_8859_1));
  }

  private static Optional<Charset> wideCharset(byte[] bytes) {
    int pairs = Math.min(bytes.length / 2, 32);
    if (pairs == 0) {
      return Optional.empty();
    }
    int lowZeros = 0;
    int highZeros = 0;
    for (int i = 0; i < pairs; i++) {
      lowZeros += bytes[2 * i] == 0 && bytes[2 * i + 1] != 0 ? 1 : 0;
      highZeros += bytes[2 * i] != 0 && bytes[2 * i + 1] == 0 ? 1 : 0;
    }
    int first = (bytes[0] & 0xff) << 8 | bytes[1] & 0xff;
    if (first == 0xfffe || highZeros * 4 > pairs * 3) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return first == 0xfeff || lowZeros * 4 > pairs * 3
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  public String text() {
    return text;
  }

  /** The bytes of an edited text. Fails, naming the character, if the encoding lacks one. */
  public byte[] encode(String edited) throws IOException {
    CharsetEncoder encoder = charset.newEncoder();
    if (!encoder.canEncode(edited)) {
      String character =
          edited
              .codePoints()
              .mapToObj(Character::toString)
              .filter(one -> !encoder.canEncode(one))
              .findFirst()
              .orElse("?");
      throw new IOException(
          Phrase.of(
              "the file's encoding, {0}, has no character '{1}'. Remove it and save again",
              charset, character));
    }
    return ((marked ? MARK : "") + (raw.indexOf(0) < 0 ? edited : withOriginalLineEnds(edited)))
        .getBytes(charset);
  }

  private String withOriginalLineEnds(String edited) {
    Map<String, Deque<String>> endings = new HashMap<>();
    String usual = "\n";
    for (MatchResult line : LINE.matcher(raw).results().toList()) {
      if (!line.group(2).isEmpty()) {
        endings.computeIfAbsent(line.group(1), content -> new ArrayDeque<>()).add(line.group(2));
        usual = line.group(2);
      }
    }
    StringBuilder out = new StringBuilder();
    for (MatchResult line : LINE.matcher(edited).results().toList()) {
      out.append(line.group(1));
      if (!line.group(2).isEmpty()) {
        Deque<String> known = endings.get(line.group(1));
        out.append(known == null || known.isEmpty() ? usual : known.poll());
      }
    }
    return out.toString();
  }

  /** Saves an edited text. The file is replaced in one step, so a failure leaves it as it was. */
  public TextFile write(Path path, String edited) throws IOException {
    byte[] bytes;
    try {
      bytes = encode(edited);
    } catch (IOException e) {
      throw new IOException(Phrase.of("Cannot save {0}: {1}.", path, e.getMessage()), e);
    }
    AtomicFile.write(path, out -> out.write(bytes));
    return new TextFile(charset, new String(bytes, charset));
  }
}
