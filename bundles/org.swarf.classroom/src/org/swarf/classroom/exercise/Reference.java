package org.swarf.classroom.exercise;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.swarf.classroom.Fields;
import org.swarf.classroom.drawing.Figure;
import org.swarf.classroom.part.Part;
import org.swarf.text.Phrase;

/**
 * The part that an exercise asks for, with its drawing. The file holds shapes, and no moves or
 * blocks.
 */
public record Reference(Part part, Figure figure) {
  public static final String FILE = "reference.part";

  private static final int FORMAT = 1;
  private static final int MOST_BYTES = 64 << 20;
  private static final String KIND = "Swarf part";

  byte[] written() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
      out.writeUTF(KIND);
      out.writeInt(FORMAT);
      part.write(out);
      figure.write(out);
      if (out.size() > MOST_BYTES) {
        throw new IOException(Phrase.of("The part has too much detail for an exercise."));
      }
    }
    return bytes.toByteArray();
  }

  /** Reads the reference in an exercise's folder. */
  public static Reference read(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    if (!Files.isReadable(file)) {
      throw new IOException(
          Phrase.of("The reference part {0} is missing. Copy the exercise's whole folder.", file));
    }
    try (InputStream packed = Files.newInputStream(file);
        InputStream unpacked = new GZIPInputStream(packed)) {
      // Reading to the end first tests the checksum.
      byte[] bytes = unpacked.readNBytes(MOST_BYTES + 1);
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
      if (bytes.length > MOST_BYTES || !in.readUTF().equals(KIND)) {
        throw new EOFException();
      }
      if (in.readInt() <= FORMAT) {
        return new Reference(Part.read(in), Figure.read(in));
      }
    } catch (IOException e) {
      throw new IOException(
          Phrase.of("The reference part {0} is damaged. Copy the exercise's folder again.", file),
          e);
    }
    throw Fields.newer(file.toString());
  }
}
