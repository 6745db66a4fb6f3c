package org.swarf.contour.dxf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Line;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Vec2;

class DxfTest {
  @TempDir Path folder;

  /** Group codes and values, parted by spaces. */
  private DxfFile read(String header, String blocks, String entities) throws IOException {
    String text =
        "0 SECTION 2 HEADER "
            + header
            + " 0 ENDSEC 0 SECTION 2 BLOCKS "
            + blocks
            + " 0 ENDSEC 0 SECTION 2 ENTITIES "
            + entities
            + " 0 ENDSEC 0 EOF ";
    return DxfFile.read(
        Files.writeString(folder.resolve("a.dxf"), text.replaceAll("\\s+", "\r\n")),
        DxfFile.USUAL_TOLERANCE);
  }

  private List<Segment> shapes(String entities) throws IOException {
    return read("", "", entities).layers().get("0");
  }

  private static String text(List<Segment> shapes) {
    return shapes.stream()
        .map(
            shape ->
                Stream.of(shape.start(), shape.pointAt(shape.length() / 2), shape.end())
                    .map(at -> Decimals.of(at.x(), 3) + " " + Decimals.of(at.y(), 3))
                    .collect(Collectors.joining(" > ")))
        .collect(Collectors.joining(" | "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          0 LINE 10 1 20 2 11 5 21 2 # 1 2 > 3 2 > 5 2
          0 ARC 10 1 20 0 40 2 50 270 51 90 # 1 -2 > 3 0 > 1 2
          0 ARC 10 1 20 0 40 2 50 270 51 90 210 0 220 0 230 -1 # -1 -2 > -3 0 > -1 2
          0 LWPOLYLINE 90 2 70 1 10 0 20 0 42 1 10 4 20 0 # 0 0 > 2 -2 > 4 0 | 4 0 > 2 0 > 0 0
          0 POLYLINE 66 1 70 0 0 VERTEX 10 0 20 0 42 -1 0 VERTEX 10 4 20 0 0 SEQEND # 0 0 > 2 2 > 4 0
          """)
  void entitiesAreSeenFromAbove(String entity, String expected) throws IOException {
    assertEquals(expected, text(shapes(entity)));
  }

  @Test
  void insertIsScaledTurnedAndPlaced() throws IOException {
    DxfFile file =
        read(
            "",
            "0 BLOCK 2 B 10 1 20 0 0 LINE 8 0 10 1 20 0 11 3 21 0 0 ENDBLK",
            "0 INSERT 8 PART 2 B 10 10 20 10 41 2 42 2 50 90");
    assertEquals("10 10 > 10 12 > 10 14", text(file.layers().get("PART")));
  }

  @Test
  void inchesBecomeMillimetres() throws IOException {
    assertEquals(
        "0 0 > 12.7 0 > 25.4 0",
        text(read("9 $INSUNITS 70 1", "", "0 LINE 10 0 20 0 11 1 21 0").layers().get("0")));
  }

  @Test
  void ellipseAndSplineBecomeArcsWithinTheTolerance() throws IOException {
    List<Segment> ellipse =
        shapes("0 ELLIPSE 10 0 20 0 11 40 21 0 40 0.5 41 0 42 6.283185307179586");
    List<Segment> parabola =
        shapes("0 SPLINE 70 8 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 0 10 10 20 0 10 20 20 40");
    assertTrue(ellipse.size() < 80 && parabola.size() < 40);
    for (double t = 0; t <= 1; t += 0.001) {
      Vec2 onEllipse = new Vec2(40 * Math.cos(t * Arc.TURN), 20 * Math.sin(t * Arc.TURN));
      Vec2 onParabola = new Vec2(20 * t, 40 * t * t);
      assertTrue(
          ellipse.stream()
              .anyMatch(shape -> shape.distanceTo(onEllipse) <= DxfFile.USUAL_TOLERANCE),
          "at " + t);
      assertTrue(
          parabola.stream()
              .anyMatch(shape -> shape.distanceTo(onParabola) <= DxfFile.USUAL_TOLERANCE),
          "at " + t);
    }
  }

  @Test
  void looseLinesAreChainedOverSmallGapsOnly() {
    List<Segment> loose =
        List.of(
            new Line(new Vec2(0, 0), new Vec2(10, 0)),
            new Line(new Vec2(0, 0), new Vec2(4, 8)),
            new Line(new Vec2(4, 8), new Vec2(9.997, 0.004)));
    List<Segment> closed = new Chaining(0.01, Chaining.Start.TOP, true).chain(loose).get(0);
    assertEquals(new Vec2(4, 8), closed.get(0).start());
    assertEquals(10, closed.get(0).end().x(), 0.01);
    assertEquals(closed.get(0).end(), closed.get(1).start());
    assertEquals(closed.get(0).start(), closed.get(2).end());
    List<Segment> open = new Chaining(0.001, Chaining.Start.TOP, true).chain(loose).get(0);
    assertEquals(0.005, open.get(0).start().distanceTo(open.get(2).end()), 1e-9);
  }

  @Test
  void writtenFileReadsBack() throws IOException {
    List<Segment> shapes =
        List.of(
            new Line(new Vec2(1, 2), new Vec2(3, 4)),
            Arc.sweeping(new Vec2(3, 9), new Vec2(3, 4), 2));
    Path file = Files.writeString(folder.resolve("b.dxf"), DxfWriter.write(shapes));
    assertEquals(text(shapes), text(DxfFile.read(file, 0.01).layers().values().iterator().next()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          0 TEXT 1 hello # # TEXT
          0 LINE 10 x 20 0 11 1 21 1 # # x
          0 INSERT 2 B # 0 BLOCK 2 B 0 INSERT 2 B 0 ENDBLK # 16
          """)
  void uselessFileSaysWhy(String entities, String blocks, String cause) {
    String message =
        assertThrows(IOException.class, () -> read("", blocks == null ? "" : blocks, entities))
            .getMessage();
    assertTrue(message.substring(message.indexOf("a.dxf") + 5).contains(cause), message);
  }

  @Test
  void binaryFileIsNamedAsSuch() throws IOException {
    Path file = Files.writeString(folder.resolve("b.dxf"), "AutoCAD Binary DXF\r\n\u001a\0\0");
    assertTrue(
        assertThrows(IOException.class, () -> DxfFile.read(file, 0.01))
            .getMessage()
            .contains("binary"));
  }
}
