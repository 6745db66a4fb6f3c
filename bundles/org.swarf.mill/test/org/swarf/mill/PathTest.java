package org.swarf.mill;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.control.Options;
import org.swarf.geometry.Vec3;

class PathTest {
  private static void assertPath(String blocks, String path) {
    Milled milled = Milled.of(blocks);
    assertEquals("", milled.problems());
    assertEquals(path, milled.path());
  }

  @Test
  void linesAreAbsoluteOrIncrementalWordByWord() {
    assertPath("L X+10 IY+5 | L IX-3 Z0 FMAX", "line 10 5 20 | rapid 7 5 0");
  }

  @Test
  void arcsByCentreRadiusAndTangent() {
    assertPath(
        "CC X10 Y0 | C X10 Y10 DR- | CR X20 Y0 R-10 DR+ | CT X10 Y-10",
        "arc 10 10 20 about 10 0 20 by -90 | arc 20 0 20 about 10 0 20 by 270 | arc 10 -10 20 about"
            + " 10 0 20 by 270");
  }

  @Test
  void incrementalCentreCountsFromTheTool() {
    assertPath(
        "CC X50 Y50 | L X4 | CC IX3 IY0 | C DR+", "line 4 0 20 | arc 4 0 20 about 7 0 20 by 360");
  }

  @Test
  void polarWordsKeepWhatIsLeftOut() {
    assertPath(
        "CC | LP PR10 PA0 | LP IPA90 | LP IPR5 | CP PA180 DR+ | CTP PR15 PA270",
        "line 10 0 20 | line 0 10 20 | line 0 15 20 | arc -15 0 20 about 0 0 20 by 90 | arc 0 -15"
            + " 20 about 0 0 20 by 90");
  }

  @Test
  void helixMayHaveManyTurnsAndAnAbsoluteHeight() {
    assertPath("CC X5 Y0 | CP IPA-810 Z11 DR-", "arc 5 5 11 about 5 0 20 by -810");
  }

  @Test
  void centreNamesThePlaneOfAnUprightArc() {
    assertPath(
        "CC X-8 Z20 | CP IPA90 DR+ | CC Y3 Z12 | CP IPA-90 DR-",
        "arc -8 0 12 about -8 0 20 by 90 | arc -8 3 15 about -8 3 12 by -90");
    assertEquals(new Vec3(0, 1, 0), Milled.of("CC X-8 Z20 | CP IPA90 DR+").last().turn().normal());
  }

  @Test
  void cornersAreCutButIncrementsCountFromThem() {
    String blocks = "L X20 | CHF 4 F100 | L IY20 | RND R5 | L IX-20";
    assertPath(
        blocks,
        "line 16 0 20 | line 20 4 20 | line 20 15 20 | arc 15 20 20 about 15 15 20 by 90 | line 0"
            + " 20 20");
    assertEquals(List.of(500.0, 100.0, 500.0, 500.0, 500.0), Milled.of(blocks).feeds());
  }

  @Test
  void roundingMayStandInAnUprightPlane() {
    assertPath("L Z0 | RND R5 | L X20", "line 0 0 5 | arc 5 0 0 about 5 0 5 by -90 | line 20 0 0");
  }

  @Test
  void outsideCornersGetArcsAndInsideCornersIntersect() {
    assertPath(
        "L X10 Y10 RL | L Y30 | L X30 | L Y50 | L X0 Y60 R0",
        "line 5 10 20 | line 5 30 20 | arc 10 35 20 about 10 30 20 by -90 | line 25 35 20 | line 25"
            + " 50 20 | line 0 60 20");
  }

  @Test
  void programmedPathLeavesCompensationOut() {
    assertEquals(
        "line 10 10 20 | line 10 30 20 | line 30 30 20",
        Milled.of("L X10 Y10 RL | L Y30 | L X30", Options.DEFAULT.withProgrammed(true)).path());
  }

