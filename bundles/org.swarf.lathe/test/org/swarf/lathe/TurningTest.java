package org.swarf.lathe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.control.Options;
import org.swarf.geometry.Box;
import org.swarf.geometry.Vec3;

class TurningTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          G1 Z-10 | G1 Xi4 Zi-2;                    line 20 -10 | line 24 -12
          G1 Z-8 A45 | G1 X20 A-90;                 line 40 -8 | line 20 -8
          G3 X30 Z-3 R5 | G2 X40 Z-8 R5;            arc 30 -3 about 20 -3 by 90 | arc 40 -8 about 40 -3 by -90
          G2 X30 Z-3 I5 K0;                         arc 30 -3 about 30 2 by -90
          G12 X30 Z-3 I30 K2 | G13 X40 Z-8 I30 K-8; arc 30 -3 about 30 2 by -90 | arc 40 -8 about 30 -8 by 90
          G1 Z-10 B2 | G1 X40 B-1 | G1 Z-20;        line 20 -8 | arc 24 -10 about 24 -8 by -90 | line 38 -10 | line 40 -11 | line 40 -20
          G1 Z-10 B2 G4 F1 | M8 | G1 X40;           line 20 -8 | arc 24 -10 about 24 -8 by -90 | dwell 24 -10 | line 40 -10
          G14 Q1 | G0 X20 Z2 | G14 Q4;              rapid 300 2 | rapid 300 150 | rapid 20 2 | rapid 20 150
          G14 Q2 | G0 X20 Z2 | G14;                 rapid 20 150 | rapid 300 150 | rapid 20 2 | rapid 300 150
          G51 Z-5 | G51 Z-10 | G0 Z0 | G56 X4 Z-1 | G56 Z-1 | G0 X10 Z0 | G51 Z0 | G0 X10 Z0; rapid 20 -10 | rapid 14 -12 | rapid 10 0
          G0 X(2*3) Z2 | V{V1=4} | #1=SQRTA(3,4) | G0 X{V1} Z-#1; rapid 6 2 | rapid 4 -5
          """)
  void moves(String blocks, String path) {
    Turned turned = Turned.of(blocks);
    assertEquals("", turned.problems());
    assertEquals(path, turned.path());
  }

  @Test
  void firstG59SaysWhereTheBlankIsAndLaterOnesMoveFromThere() {
    Turned turned =
        Turned.program(
            "%a.nc\nG59 Z256\nT1\nG0 X20 Z2\nG56 Z-3\nG59 Z246\nG0 Z2\nEND",
            new Manualplus4110(), Turned.BESIDE_TOOLS, Options.DEFAULT);
    assertEquals("rapid 20 2 | rapid 20 -8", turned.path());
  }

  @Test
  void noseCompensationLeavesCylindersAndFacesAloneAndShiftsAChamfer() {
    // At 45 degrees the tip runs r (2 - sqrt 2) = 0.469 further along the axis.
    assertEquals(
        "line 20 -0.8 | line 20 -10.469 | line 29.531 -15.234 | arc 30 -15.8 about 28.4 -15.8 by 45"
            + " | line 30 -25.8 | line 40 -25",
        Turned.of("G42 | G1 Z0 | G1 Z-10 | G1 X30 Z-15 | G1 Z-25 | G1 X40 G40").path());
  }

  @Test
  void aPositiveInfeedCleansASquareWallAndANegativeOneLiftsOffIt() {
    assertTrue(Turned.of("G81 X12 Z-10 I2").path().contains("line 12 -10 | line 16 -10"));
    assertTrue(Turned.of("G81 X12 Z-10 I-2").path().contains("line 12 -10 | line 14 -9"));
    assertTrue(Turned.of("G82 X10 Z-2 K2").path().contains("line 10 -2 | line 10 0"));
    assertTrue(
        Turned.with("1,turning,1,0,95,55", "G818 P2 H0 | G0 X12 Z0 | G1 Z-10 | G1 X20 | G80")
            .path()
            .contains("line 12 -10 | line 16 -10"));
  }

  @Test
  void insideToolIsCompensatedTheOtherWay() {
    assertEquals(
        "rapid 20 -0.4 | line 20 -10 | line 10.8 -10 | rapid 8 0",
        Turned.of("T4 | G41 G0 Z0 | G1 Z-10 | G1 X10 | G40 G0 X8 Z0").path());
  }

  @Test
  void insideRoundingShrinksAndSlowsUnlessToldNotTo() {
    String contour = " | G1 Z0 | G1 Z-10 B2 | G1 X40 | G0 X50 G40";
    assertTrue(
        Turned.of("G42" + contour)
            .path()
            .contains("line 20 -8.8 | arc 22.4 -10 about 22.4 -8.8 by -90"));
    assertEquals(200 * 1.2 / 2, Turned.of("G42" + contour).feed(2), 1e-9);
    assertEquals(200, Turned.of("G42 O1" + contour).feed(2), 1e-9);
  }

  @Test
  void roundingSmallerThanTheNoseIsLeftOut() {
    assertEquals(
        "line 20 -0.8 | line 20 -10 | line 38.4 -10",
        Turned.of("G42 | G1 Z0 | G1 Z-10 B0.3 | G1 X40").path());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          M8;                                   200
          G94 F150;                             150
          F0.1 S500;                            50
          G96 S100;                             318.31
          G26 S1200 | G96 S100;                 240
          G97 S3000 | G26 S1200;                240
          G197 S800 G195 F0.1;                  80
          T7 G197 S800 G193 F0.05;              160
          T7 G196 S80 G195 F0.1;                318.31
          T7 G126 S2000 | G196 S80 G195 F0.1;   200
          """)
  void feedInEveryMode(String blocks, double perMinute, @TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("TOOLS.CSV"),
        "\ufefft;Type;wo;r;A;B;K;I\r\n1;turning;1;0,8;;;;\r\n;;;;;;;\r\n7;Milling;8;;;;4;8\r\n");
    Turned turned = Turned.of(blocks + " | G1 Z-10", new Manualplus4110(), folder.resolve("t.nc"));
    assertEquals("", turned.problems());
    assertEquals(perMinute, turned.feed(0), 0.01);
  }

  @Test
  void sameLettersMeanOtherThingsOnThePilot() {
    Turned pilot =
        Turned.of(
            "G12 X30 Z-3 I15 K2 | G1 Z-10 B1 E0.5 | G1 X40", new Pilot4290(), Turned.BESIDE_TOOLS);
    assertTrue(pilot.path().startsWith("arc 30 -3 about 30 2 by -90"));
    assertEquals(100, pilot.feed(2), 1e-9);
    assertEquals(500, Turned.of("G1 Z-10 B1 E0.5 | G1 X40").feed(1), 1e-9);
  }

  @Test
  void fourDigitsAreToolAndTurretPlace() {
    assertEquals("2", Turned.of("T0207 | G0 Z0").moves().get(0).setup().tool());
  }

  @Test
  void blanksAreBarsTubesAndContours() {
    assertEquals(
        new Box(new Vec3(-40, -40, -98), new Vec3(40, 40, 2)),
        Turned.of("G20 X80 Z100 K2 I20").run().blank().orElseThrow().bounds());
    Turned contoured = Turned.of("G21 X40 Z60 | G1 Z-20 | G1 X70 | G80 | G0 Z5");
    assertEquals(
        new Box(new Vec3(-35, -35, -60), new Vec3(35, 35, 0)),
        contoured.run().blank().orElseThrow().bounds());
    assertEquals("rapid 20 5", contoured.path());
  }

  @Test
  void contourOfAnUnsimulatedCycleIsNotRunAsMoves() {
    Turned turned =
        Turned.of(
            "G777 P2 | G0 X10 Z0 | G1 Z-20 | G80 | G0 X50 | G0 X60 Z5 | G0 Z9",
            new Pilot4290(),
            Turned.BESIDE_TOOLS);
    assertEquals("unsupported not-simulated 4", turned.problems());
    assertEquals("rapid 60 5 | rapid 60 9", turned.path());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          G2 X30 Z-30 R5;                   error arc-radius-too-small 4
          G2 X30 Z-3 I6 K0;                 error arc-end-off-circle 4
          G1 Z0 B5 | G1 X40;                error corner-does-not-fit 4
          G42 | G2 X30 Z-3 R5;              error compensation-on-arc 5
          G42 | G1 Z0 | G1 Z-5 | G40 | G14; error compensation-on 8
          G94 | G1 Z0;                      error no-feed 5
          G21 X40 Z9 | G1 Z0;               error contour-not-ended 4
          G17;                              error unknown-function 4
          T55;                              warning tool-unknown 4
          G59 Z5;                           warning zero-assumed 4
          G0 X(1/0);                        error division-by-zero 4
          G0 X#3;                           unsupported not-simulated 4
          """)
  void reports(String blocks, String problems) {
    assertEquals(problems, Turned.of(blocks).problems());
  }

  @Test
  void noExampleOfTheManualHasAnError() throws IOException {
    Path folder = Path.of(System.getProperty("swarf.home"), "..", "shared", "lathe", "examples");
    assumeTrue(Files.isDirectory(folder), "No reference material at " + folder);
    try (Stream<Path> all = Files.list(folder)) {
      for (Path file : all.filter(path -> path.toString().endsWith(".nc")).toList()) {
        LatheControl control =
            file.toString().contains("pilot") ? new Pilot4290() : new Manualplus4110();
        assertFalse(
            Turned.program(Files.readString(file), control, file, Options.DEFAULT)
                .problems()
                .contains("error"),
            file.toString());
      }
    }
  }

  @Property(seed = "7", tries = 1500)
  void mangledProgramsEndWithoutAnException(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String[] pieces =
        Files.readString(
                Turned.BESIDE_TOOLS.resolveSibling(
                    random.nextBoolean() ? "bushing.nc" : "stepped-shaft.nc"))
            .split("(?=[ \n])");
    random
        .ints(3, 0, pieces.length)
        .forEach(at -> pieces[at] = pieces[(at * 7 + (int) (seed & 63)) % pieces.length]);
    Turned.program(
            String.join("", pieces), new Manualplus4110(), Turned.BESIDE_TOOLS, Options.DEFAULT)
        .moves()
        .forEach(move -> assertTrue(Double.isFinite(move.length()), move.toString()));
  }
}
