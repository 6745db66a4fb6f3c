package org.swarf.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.swarf.tables.Table.Refusal;

/** tools.csv as spreadsheets save it. */
class CsvTableTest {
  static final String SHEET =
      "sep=;\r\n"
          + "Turret \"A;;\r\n"
          + "t;Type;wo;R;Shelf\r\n"
          + "1;Turning;1;0,8;\"a;\"\"b\"\"\r\n"
          + "c\"\r\n"
          + ";;;;\r\n"
          + "# 2\" bar\r\n"
          + "T02; recessing ;1;0,2";

  private static Table sheet() throws IOException {
    return Table.read("TOOLS.CSV", SHEET);
  }

  @Test
  void titlesQuotesCommentsAndEmptyRowsAreRead() throws IOException {
    Table sheet = sheet();
    assertEquals(List.of("a;\"b\"\r\nc", ""), TableTest.column(sheet, "shelf"));
    assertEquals(List.of(4, 8), List.of(sheet.line(0), sheet.line(1)));
    assertEquals(List.of(), new Checks(sheet).all());
  }

  @Test
  void anEntryIsWrittenInTheStyleOfTheFile() throws IOException, Refusal {
    assertEquals(SHEET.replace("0,8", "1,2"), Edits.enter(sheet(), 0, "R", "1.2").text());
    assertEquals(SHEET + ";\"x;y\"", Edits.enter(sheet(), 1, "Shelf", "x;y").text());
    assertEquals(
        SHEET + "\r\n3;tapping;8;;",
        Edits.insert(sheet(), 2, Map.of("type", "TAPPING", "WO", "8")).text());
  }

  @Test
  void aColumnIsAddedWhenItGetsAValue() throws IOException, Refusal {
    Table table = Edits.enter(sheet(), 1, "TS", "120");
    assertEquals(List.of("T", "TYPE", "WO", "R", "SHELF", "TS"), table.names());
    assertEquals(List.of("", "120"), TableTest.column(table, "TS"));
    assertThrows(Refusal.class, () -> Edits.enter(table, 1, "TN", "900"));
    assertEquals(SHEET, Edits.enter(sheet(), 1, "TS", " ").text());
  }

  @Test
  void aTextNeverBecomesAFormula() throws IOException, Refusal {
    Table table = Edits.enter(sheet(), 1, "Shelf", "=1+1");
    assertEquals(SHEET + ";'=1+1", table.text());
    assertEquals("=1+1", table.cell(1, "Shelf"));
  }

  @Test
  void theRangesAreTheControls() throws IOException, Refusal {
    Table table = Edits.enter(sheet(), 0, "A", "95");
    for (String wrong :
        List.of("WO 9", "B 86", "DX 101", "MD 5", "type boring", "T 2", "R -1", "driven maybe")) {
      assertThrows(
          Refusal.class,
          () -> Edits.enter(table, 0, wrong.split(" ")[0], wrong.split(" ")[1]),
          wrong);
    }
  }

  @Test
  void aNewEdgeHasItsWholeLife() throws IOException, Refusal {
    Table worn = Edits.enter(Edits.enter(sheet(), 0, "PT", "45"), 0, "RT", "0");
    assertEquals("45", Edits.renewEdge(worn, 0).cell(0, "RT"));
  }

  @Test
  void anOpenQuoteNamesItsLine() {
    assertTrue(
        assertThrows(IOException.class, () -> new CsvTable("T,type\n1,a\n2,\"b\n3,c"))
            .getMessage()
            .contains("line 3"));
  }
}