  @Test
  void lookAheadPassesMovesAlongTheToolAxis() {
    assertPath(
        "L X10 RR | L Z-2 | L X30 | L Z-4 | L Y-20 | L Z5 R0",
        "line 10 -5 20 | line 10 -5 -2 | line 25 -5 -2 | line 25 -5 -4 | line 25 -20 -4 | line 25"
            + " -20 5");
  }

  @Test
  void m97IntersectsOutsideAndM98RunsToTheEnd() {
    assertPath(
        "L X10 Y10 RL | L Y30 M97 | L X30 M98 | L Y50",
        "line 5 10 20 | line 5 35 20 | line 30 35 20 | line 25 30 20 | line 25 50 20");
  }

  @Test
  void fullCircleInsideABoreShrinksByTheToolRadius() {
    assertPath(
        "L Z-2 R0 F200 | L X+7.5 Y+0 RL | CC X+0 Y+0 | C X+7.5 Y+0 DR+ | L X+0 Y+0 R0",
        "line 0 0 -2 | line 2.5 0 -2 | arc 2.5 0 -2 about 0 0 -2 by 360 | line 0 0 -2");
  }

  @Test
  void toolCallOversizesMoveTheRealTool() {
    assertPath("TOOL CALL 1 Z DL+0.5 DR-1 | L X10 Z0 RL | L X20", "line 10 4 0.5 | line 20 4 0.5");
  }

