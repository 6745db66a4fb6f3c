package org.swarf.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.swarf.text.Phrase;

/**
 * The text of a file, and how to write it back so that every untouched line keeps its bytes. {@link
 * Encoding} finds its characters, and {@link Transfer} hides what a serial line has left in them.
 */
public final class TextFile {
  private static final int LARGEST_STREAM = 256 << 20;

  private final Encoding encoding;
  private final Transfer content;

  private TextFile(Encoding encoding, String characters) {
    this.encoding = encoding;
    content = new Transfer(characters);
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
      return decode(Files.isRegularFile(path) ? Files.readAllBytes(path) : readStream(path));
    } catch (IOException e) {
      throw new IOException(Phrase.of("Cannot read {0}: {1}.", path, AtomicFile.reason(e)), e);
    } catch (OutOfMemoryError e) {
      throw new IOException(
          Phrase.of(
              "Cannot read {0}: it does not fit in memory. Allow more, as with"
                  + " JAVA_TOOL_OPTIONS=-Xmx8g.",
              path),
          e);
    }
  }

  /** A pipe or a device has no size, and may have no end. */
  private static byte[] readStream(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(LARGEST_STREAM);
      if (in.read() >= 0) {
        throw new IOException(Phrase.of("it is no file, and has not ended after 256 MB"));
      }
      return bytes;
    }
  }

  /** Writes a text in UTF-8, in one step, over any file that is there. */
  public static void create(Path path, String text) throws IOException {
    decode(new byte[0]).write(path, text);
  }

  public static TextFile decode(byte[] bytes) {
    Encoding.Decoded decoded = Encoding.decode(bytes);
    return new TextFile(decoded.encoding(), decoded.characters());
  }

  public String text() {
    return content.text();
  }

  /** The bytes of an edited text. Fails, naming the character, if the encoding lacks one. */
  public byte[] encode(String edited) throws IOException {
    return bytesOf(content.restore(edited));
  }

  private byte[] bytesOf(String characters) throws IOException {
    CharsetEncoder encoder = encoding.charset().newEncoder();
    if (!encoder.canEncode(characters)) {
      String character =
          characters
              .codePoints()
              .mapToObj(Character::toString)
              .filter(one -> !encoder.canEncode(one))
              .findFirst()
              .orElse("?");
      throw new IOException(
          Phrase.of(
              "the file's encoding, {0}, has no character '{1}'. Remove it and save again",
              encoding.charset(), character));
    }
    return encoding.encode(characters);
  }

  /** Saves an edited text. The file is replaced in one step, so a failure leaves it as it was. */
  public TextFile write(Path path, String edited) throws IOException {
    String characters = content.restore(edited);
    AtomicFile.write(path, out -> out.write(bytesOf(characters)));
    return new TextFile(encoding, characters);
  }
}
