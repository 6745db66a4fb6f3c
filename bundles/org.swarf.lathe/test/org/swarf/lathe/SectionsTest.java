package org.swarf.lathe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.catalog.Catalog;
import org.swarf.control.Options;
import org.swarf.control.Run;
import org.swarf.control.Watch;
import org.swarf.engine.Blank;
import org.swarf.geometry.Box;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Vec3;
import org.swarf.model.Fault;
import org.swarf.model.Program;
import org.swarf.model.program.Command;

class SectionsTest {
  private static final String TOOLS = "1,turning,1,0.8,93,55 | 7,recessing,1,0.2,,,3,,,0,,,,BLADE";

  private static Turned run(String sections) {
    return Turned.whole(TOOLS, "%a.nc | " + sections + " | ENDE", new Pilot4290(), Map.of());
  }

  /** The state after a program whose finished part is the given blocks, numbered from 1. */
  private static Lathe withPart(String blocks) {
    String[] lines = blocks.split(" \\| ");
    String text =
        IntStream.range(0, lines.length)
            .mapToObj(i -> "N" + (i + 1) + " " + lines[i] + "\n")
            .collect(
                Collectors.joining(
                    "", "FERTIGTEIL\n", "BEARBEITUNG\nT1 G97 S1000 G95 F0.2\nENDE\n"));
    LatheControl control = new Pilot4290();
    Run run =
        new Run(
            new Program("", text, control.language()),
            Turned.BESIDE_TOOLS,
            Options.DEFAULT,
            control.builtInMachine(),
            move -> {},
            () -> false);
    try {
      Lathe lathe =
          new Lathe(
              run, run.program(), control.language(), Catalog.of(control.id()), Watch.NONE, true);
      lathe.interpreter.run();
      assertEquals(List.of(), run.problems().sorted());
      return lathe;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Contour referred(Lathe lathe, String words) {
    return lathe.contours.of(
        lathe.arguments(
            lathe
                .run
                .program()
                .language()
                .parse("G810 " + words)
                .statements(Command.class)
                .findFirst()
                .orElseThrow()));
  }

  private static String points(Contour contour) {
    List<Segment> chain = contour.segments();
    return Stream.concat(Stream.of(chain.get(0).start()), chain.stream().map(Segment::end))
        .map(point -> Decimals.of(2 * point.y(), 3) + " " + Decimals.of(point.x(), 3))
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          G0 X0 Z0 | G1 X20 B-1 | G1 Z-10 B-2 | G1 X40;                  NS3;     18 0, 20 -1, 20 -8, 24 -10
          G0 X0 Z0 | G1 X20 | G1 Z-10 | G1 X40;                          NS4 NE3; 40 -10, 20 -10, 20 0
          G0 X0 Z0 | G1 X20 | G1 Z-10 | G1 X40;                          NS3 NE3; 20 -10, 20 0
          G0 X40 Z0 | G1 Z-30 | G22 Z-10 I30 K-15 B-1;                   NS3;     40 -9, 38 -10, 30 -10, 30 -15, 38 -15, 40 -16
          G0 X40 Z0 | G1 Z-30 | G22 Z-20 II-2 KI-3 | G22 Z-8 II-1 KI3;   NS2;     40 0, 40 -5, 38 -5, 38 -8, 40 -8, 40 -20, 36 -20, 36 -23, 40 -23, 40 -30
          G0 X40 Z0 | G1 X80 | G22 X60 I70 KI-5;                         NS3;     60 0, 60 -5, 70 -5, 70 0
          G0 X40 Z0 | G1 X80 | G23 H0 X60 I-2 K10 A90;                   NS3;     50 0, 54 -2, 66 -2, 70 0
          G0 X80 Z0 | G1 Z-40 | G23 H1 Z-15 K12 U74 A45 P-1;             NS3;     80 -9, 74 -12, 74 -18, 78.586 -20.293, 80 -22
          G0 X20 Z0 | G1 Z-15 | G25 H4 I2 K4 P-0.5 | G1 X30;             NS3;     20 -10.5, 19 -11, 16 -11, 16 -15, 20 -15
          G0 X30 Z-15 | G1 X20 | G25 H4 I2 K4 | G1 Z0;                   NS2 NE4; 30 -15, 20 -15, 16 -15, 16 -11, 20 -11, 20 0
          G0 X20 Z0 | G1 Z-15 | G25 H8 K6 R2 | G1 X30;                   NS3;     20 -9, 16.536 -12, 20 -15
          G0 X20 Z0 | G1 Z-15 | G25 H9 I1 W36.8699 | G1 X30;             NS3;     20 -14, 18 -16, 22 -15
          G0 X20 Z0 | G24 F2 I1 K6 Z-30 | G1 X50;                        NS2;     20 0, 20 -24, 18.268 -25.5, 18 -26, 18 -29, 20 -30
          G0 X0 Z0 | G1 X20 | G1 Z-15 | G25 H5 I1 K6 R0 W45 U0.4 | G1 X30; NS2 NE5; 0 0, 20.4 0, 20.4 -9, 18 -10.2, 18 -15, 30 -15
          G0 X60 Z-60 | G2 X100 Z? R20 K0 I20;                           NS2;     60 -60, 100 -80
          G0 X60 Z-60 | G2 X100 Z? R20 K0 I20 Q1;                        NS2;     60 -60, 100 -40
          """)
  void cycleGetsThePartThatItNames(String part, String words, String points) {
    assertEquals(points, points(referred(withPart(part), words)));
  }

  @Test
  void formsCanBeLeftOut() {
    Contour contour =
        referred(
            withPart("G0 X0 Z0 | G1 X20 B-1 | G1 Z-10 B-2 | G22 Z-3 II-1 KI-2 | G1 X40"),
            "NS3 NE4");
    assertEquals(
        "20 0, 20 -8, 24 -10",
        points(contour.without(Contour.Kind::isGroove).withEndForms(false, true)));
  }

  @Test
  void attributesSetTheFinishingFeed() {
    Lathe lathe =
        withPart(
            "G0 X0 Z0 | G1 X20 | G95 F0.1 | G1 Z-5 B-1 E0.5 | G38 E0.3 | G52 P1 | G1 X30 | G38 |"
                + " G10 H1 RH25 | G1 Z-9");
    List<Contour.Piece> pieces = referred(lathe, "NS2 NE10").pieces();
    // A nose of 0.8 leaves ridges of 25 micrometres at a feed of 0.4.
    assertEquals(
        List.of(200L, 100L, 50L, 30L, 400L),
        pieces.stream()
            .map(piece -> Math.round(lathe.technology.feed(piece).at(Vec3.ZERO)))
            .toList());
    assertEquals(
        List.of(pieces.get(3)),
        pieces.stream().filter(piece -> piece.attributes().containsKey("G52")).toList());
  }

  @Test
  void missingBlockIsNamed() {
    Lathe lathe = withPart("G0 X0 Z0 | G1 X20 | G1 Z-5");
    assertEquals(
        "contour-not-found", assertThrows(Fault.class, () -> referred(lathe, "NS2 NE44")).code());
  }

  @Test
  void inAMoveQ0IsTheFarEndOnThe4290Alone() {
    String arc = "G0 X60 Z-60 | G2 X100 Z? R20 K0 I20";
    assertTrue(Turned.with(TOOLS, arc, new Pilot4290()).path().contains("arc 100 -40"));
    assertTrue(Turned.with(TOOLS, arc, new Pilot640()).path().contains("arc 100 -80"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ROHTEIL | G20 X60 Z100 K2;                                                          30; -98; 2
          PROGRAMMKOPF | #MATERIAL St 60-2 | #EINHEIT INCH | ROHTEIL | G20 X2 Z1;             25.4; -25.4; 0
          ROHTEIL | G0 X0 Z1 | G1 X40 | G1 Z-20 | G1 X70 | G1 Z-50;                           35; -50; 1
          ROHTEIL | G21 P3 | FERTIGTEIL | G0 X0 Z0 | G1 X40 | G1 Z-20 | G1 X70 | G1 Z-50;     38; -53; 3
          """)
  void blanks(String sections, double radius, double rear, double front) {
    Turned turned = run(sections + " | BEARBEITUNG");
    assertEquals("", turned.problems());
    assertEquals(
        new Box(new Vec3(-radius, -radius, rear), new Vec3(radius, radius, front)),
        turned.run().blank().orElseThrow().bounds());
  }

  @ParameterizedTest
  @CsvSource({"Q0, 0", "Q1, 8"})
  void castingKeepsItsBoreOnRequest(String word, double least) {
    Blank blank =
        run("ROHTEIL | G21 P2 " + word + " | FERTIGTEIL | G0 X20 Z0 | G1 X60 | G1 Z-30")
            .run()
            .blank()
            .orElseThrow();
    assertEquals(
        least,
        ((Blank.Turned) blank)
            .outline().stream().mapToDouble(piece -> piece.end().y()).min().orElseThrow(),
        1e-9);
  }

  @Test
  void turretNamesToolsAndClampsHoldTheBlank() {
    Turned turned =
        run(
            "REVOLVER 1 | T2 ID\"blade\" | T1 ID\"other\" | SPANNMITTEL 1 | H1 ID\"chuck\" | H2 Q4"
                + " R0 J70 | ROHTEIL | G20 X60 Z100 | BEARBEITUNG | T2 | G0 X80 Z#521 | T1");
    assertEquals("", turned.problems());
    assertEquals("rapid 80 3", turned.path());
    assertEquals(-70, turned.run().workplace().clamps().get(0).box().max().z(), 1e-9);
    assertEquals(
        "warning tool-unknown 5", run("REVOLVER 1 | T7 ID\"other\" | BEARBEITUNG | T7").problems());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          FERTIGTEIL | G1 X20 | G1 Z-5;                                error contour-without-start 3
          FERTIGTEIL | G0 X20 Z0 | G1 Z-5 | G22 Z-3 II-1 KI-4;         error groove-does-not-fit 5
          FERTIGTEIL | G0 X20 Z0 | G1 Z-9 | G23 Z-5 I-3 K4 A90;        error groove-does-not-fit 5
          FERTIGTEIL | G0 X20 Z0 | G1 Z-9 | G25 H4 K2 | G1 X30;        error corner-does-not-fit 5
          FERTIGTEIL | G0 X20 Z0 | G1 Z-9 B2;                          error corner-without-element 4
          FERTIGTEIL | G0 X20 Z0 | G1 Z#1;                             unsupported not-simulated 3, unsupported not-simulated 4
          ROHTEIL | G21 P2;                                            error blank 3
          FACE_Y Z0 | G171 X5;                                         unsupported not-simulated 2
          """)
  void reports(String sections, String problems) {
    assertEquals(problems, run(sections).problems());
  }
}
