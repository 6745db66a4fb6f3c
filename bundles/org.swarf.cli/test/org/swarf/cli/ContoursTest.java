package org.swarf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.swarf.contour.CornerForm;
import org.swarf.contour.drawing.ContourFile;
import org.swarf.contour.drawing.Drawing;
import org.swarf.contour.drawing.Edits;
import org.swarf.contour.drawing.Outline;
import org.swarf.contour.drawing.Part;
import org.swarf.contour.drawing.Surface;
import org.swarf.contour.drawing.Transforms;
import org.swarf.contour.dxf.Chaining;
import org.swarf.contour.dxf.DxfFile;
import org.swarf.contour.solver.Element;
import org.swarf.contour.solver.Selection;
import org.swarf.control.ContourBlocks;
import org.swarf.control.FreeSection;
import org.swarf.control.Options;
import org.swarf.engine.Move;
import org.swarf.geometry.Arc;
import org.swarf.geometry.GeometryException;
import org.swarf.geometry.Line;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Vec2;
import org.swarf.model.Program;
import org.swarf.model.Severity;
import org.swarf.model.TextFile;
import org.swarf.station.Conversion;
import org.swarf.station.FkEdits;
import org.swarf.station.Outcome;
import org.swarf.station.Renumbering;
import org.swarf.station.Rewrite;
import org.swarf.station.Station;

/** Contours into programs and out of them, through the real controls. */
class ContoursTest {
  private static final Station STATION = Station.onClassPath();
  private static final String FK =
      """
      0 BEGIN PGM K MM
      1 TOOL DEF 1 L0 R5
      2 TOOL CALL 1 Z S1000
      3 L X+0 Y+0 Z-2 R0 FMAX M3
      4 FL AN+0 F200 ; along
      5 FC DR- CCX+20 CCY+3 R5 X+20 Y+8
      6 FL X+20 Y+30 M8
      7 FL IX-10 RX6 Y+30
      8 END PGM K MM
      """;

  @TempDir Path folder;

  private record Ran(Outcome outcome, List<Move> moves, String text) {
    Rewrite rewrite() {
      return new Rewrite(text, outcome.control());
    }

    List<Segment> cuts(Plane plane) {
      return moves.stream()
          .filter(Move::cuts)
          .map(move -> move.in(plane))
          .filter(shape -> shape.length() > 1e-6)
          .toList();
    }

    ContourBlocks contourAt(int line) throws GeometryException {
      return outcome.control().contourAt(outcome.program(), outcome.program().blockAtLine(line));
    }
  }

  private Ran run(String name, String text) throws IOException {
    List<Move> moves = new ArrayList<>();
    return new Ran(
        STATION.run(
            folder.resolve(name),
            text,
            Options.DEFAULT.withProgrammed(true),
            moves::add,
            () -> false),
        moves,
        text);
  }

  private static Path shared(String name) {
    Path path = Path.of(System.getProperty("swarf.home"), "..", "shared", name);
    assumeTrue(Files.exists(path), "No reference material at " + path);
    return path;
  }

  private static List<Segment> shapes(Drawing drawing) throws GeometryException {
    return Outline.finished(drawing).pieces().stream().map(Outline.Piece::shape).toList();
  }

  /** The same track, however it is cut into pieces. */
  private static void assertTraces(List<Segment> expected, List<Segment> found) {
    assertEquals(
        expected.stream().mapToDouble(Segment::length).sum(),
        found.stream().mapToDouble(Segment::length).sum(),
        0.002 * expected.size());
    for (Segment shape : expected) {
      for (Vec2 mark : List.of(shape.start(), shape.pointAt(shape.length() / 2), shape.end())) {
        assertTrue(
            found.stream().anyMatch(other -> other.distanceTo(mark) < 0.002),
            shape + " is not in " + found);
      }
    }
  }

  private Ran selected(int number) throws IOException {
    Ran open = run("k.h", FK);
    FreeSection section = open.outcome().freeSections().get(0);
    return run(
        "k.h",
        FkEdits.select(
                open.rewrite(),
                section,
                Selection.firstOpen(section.solution()).orElseThrow(),
                number)
            .text());
  }

  @Test
  void choosingASolutionWritesFselectAndKeepsReferences() throws IOException {
    Ran chosen = selected(2);
    assertTrue(
        chosen.text().contains("Y+8\n6 FSELECT 2\n7 FL X+20 Y+30 M8\n8 FL IX-10 RX7 Y+30\n9 END"),
        chosen.text());
    assertEquals(16, chosen.cuts(Plane.XY).get(0).end().x(), 1e-9);
  }

