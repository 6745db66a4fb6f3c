package org.swarf.lathe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenElementsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          G1 Z-8 A45 # line 40 -8
          G1 X40 A45 # line 40 -8
          G1 X10 A-45 # line 10 -3
          G1 A0 | G1 X40 Z-30 A45 # line 20 -20 | line 40 -30
          G1 Z? A0 | G1 X40 Z-30 A45 # line 20 -20 | line 40 -30
          G1 X? Z? A0 B-2 | G1 X40 Z-30 A90 # line 20 -28 | line 24 -30 | line 40 -30
          G1 Z-20 | G25 H5 I0.5 K4 R0.5 W30 | G1 X30 # line 20 -16 | line 19.134 -16.75 | arc 19 -17 about 20 -17 by -30 | line 19 -19.5 | arc 20 -20 about 20 -19.5 by -90 | line 30 -20
          """)
  void missingValuesAreFound(String blocks, String expected) {
    Turned turned = Turned.of(blocks);
    assertEquals("", turned.problems());
    assertEquals(expected, turned.path());
  }

  @Test
  void qPicksTheNearOrTheFarIntersection() {
    String arc = " B0 | G12 X36 Z-20 R5 I26 K-20";
    assertTrue(Turned.of("G1 A0 Q0" + arc).path().startsWith("line 20 -16 | "));
    assertTrue(Turned.of("G1 A0 Q1" + arc).path().startsWith("line 20 -24 | "));
  }

  @Test
  void whatCannotBeSolvedIsAnError() {
    assertEquals("error contour-underdetermined 4", Turned.of("G1 A0 | G0 X50 Z5").problems());
    assertEquals("error contour-contradictory 4", Turned.of("G1 X40 Z-8 A30").problems());
  }
}
