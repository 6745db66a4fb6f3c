package org.swarf.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "windows-1252,false"
  })
  void readsEachEncodingAndWritesItBack(String charset, boolean marked) throws IOException {
    String text = "0 BEGIN PGM A MM\r\n1 ;Fr\u00e4ser\n";
    byte[] bytes = ((marked ? "\ufeff" : "") + text).getBytes(charset);
    TextFile file = TextFile.decode(bytes);
    assertEquals(text, file.text());
    assertArrayEquals(bytes, file.encode(text));
  }

  @Property(seed = "4", tries = 2000)
  void anyBytesSurviveOpenAndSave(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] alphabet = {
      0,
      0,
      '\r',
      '\n',
      'L',
      'X',
      ' ',
      0x1a,
      (byte) 0x81,
      (byte) 0xc3,
      (byte) 0xa4,
      (byte) 0xff,
      (byte) 0xfe
    };
    byte[] bytes = new byte[random.nextInt(24)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = alphabet[random.nextInt(alphabet.length)];
    }
    TextFile file = TextFile.decode(bytes);
    assertArrayEquals(bytes, file.encode(file.text()));
  }

  @Test
  void nulBytesEndLinesAndStayOnUntouchedOnes() throws IOException {
    TextFile file = TextFile.decode("L X1\0L X2\r\n\0\0L X3\0".getBytes(StandardCharsets.US_ASCII));
    assertEquals("L X1\nL X2\nL X3\n", file.text());
    assertEquals(
        "L X9\0L X2\r\n\0\0L X3\0",
        new String(file.encode("L X9\nL X2\nL X3\n"), StandardCharsets.US_ASCII));
  }

  @Test
  void characterThatTheEncodingLacksLeavesTheFileAlone(@TempDir Path folder) throws IOException {
    byte[] bytes = {';', (byte) 0xe4};
    Path path = Files.write(folder.resolve("a.h"), bytes);
    IOException refusal =
        assertThrows(IOException.class, () -> TextFile.read(path).write(path, ";\u03a9"));
    assertTrue(refusal.getMessage().contains("has no character '\u03a9'"));
    assertArrayEquals(bytes, Files.readAllBytes(path));
  }
}