  @Test
  void convertedFkRunsTheSameAndKeepsTheRest() throws IOException, GeometryException {
    Ran free = selected(1);
    Ran plain = run("k.h", FkEdits.convert(free.rewrite(), free.outcome()).text());
    assertTrue(
        plain
            .text()
            .contains(
                "4 L X+24 Y+0 F200 ; along\n5 CC X+20 Y+3\n6 C X+20 Y+8 DR-\n7 L X+20 Y+30 M8\n"),
        plain.text());
    assertEquals(List.of(), plain.outcome().problems());
    assertTraces(free.cuts(Plane.XY), plain.cuts(Plane.XY));
    Ran open = run("k.h", FK);
    assertThrows(GeometryException.class, () -> FkEdits.convert(open.rewrite(), open.outcome()));
  }

  @Test
  void renumberingKeepsLineEndsAndReferences() throws IOException {
    String odd = FK.replace("6 FL", "60  FL").replace("RX6", "RX60").replace("\n", "\r\n");
    assertEquals(
        FK.replace("6 FL", "6  FL").replace("\n", "\r\n"),
        Renumbering.of(run("k.h", odd).rewrite()).text());
  }

  @Test
  void changedContourIsWrittenBackOverItsBlocks() throws IOException, GeometryException {
    Ran din =
        run(
            "t.nc",
            "%t.nc\n"
                + "N1 T1 G95 F0.2 G97 S900 M3\n"
                + "N2 G0 X20 Z2\n"
                + "N3 G1 Z-10 B2 [seat]\n"
                + "N4 G1 X40\n"
                + "N5 G0 X50 Z9\n"
                + "END\n");
    ContourBlocks source = din.contourAt(4);
    Drawing longer =
        Edits.insert(
            source.drawing(), 2, Part.of(Element.endingAt(Element.Kind.LINE, new Vec2(-30, 20))));
    assertEquals(
        din.text().replace("Z-10", "X20 Z-10").replace("X40\nN5", "X40 Z-10\nN5 G1 X40 Z-30\nN6"),
        din.rewrite().writeBack(source, longer).text());
    Ran free = selected(1);
    assertTraces(
        free.cuts(Plane.XY),
        run("k.h", free.rewrite().writeBack(free.contourAt(5), free.contourAt(5).drawing()).text())
            .cuts(Plane.XY));
  }

  @Property(seed = "31", tries = 60)
  void everyExportTracesItsContour(@ForAll long seed) throws IOException, GeometryException {
    folder = Path.of("no-folder");
    Random random = new Random(seed);
    List<Segment> chain = new ArrayList<>();
    for (Vec2 at = new Vec2(0, 300); chain.size() < 5; at = chain.get(chain.size() - 1).end()) {
      Vec2 other = at.plus(Vec2.polar(random.nextDouble(2, 20), random.nextDouble(7)));
      chain.add(
          random.nextBoolean()
              ? new Line(at, other)
              : Arc.sweeping(
                  other, at, random.nextDouble(0.2, 6) * (random.nextBoolean() ? 1 : -1)));
    }
    for (Conversion.Target target :
        List.of(Conversion.Target.KLARTEXT, Conversion.Target.FK, Conversion.Target.DIN)) {
      assertExportTraces(
          chain,
          Drawing.of(
              target == Conversion.Target.DIN ? Surface.TURNING : Surface.MILLING, List.of(chain)),
          target);
    }
  }

  private void assertExportTraces(List<Segment> chain, Drawing drawing, Conversion.Target target)
      throws IOException, GeometryException {
    boolean lathe = target == Conversion.Target.DIN;
    String name = "e." + target.extension();
    Ran ran = run(name, Conversion.write(drawing, target, Path.of(name)));
    assertEquals(0, ran.outcome().count(Severity.ERROR), ran.text() + ran.outcome().problems());
    List<Segment> cuts = ran.cuts(lathe ? Plane.ZX : Plane.XY);
    // A lathe program leaves its contour at a feed.
    assertTraces(
        chain,
        cuts.stream()
            .limit(cuts.size() - (lathe ? 1 : 0))
            .dropWhile(shape -> shape.start().distanceTo(chain.get(0).start()) > 0.002)
            .toList());
  }

  @ParameterizedTest
  @EnumSource(
      value = Surface.class,
      names = {"FACE", "LATERAL"})
  void contourOfTheDrivenToolsReadsBackFromItsExport(Surface surface)
      throws IOException, GeometryException {
    Drawing drawing =
        Drawing.of(
                surface,
                List.of(
                    List.of(
                        new Line(new Vec2(-5, 2), new Vec2(-30, 2)),
                        new Line(new Vec2(-30, 2), new Vec2(-30, 20)),
                        Arc.sweeping(new Vec2(-22, 20), new Vec2(-30, 20), -2))))
            .with(1, part -> part.withForm(Part.Form.of(CornerForm.of(3))));
    Ran ran = run("c.nc", Conversion.write(drawing, Conversion.Target.DIN, Path.of("c.nc")));
    assertEquals(0, ran.outcome().count(Severity.ERROR), ran.text());
    int line =
        (int) ran.text().lines().takeWhile(block -> !block.matches(".*G1[01]1.*")).count() + 1;
    assertTraces(shapes(drawing), shapes(ran.contourAt(line).drawing()));
  }

