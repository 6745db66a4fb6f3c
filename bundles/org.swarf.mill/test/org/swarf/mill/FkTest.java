package org.swarf.mill;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.control.Options;
import org.swarf.engine.Move;

class FkTest {

  private static String path(String blocks) {
    Milled milled = Milled.of(blocks);
    assertEquals("", milled.problems().replaceAll("warning fk-selection \\d+", ""));
    return milled
        .path()
        .replace(" 20 |", " |")
        .replace(" 20 about", " about")
        .replace(" 20 by", " by")
        .replaceAll(" 20$", "");
  }

  /** A 3-4-5 triangle gives every value. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          FL X+30 Y+40 # line 30 40
          FL IX+30 AN+53.130102 # line 30 40
          FL LEN50 AN+53.130102 # line 30 40
          FL Y+40 P1X+3 P1Y+4 # line 30 40
          FPOL X+30 Y+0 | FL PR+40 PA+90 # line 30 40
          FL AN+0 | FL AN+90 X+30 Y+40 # line 30 0 | line 30 40
          FL AN+0 | FL IAN+90 X+30 LEN40 # line 30 0 | line 30 40
          FL AN+0 CLSD+ LEN30 | FL AN+90 LEN40 | FL CLSD- # line 30 0 | line 30 40 | line 0 0
          FL AN+0 | FCT DR+ R10 CCX+30 | FLT AN+90 Y+40 # line 30 0 | arc 40 10 about 30 10 by 90 | line 40 40
          FC DR- CCX+10 CCY+0 CCA90 # arc 10 10 about 10 0 by -90
          FC DR- AN+90 R10 X+20 # arc 20 0 about 10 0 by -180
          FL AN+0 | RND R10 | FL AN+90 X+30 Y+40 # line 20 0 | arc 30 10 about 20 10 by 90 | line 30 40
          FL AN+0 | CHF 5 | FL AN+90 X+30 Y+40 # line 25 0 | line 30 5 | line 30 40
          L X+30 | FCT DR+ R10 CCA90 | L Y+40 # line 30 0 | arc 40 10 about 30 10 by 90 | line 40 40
          20 FL X+30 Y+0 | 21 FL X+30 Y+40 | 22 FL IX-20 RX20 IY+5 RY20 # line 30 0 | line 30 40 | line 10 5
          20 FL X+30 Y+0 | 21 FL X+30 Y+40 | 22 FL PAR20 X+50 # line 30 0 | line 30 40 | line 50 40
          20 FL X+30 Y+0 | 21 FL AN+90 | 22 FL PAR20 DP15 X+0 # line 30 0 | line 30 15 | line 0 15
          20 FL X+30 Y+40 | 21 FL AN+0 LEN10 | 22 FL IAN+0 RAN20 LEN5 # line 30 40 | line 40 40 | line 43 44
          FL AN+0 | FL AN+90 Y+40 PDX-5 PDY+7 D35 # line 30 0 | line 30 40
          FL AN+0 | FC DR- CCX+20 CCY+3 R5 X+20 Y+8 | FSELECT 1 # line 24 0 | arc 20 8 about 20 3 by -233.13
          FL AN+0 | FC DR- CCX+20 CCY+3 R5 X+20 Y+8 | FSELECT 2 # line 16 0 | arc 20 8 about 20 3 by -126.87
          """)
  void dimensionsGiveThePath(String blocks, String expected) {
    assertEquals(expected, path(blocks));
  }

  @Test
  void compensationApproachAndDepartureWorkOnFk() {
    assertEquals(
        path("APPR LT X+10 Y+10 LEN5 RL | L X+40 | L Y-30 | DEP LN LEN8"),
        path("APPR LT X+10 Y+10 LEN5 RL | FL AN+0 | FL AN-90 X+40 Y-30 | DEP LN LEN8"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          FL AN+0 | L Z+30 # error contour-underdetermined 7 # Give one of X, LEN
          FL X+30 Y+40 LEN51 # error contour-contradictory 7 # LEN+51 (off by 1)
          FC DR- X+6 Y+0 R5 # error contour-ambiguous 7 # 2 solutions
          FC DR- X+6 Y+0 R5 | FSELECT 3 # error contour-no-such-solution 8 # Swarf finds 2
          FL PR+10 PA+0 # error no-centre 7 # FPOL
          FL X+5 IY+1 RY99 # error fk-reference 7 # block 99
          FL X+5 Y+5 | FL CLSD- # error fk-reference 8 # CLSD+
          """)
  void faultsNameTheBlockAndTheCause(String blocks, String problem, String cause) {
    Milled milled = Milled.of(blocks);
    assertEquals(problem, milled.problems());
    assertTrue(milled.message().contains(cause), milled.message());
  }

  @Test
  void unsolvedContourIsNeverShownAsAPath() {
    assertEquals("", Milled.of("FC DR- X+6 Y+0 R5").path());
  }

  @ParameterizedTest
  @ValueSource(strings = {"FK1", "FK2", "FK3"})
  void manualsExamplesEndWhereTheReferenceSays(String name) throws IOException {
    Milled milled =
        Milled.file(
            Shared.path("mill/examples/" + name + ".h"), Options.DEFAULT.withProgrammed(true));
    String table =
        Files.readString(Shared.path("mill/ORACLES.md"))
            .split("### " + name + " ")[1]
            .split("Contour length")[0];
    List<MatchResult> rows =
        Pattern.compile(
                "\\| (\\d+)[ A-Z]* \\| [^|]+ \\| \\((\\S+), (\\S+)\\) \\|(?: \\((\\S+),"
                    + " (\\S+)\\))?")
            .matcher(table)
            .results()
            .toList();
    assertTrue(rows.size() > 5);
    for (MatchResult row : rows) {
      Move move =
          milled.moves().stream()
              .filter(one -> one.origin().line() == Integer.parseInt(row.group(1)) + 1)
              .reduce((first, second) -> second)
              .orElseThrow();
      assertEquals(Double.parseDouble(row.group(2)), move.to().x(), 1e-3, row.group());
      assertEquals(Double.parseDouble(row.group(3)), move.to().y(), 1e-3, row.group());
      if (row.group(4) != null) {
        assertEquals(Double.parseDouble(row.group(4)), move.turn().centre().x(), 1e-3, row.group());
        assertEquals(Double.parseDouble(row.group(5)), move.turn().centre().y(), 1e-3, row.group());
      }
    }
  }
}