  @Test
  void compensationFollowsTheToolAxis() {
    assertPath("TOOL CALL 1 Y | L Z10 X0 RL | L Z0", "line -5 0 10 | line -5 0 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          APPR LT X20 Y0 LEN10 RL;           DEP LT LEN4;           line 10 5 20 | line 20 5 20;                          line 44 5 20
          APPR LN X20 Y0 LEN10 RR;           DEP LN LEN4;           line 20 -15 20 | line 20 -5 20;                       line 40 -9 20
          APPR CT X20 Y0 CCA90 R3 RL;        DEP CT CCA180 R2;      line 17 8 20 | arc 20 5 20 about 20 8 20 by 90;       arc 40 9 20 about 40 7 20 by 180
          APPR CT X20 Y0 CCA90 R-3 RL;       DEP CT CCA90 R-2;      line 17 2 20 | arc 20 5 20 about 20 2 20 by -90;      arc 42 3 20 about 40 3 20 by -90
          APPR PLT PR20 PA0 LEN10 RL;        DEP LCT X43 Y20 R3;    line 10 5 20 | line 20 5 20;                          arc 43 8 20 about 40 8 20 by 90 | line 43 20 20
          APPR PLN PR20 PA0 LEN1 RL;         DEP PLCT PR11 PA90 R3; line 20 6 20 | line 20 5 20;                          arc 40 11 20 about 40 8 20 by 180 | line 0 11 20
          APPR PCT PR20 PA0 CCA180 R2 R0;    DEP LN LEN4;           line 20 -4 20 | arc 20 0 20 about 20 -2 20 by -180;   line 40 -4 20
          """)
  void approachesAndDeparts(String approach, String departure, String in, String out) {
    // The block before is a rapid, and so is the way to the auxiliary point.
    String y = approach.endsWith("RL") ? "5" : approach.endsWith("RR") ? "-5" : "0";
    assertPath(
        "CC X0 Y0 | " + approach + " | L X40 Y0 | " + departure,
        "rapid" + in.substring("line".length()) + " | line 40 " + y + " 20 | " + out);
  }

  @ParameterizedTest
  @ValueSource(strings = {"LCT X20 Y0", "PLCT PR20 PA0"})
  void tangentLineApproachSinksAtTheAuxiliaryPoint(String form) {
    assertPath(
        "CC | L X17 Y30 FMAX | APPR " + form + " Z-3 R3 RL | L X40",
        "rapid 17 30 20 | line 17 8 20 | line 17 8 -3 | arc 20 5 -3 about 20 8 -3 by 90 | line 40 5"
            + " -3");
  }

  @Test
  void auxiliaryPointIsReachedAtTheEarlierFeedOrRapid() {
    assertEquals(List.of(0.0, 80.0, 80.0), Milled.of("APPR LT X20 Y0 LEN5 RL F80 | L X40").feeds());
    assertEquals(
        List.of(300.0, 300.0, 80.0, 80.0),
        Milled.of("L Z0 F300 | APPR LT X20 Y0 LEN5 RL F80 | L X40").feeds());
  }

  @Test
  void feedsInEveryForm() {
    assertEquals(
        List.of(100.0, 0.0, 100.0, 500.0, 200.0, 30.0, 200.0, 600.0),
        Milled.of(
                "L X1 F100 | L X2 FMAX | L X3 | L X4 F AUTO | L X5 FU0.1 | L X6 FT2 | L X7 | L X8"
                    + " F0.3 M136")
            .feeds());
  }

  @Test
  void inchProgramGivesMillimetresAndCountsFeedsInTenths() {
    Milled milled =
        Milled.program(
            "BEGIN PGM I INCH\n"
                + "TOOL DEF 1 L0 R0.25\n"
                + "TOOL CALL 1 Z S1000\n"
                + "L X1 Y0 Z-0.5 RL F100\n"
                + "L X2\n"
                + "END PGM I INCH",
            Path.of("no-folder", "I.h"),
            Options.DEFAULT);
    assertEquals("line 25.4 6.35 -12.7 | line 50.8 6.35 -12.7", milled.path());
    assertEquals(List.of(254.0, 254.0), milled.feeds());
  }

  @Test
  void datumShiftIsAbsoluteOrAddedAndMovesNothing() {
    assertPath(
        "CYCL DEF 7.0 A | CYCL DEF 7.1 X+10 | CYCL DEF 7.2 Z-5 | L Y1 | L X0 Z0 | CYCL DEF 7.0 A |"
            + " CYCL DEF 7.1 IX+10 | L X0",
        "line 0 1 20 | line 10 1 -5 | line 20 1 -5");
  }

  @Test
  void machineCoordinatesIgnoreShiftAndToolLengthForOneBlock() {
    assertPath(
        "TOOL DEF 2 L+100 R+1 | TOOL CALL 2 Z | CYCL DEF 7.0 A | CYCL DEF 7.1 Z-5 | L Z-10 FMAX M91"
            + " | L Z50 FMAX | L IZ-20 FMAX M91 | L Z0 FMAX M92 | L Z45 FMAX | M140 MB 10 | M140 MB"
            + " MAX",
        "rapid 0 0 390 | rapid 0 0 45 | rapid 0 0 370 | rapid 0 0 400 | rapid 0 0 40 | rapid 0 0 50"
            + " | rapid 0 0 400");
  }

  @Test
  void drillsInPecksWithDwells() {
    assertPath(
        "CYCL DEF 200 D Q200=2 Q201=-12 Q206=250 Q202=5 Q210=0.5 Q203=+10 Q204=30 Q211=0.1 | CYCL"
            + " CALL",
        "rapid 0 0 12 | line 0 0 5 | rapid 0 0 12 | dwell 0.5 | rapid 0 0 7 | line 0 0 0 | rapid 0"
            + " 0 12 | dwell 0.5 | rapid 0 0 2 | line 0 0 -2 | dwell 0.1 | rapid 0 0 40");
  }

  @Test
  void cycleReadsItsParametersAtEachCall() {
    assertPath(
        "CYCL DEF 200 D Q200=20 Q201=-1 Q206=FAUTO Q202=9 Q203=0 | L X1 FMAX M89 | Q201 = -3 | L X2"
            + " FMAX | L X3 FMAX M99 | L X4 FMAX",
        "rapid 1 0 20 | line 1 0 -1 | rapid 1 0 20 | rapid 2 0 20 | line 2 0 -3 | rapid 2 0 20 |"
            + " rapid 3 0 20 | line 3 0 -3 | rapid 3 0 20 | rapid 4 0 20");
  }
}
