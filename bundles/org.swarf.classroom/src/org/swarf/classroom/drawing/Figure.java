package org.swarf.classroom.drawing;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.swarf.classroom.part.Binary;
import org.swarf.classroom.part.Machined;
import org.swarf.geometry.Box;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Vec2;

/**
 * A drawing in millimetres, with Y upwards: a plan of a milled part, or the section of a turned one
 * in Z and radius. It has no words, and so suits any language.
 *
 * @param textHeight of every label
 * @param whole false if the part has shapes that the drawing lacks, or leaves without dimensions
 */
public record Figure(
    List<Face> faces, List<Stroke> strokes, List<Label> labels, double textHeight, boolean whole) {
  /** The width of a character, in text heights. */
  public static final double CHARACTER = 0.62;

  /** Outlined material, with a depth from 0 for the top to 1. A ring inside another is a hole. */
  public record Face(List<List<Vec2>> rings, double depth) {}

  /** The kinds of line. */
  public enum Style {
    /** Runs from a feature to its dimension. */
    EXTENSION,
    /** An axis, or the blank. */
    CHAIN,
    /** A thin line that belongs to the part, or a symbol. */
    THIN
  }

  /** A line through points. */
  public record Stroke(List<Vec2> points, Style style) {}

  /** A text around its middle. An upright one reads from below to above. */
  public record Label(Vec2 middle, String text, boolean upright) {}

  /** From the middle of a label to its corner. */
  Vec2 reach(Label label) {
    double half = CHARACTER * textHeight * label.text().length() / 2;
    return label.upright() ? new Vec2(0.6 * textHeight, half) : new Vec2(half, 0.6 * textHeight);
  }

  /** Around everything, at Z 0. */
  public Box bounds() {
    return Stream.of(
            faces.stream().flatMap(face -> face.rings().stream()).flatMap(List::stream),
            strokes.stream().flatMap(stroke -> stroke.points().stream()),
            labels.stream()
                .flatMap(
                    label ->
                        Stream.of(
                            label.middle().minus(reach(label)), label.middle().plus(reach(label)))))
        .flatMap(points -> points)
        .map(point -> Plane.XY.lift(point, 0))
        .reduce(Box.EMPTY, Box::including, Box::including);
  }

  public static Figure of(Machined machined) {
    return machined.part().isTurned()
        ? TurnedDrawing.of(machined)
        : new MilledDrawing(machined).figure();
  }

  public void write(DataOutputStream out) throws IOException {
    out.writeInt(faces.size());
    for (Face face : faces) {
      out.writeInt(face.rings().size());
      for (List<Vec2> ring : face.rings()) {
        Binary.writePoints(out, ring);
      }
      out.writeDouble(face.depth());
    }
    out.writeInt(strokes.size());
    for (Stroke stroke : strokes) {
      Binary.writePoints(out, stroke.points());
      out.writeByte(stroke.style().ordinal());
    }
    out.writeInt(labels.size());
    for (Label label : labels) {
      out.writeDouble(label.middle().x());
      out.writeDouble(label.middle().y());
      out.writeUTF(label.text());
      out.writeBoolean(label.upright());
    }
    out.writeDouble(textHeight);
    out.writeBoolean(whole);
  }

  public static Figure read(DataInputStream in) throws IOException {
    return new Figure(
        Binary.readList(
            in, () -> new Face(Binary.readList(in, () -> Binary.readPoints(in)), in.readDouble())),
        Binary.readList(
            in,
            () ->
                new Stroke(
                    Binary.readPoints(in),
                    Style.values()[in.readUnsignedByte() % Style.values().length])),
        Binary.readList(
            in,
            () ->
                new Label(
                    new Vec2(in.readDouble(), in.readDouble()), in.readUTF(), in.readBoolean())),
        in.readDouble(),
        in.readBoolean());
  }
}
