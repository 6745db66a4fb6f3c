package org.swarf.mill;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.control.Options;
import org.swarf.geometry.Vec3;

class ToolTest {
  private static final String TABLE =
      """
      BEGIN tool   .t MM
      ; a comment
      T    NAME        L       R       DR      TT:L-OFFS CUT
      1    OTHER       +0      +9      +0      +0        0
      2                +80     +4      -0,25   +1.5      3
      2.1  FINE MILL   +80     +2      +0                2
      3    BROKEN      +80     4mm     +0                2
      4    SHIFTED     +80    +12      +0                2
      [END]
      """;

  @TempDir Path folder;

  private Milled run(String blocks) throws IOException {
    Files.writeString(folder.resolve("tool.t"), TABLE);
    return Milled.program(
        Milled.wrap(blocks + " | L X10 Y0 RL | L X20"), folder.resolve("T.h"), Options.DEFAULT);
  }

  @Test
  void everyValueIsInItsOwnColumn() throws IOException {
    assertEquals(
        Map.of(
            "T",
            "2",
            "NAME",
            "",
            "L",
            "+80",
            "R",
            "+4",
            "DR",
            "-0,25",
            "TT:L-OFFS",
            "+1.5",
            "CUT",
            "3"),
        new FixedWidthTable(TABLE).rows.get(1).cells());
  }

  @Test
  void tableOfAnyNameLoadsPastItsDescription() throws IOException {
    FixedWidthTable table =
        new FixedWidthTable(
            "BEGIN PART7.AFC.TAB MM\nTableDescription (\n key:=\"(\"\n)\nNR  TOOL\n0   5\n[END]\n");
    assertEquals("5", table.rows.get(0).get("TOOL"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          TOOL CALL 1;                                      5
          TOOL CALL 2 DR+0.5;                               4.25
          TOOL CALL 2.1;                                    2
          TOOL CALL "fine mill";                            2
          TOOL DEF 2 | TOOL CALL 2;                         3.75
          * #27 D=14 - ZMIN=-3 | M5 | TOOL CALL 27;         7
          * - TOOL: T99123 / DM=16 CR=1.5 | TOOL CALL "X";  8
          """)
  void radiusComesFromToolDefThenTableThenComments(String blocks, double radius)
      throws IOException {
    Milled milled = run(blocks);
    assertEquals("", milled.problems());
    assertEquals(radius, milled.last().to().y());
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void badCellOfACalledToolIsAnErrorThatNamesItsLine(int tool) throws IOException {
    Milled milled = run("TOOL CALL " + tool);
    assertEquals("error tool-table 7", milled.problems());
    assertTrue(milled.message().contains("Line " + (tool + 4)), milled.message());
  }

  @Test
  void feedPerToothUsesTheTablesTeeth() throws IOException {
    assertEquals(600, run("TOOL CALL 2 S2000 FZ0.1").last().feed().at(Vec3.ZERO), 1e-9);
  }

  @Test
  void guessedToolThatDoesNotFitIsOnlyAWarning() {
    Milled milled =
        Milled.of("; T8 D=40 | TOOL CALL 8 | L X+7.5 Y+0 RL | CC X0 Y0 | C DR+ | L X0 R0");
    assertEquals("warning tool-too-large 11", milled.problems());
    assertTrue(milled.message().contains("the comment on line 7"));
  }
}
