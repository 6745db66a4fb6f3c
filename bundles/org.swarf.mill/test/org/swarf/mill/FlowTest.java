package org.swarf.mill;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.control.Options;
import org.swarf.engine.Origin;
import org.swarf.model.TextFile;

class FlowTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Q1 = 5 * 3 + 2 * 10       | 35
          Q1 = SQ 10 - 3^3          | 73
          Q1 = 400 % 360            | 40
          Q1 = ASIN 0,75            | 48.5904
          Q1 = SGN 0 + SGN -3 * 4   | -3
          Q1 = INT -2.7 + FRAC 1.25 | -1.75
          Q1 = INT (0.3 / 0.1)      | 3
          Q1 = LN EXP 2 + LOG 1000  | 5
          Q1 = NEG ABS (1 - PI)     | -2.1416
          Q1 = TAN 45 + ACOS 0      | 91
          Q1 = 10 - 4 - 3           | 3
          Q1 = Q108                 | 5
          FN 0: Q1 = -60            | -60
          FN 1: Q1 = -2 + -5        | -7
          FN 2: Q1 = +10 - +5       | 5
          FN 3: Q1 = +3 * +3        | 9
          FN 4: Q1 = +8 DIV +5      | 1.6
          FN 5: Q1 = SQRT 4         | 2
          FN 6: Q1 = SIN -30        | -0.5
          FN 7: Q1 = COS +60        | 0.5
          FN 8: Q1 = +5 LEN +4      | 6.4031
          FN 13: Q1 = -1 ANG +1     | 315
          """)
  void computes(String block, double value) {
    assertEquals(value, Milled.of(block + " | L X+Q1").last().to().x(), 1e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "9,EQU,2,true",
    "9,EQU,3,false",
    "10,NE,3,true",
    "10,NE,2,false",
    "11,GT,1,true",
    "11,GT,2,false",
    "12,LT,3,true",
    "12,LT,2,false"
  })
  void jumps(int function, String comparison, int value, boolean taken) {
    assertEquals(
        taken ? 0 : 1,
        Milled.of(
                "FN "
                    + function
                    + ": IF +2 "
                    + comparison
                    + " +"
                    + value
                    + " GOTO LBL \"E\" | L X1 | LBL \"E\"")
            .moves()
            .size());
  }

  @Test
  void repeatRunsOnceMoreThanItsCountWhateverTheLineEnds() {
    String program = Milled.wrap("LBL 1 | L   IX+10   F AUTO | CALL LBL 1 REP6");
    String mixed = "\ufeff" + program.replace("LBL 1\n", "LBL 1\r\n").replace("AUTO\n", "AUTO\r");
    for (String text : List.of(program, mixed, program.replace('\n', '\0'))) {
      Milled milled =
          Milled.program(
              TextFile.decode(text.getBytes(StandardCharsets.UTF_8)).text(),
              Path.of("no-folder", "T.h"),
              Options.DEFAULT);
      assertEquals("", milled.problems());
      assertEquals(Collections.nCopies(7, 500.0), milled.feeds().subList(1, milled.moves().size()));
      assertEquals(70, milled.last().to().x());
      assertEquals(8, milled.last().origin().line());
    }
  }

  @Test
  void innerRepeatIsArmedAgainOnEachOuterPass() {
    assertEquals(
        12, Milled.of("LBL 1 | LBL 2 | L IX1 | CALL LBL 2 REP2 | CALL LBL 1 REP3").last().to().x());
  }

  @Test
  void moveInASubprogramKnowsItsCaller() {
    Milled milled = Milled.of("CALL LBL 5 | L Y2 M30 | LBL 5 | L X1 | LBL 0");
    assertEquals("line 1 0 20 | line 1 2 20", milled.path());
    assertEquals(new Origin("", 10, new Origin("", 7, null)), milled.moves().get(0).origin());
  }

  @Test
  void calledProgramSharesQAndQrButNotQl(@TempDir Path folder) throws IOException {
    Path sub =
        Files.writeString(
            Files.createDirectory(folder.resolve("Parts")).resolve("sub.h"),
            "BEGIN PGM sub MM\nQL1 = 9\nQR1 = Q1 + QL1\nL X+QR1\nEND PGM sub MM");
    Milled milled =
        Milled.program(
            Milled.wrap("Q1 = 1 | QL1 = 2 | CALL PGM TNC:\\PARTS\\SUB | L Y+QL1 Z+QR1"),
            folder.resolve("T.h"),
            Options.DEFAULT);
    assertEquals("rapid 0 0 20 | line 10 0 20 | line 10 2 10", milled.path());
    assertEquals(
        new Origin(sub.toString(), 4, new Origin("", 9, null)), milled.moves().get(1).origin());
  }

  @Test
  void programMayNotCallItselfNorReachOutOfItsFolder(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("secret.h"), Milled.wrap("L X77"));
    Path main =
        Files.writeString(
            Files.createDirectory(folder.resolve("job")).resolve("T.h"),
            Milled.wrap("CALL PGM ..\\secret.h | CALL PGM T"));
    Milled milled = Milled.file(main, Options.DEFAULT);
    assertEquals("error program-not-found 7, error recursion 8", milled.problems());
    assertTrue(milled.message().contains("outside the program's folder"));
  }
}
