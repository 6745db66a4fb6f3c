package org.swarf.mill;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.swarf.control.Options;

class SmoothingTest {
  private static final String TOLERANCE = "CYCL DEF 32.0 TOLERANCE | CYCL DEF 32.1 ";

  private static List<Double> tolerances(Milled milled) {
    assertEquals("", milled.problems());
    return milled.moves().stream().map(move -> move.setup().guidance().tolerance()).toList();
  }

  @Test
  void toleranceHoldsFromItsDefinitionUntilItIsReset() {
    assertEquals(
        List.of(0.0, 0.05, 0.05, 0.0),
        tolerances(
            Milled.of(
                "L X1 | "
                    + TOLERANCE
                    + "T0.05 | CYCL DEF 32.2 HSC-MODE:1 TA5 | L X2 | L X3 | "
                    + TOLERANCE
                    + " | L X4")));
  }

  @Test
  void toleranceMayBeAParameterOrHaveAComma() {
    assertEquals(
        List.of(0.2, 0.03, 0.0),
        tolerances(
            Milled.of(
                "Q5 = 0.2 | "
                    + TOLERANCE
                    + "TQ5 | L X1 | "
                    + TOLERANCE
                    + "T0,03 | L X2 | "
                    + TOLERANCE
                    + "T | L X3")));
  }

  @Test
  void toleranceOfAnInchProgramIsInInches() {
    String text = Milled.wrap(TOLERANCE + "T0.001 | L X1").replace(" MM", " INCH");
    assertEquals(
        0.0254,
        Milled.program(text, Path.of("no-folder", "T.h"), Options.DEFAULT)
            .last()
            .setup()
            .guidance()
            .tolerance(),
        1e-12);
  }

  @Test
  void negativeToleranceIsAnError() {
    assertEquals(
        "error out-of-range " + (Milled.FIRST_LINE + 1), Milled.of(TOLERANCE + "T-0.1").problems());
  }

  @Test
  void shortestTurnHoldsFromM126ToM127() {
    assertEquals(
        List.of(false, true, true, false),
        Milled.of("L X1 | L X2 M126 | L X3 | L X4 M127").moves().stream()
            .map(move -> move.setup().guidance().shortestTurn())
            .toList());
  }
}