  @Test
  void formsSurviveEveryExportInBothDirections() throws IOException, GeometryException {
    Drawing pin =
        ContourFile.read(
            Path.of(System.getProperty("swarf.home"), "examples", "contours", "ball-pin.icp"));
    for (Drawing drawing : List.of(pin, Transforms.reverse(pin))) {
      for (Conversion.Target target :
          List.of(Conversion.Target.KLARTEXT, Conversion.Target.FK, Conversion.Target.DIN)) {
        assertExportTraces(shapes(drawing), drawing, target);
      }
    }
  }

  @Test
  void feedsPerMinuteNeverBecomeFeedsPerRevolution() throws GeometryException {
    Drawing fed =
        Drawing.of(Surface.MILLING, List.of(List.of(new Line(Vec2.ZERO, new Vec2(5, 5)))))
            .with(1, part -> part.withFeed(120));
    assertTrue(Conversion.write(fed, Conversion.Target.KLARTEXT, Path.of("a.h")).contains("F120"));
    assertThrows(
        GeometryException.class,
        () -> Conversion.write(fed, Conversion.Target.DIN, Path.of("a.nc")));
  }

  @Test
  void everyDrawingFromTheFieldBecomesAProgramThatTracesIt() throws IOException, GeometryException {
    try (Stream<Path> all = Files.walk(shared("field/dxf"))) {
      for (Path path : all.filter(Files::isRegularFile).toList()) {
        DxfFile file = DxfFile.read(path, DxfFile.USUAL_TOLERANCE);
        Drawing drawing =
            Conversion.fromDxf(file, file.layers().keySet(), Chaining.USUAL, Surface.MILLING);
        Ran ran = run("d.h", Conversion.write(drawing, Conversion.Target.KLARTEXT, Path.of("d.h")));
        assertEquals(List.of(), ran.outcome().problems(), path.toString());
        List<Segment> cuts = ran.cuts(Plane.XY);
        file.layers().values().stream()
            .flatMap(List::stream)
            .forEach(
                shape ->
                    assertTrue(
                        cuts.stream()
                            .anyMatch(
                                cut ->
                                    cut.distanceTo(shape.pointAt(shape.length() / 2))
                                        < Chaining.USUAL.gap()),
                        path + " " + shape));
      }
    }
  }

  /** Each contour of the reference table, with its program and the number of its first element. */
  static Stream<Arguments> latheContours() throws IOException {
    return Pattern.compile("### (\\S+) \\((\\S+\\.nc), N(\\d+) to N(\\d+)\\)")
        .matcher(Files.readString(shared("lathe/ORACLES.md")))
        .results()
        .filter(found -> !found.group(1).endsWith("alternative"))
        .map(
            found ->
                Arguments.of(found.group(1), found.group(2), Integer.parseInt(found.group(4))));
  }

  @ParameterizedTest
  @MethodSource("latheContours")
  void latheContoursMatchTheReference(String name, String file, int lastNumber)
      throws IOException, GeometryException {
    Ran ran = run(file, TextFile.read(shared("lathe/examples/" + file)).text());
    Program program = ran.outcome().program();
    int block =
        IntStream.range(0, program.size())
            .filter(i -> ContourBlocks.numberOf(program, i) == lastNumber)
            .findFirst()
            .orElseThrow();
    Drawing drawing = ran.contourAt(program.line(block)).drawing();
    List<String[]> rows =
        Files.readAllLines(shared("lathe/tables/contours.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .filter(row -> row[0].equals(name))
            .toList();
    if (rows.get(1)[1].equals("start chamfer")) {
      // The cycle before the contour asks for it, with B-2 I2.
      drawing =
          drawing.with(0, part -> part.withForm(Part.Form.of(CornerForm.of(-2)).withNeighbour(90)));
    }
    List<Segment> found = shapes(drawing);
    assertEquals(rows.size() - 1, found.size());
    assertAt(rows.get(0), 4, found.get(0).start());
    for (int i = 1; i < rows.size(); i++) {
      String[] row = rows.get(i);
      assertAt(row, 4, found.get(i - 1).end());
      assertEquals(
          row[2],
          found.get(i - 1) instanceof Arc arc ? arc.sense() > 0 ? "ccw" : "cw" : "line",
          row[1]);
      if (found.get(i - 1) instanceof Arc arc) {
        assertAt(row, 6, arc.centre());
      }
    }
  }

  private static void assertAt(String[] row, int column, Vec2 point) {
    boolean turning = row[3].equals("X,Z");
    assertEquals(
        Double.parseDouble(row[column]), turning ? 2 * point.y() : point.x(), 0.001, row[1]);
    assertEquals(
        Double.parseDouble(row[column + 1]), turning ? point.x() : point.y(), 0.001, row[1]);
  }
}
