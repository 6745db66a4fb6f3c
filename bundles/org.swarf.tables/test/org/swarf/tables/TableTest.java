package org.swarf.tables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.model.TextFile;
import org.swarf.tables.Table.Refusal;

/** Reading and editing the control's tables. */
class TableTest {
  static final String TOOLS =
      """
      BEGIN tool   .t MM
      ; shop 2
      T    NAME      L        R       MAKERS TL CUT.
      0              +0       +0
      1    ROUGHER   +80.5    +6      a b       3\s\s
      ; the long ones
      10   DRILL     +120     +3.4    x      L  2
      [END]
      """;
  static final String FREE =
      """
      BEGIN SIZES.TAB MM
      #STRUCTBEGIN
         NAME = PART
           TYPE = C
           WIDTH = 6
         NAME = BORE
           TYPE = N
           WIDTH = 7
           DEC = 2
           DIA-ENGLISH = Finished bore?
      #STRUCTEND
      NR  PART   BORE
      0   cap    12,5
      1   body   8
      2   axle   100
      [END]
      """;

  @TempDir Path folder;

  private static Table tools() throws IOException {
    return Table.read("tool.t", TOOLS);
  }

  private static void assertRefused(String words, org.junit.jupiter.api.function.Executable edit) {
    String message = assertThrows(Refusal.class, edit).getMessage();
    assertTrue(message.contains(words), message);
  }

  /** Saves a file unchanged, and then with one cell changed. */
  private void assertKeepsBytes(String name, byte[] bytes, String column, String value)
      throws IOException, Refusal {
    Path copy = Files.write(folder.resolve(name), bytes);
    TextFile file = TextFile.read(copy);
    Table table = Table.read(name, file.text());
    assertEquals(List.of(), new Checks(table).all());
    file.write(copy, table.text());
    assertArrayEquals(bytes, Files.readAllBytes(copy));

    TextFile.read(copy).write(copy, Edits.enter(table, 1, column, value).text());
    Table after = Table.read(name, TextFile.read(copy).text());
    for (int row = 0; row < table.size(); row++) {
      Map<String, String> expected = table.cells(row);
      expected.putAll(row == 1 ? Map.of(column, value) : Map.of());
      assertEquals(expected, after.cells(row));
    }
    byte[] saved = Files.readAllBytes(copy);
    assertEquals(bytes.length, saved.length);
    int[] changed = IntStream.range(0, bytes.length).filter(i -> bytes[i] != saved[i]).toArray();
    int longest = Math.max(value.length(), table.cell(1, column).length());
    assertTrue(
        changed[changed.length - 1] - changed[0]
            < longest * (bytes.length / table.text().length()));
  }

  @Test
  void everyFieldTableIsSavedByteForByte() throws IOException, Refusal {
    Path shared = Path.of(System.getProperty("swarf.home")).resolveSibling("shared/field/tables");
    assumeTrue(Files.isDirectory(shared));
    try (Stream<Path> files = Files.walk(shared)) {
      List<Path> tables = files.filter(Files::isRegularFile).toList();
      assertFalse(tables.isEmpty());
      for (Path table : tables) {
        assertKeepsBytes(
            table.getFileName().toString(), Files.readAllBytes(table), "NAME", "CHANGED");
      }
    }
  }

  @Test
  void everyEncodingAndLineEndIsKept() throws IOException, Refusal {
    for (String charset : List.of("UTF-8", "windows-1252", "UTF-16", "UTF-16LE")) {
      for (String end : List.of("\n", "\r\n", "\r", "\0", "\r\n\0")) {
        String text = "Übertragen\n" + TOOLS.replace("shop", "Säge") + "\u001a";
        assertKeepsBytes("ä b.txt", text.replace("\n", end).getBytes(charset), "R", "+5.995");
      }
    }
  }

  @Test
  void anEntryChangesItsCellAlone() throws IOException, Refusal {
    assertEquals(
        TOOLS.replace("+6      a", "+5.98   a"), Edits.enter(tools(), 1, "R", " 5,98").text());
    assertEquals(
        TOOLS.replace("+0\n", "+0                4\n"), Edits.enter(tools(), 0, "CUT", "4").text());
    assertEquals(TOOLS.replace("x      L", "x       "), Edits.enter(tools(), 2, "TL", "").text());
    assertEquals(TableKind.TOOLS, Table.read("backup.txt", TOOLS).kind());
  }

  @Test
  void wrongEntriesAreRefusedWithTheCause() throws IOException {
    Table tools = tools();
    assertRefused("takes a number", () -> Edits.enter(tools, 1, "R", "6mm"));
    assertRefused("holds 9 characters", () -> Edits.enter(tools, 1, "NAME", "ABCDEFGHIJ"));
    assertRefused("already in line 7", () -> Edits.enter(tools, 1, "T", "10"));
    assertRefused("whole number", () -> Edits.enter(tools, 1, "CUT", "2.5"));
    assertRefused("from 0 to 99", () -> Edits.enter(tools, 1, "CUT", "100"));
    assertRefused("one of L", () -> Edits.enter(tools, 1, "TL", "Q"));
    assertRefused("needs a number", () -> Edits.enter(tools, 1, "T", ""));
    assertRefused("comment", () -> Edits.enter(tools, 1, "T", ";"));
  }

  @Test
  void aValueOutOfItsColumnIsMarkedAndNotHalfOverwritten() throws IOException {
    Table slipped = Table.read("t.t", TOOLS.replace("+80.5    +6 ", "+80.51234567"));
    assertEquals(
        List.of(2, 3), new Checks(slipped).all().stream().map(Checks.Finding::column).toList());
    assertRefused("runs out", () -> Edits.enter(slipped, 1, "R", "5"));
  }

  @Test
  void rowsComeAndGoAndToolsKeepTheirNumbers() throws IOException, Refusal {
    Table more = Edits.index(Edits.index(Edits.duplicate(tools(), 1), 1), 1);
    assertEquals(List.of("0", "1", "1.1", "1.2", "2", "10"), column(more, "T"));
    assertEquals("a b", more.cell(3, "MAKERS"));
    assertEquals(TOOLS, Edits.delete(more, Set.of(2, 3, 4)).text());
    assertEquals("11", Edits.insert(tools(), 3, Map.of()).cell(3, "T"));
  }

  static List<String> column(Table table, String name) {
    return IntStream.range(0, table.size()).mapToObj(row -> table.cell(row, name)).toList();
  }

  @Test
  void aFreeTableFollowsItsDescriptionAndCountsItsRows() throws IOException, Refusal {
    Table free = Table.read("sizes.tab", FREE);
    assertEquals("Finished bore?", free.column(2).meaning());
    assertEquals("8,25", Edits.enter(free, 1, "BORE", "8.25").cell(1, "BORE"));
    assertRefused("at most 2 decimals", () -> Edits.enter(free, 1, "BORE", "8.255"));
    assertRefused("holds 7", () -> Edits.enter(free, 1, "BORE", "12345678"));
    Table sorted = Edits.reorder(free, new Listing("", 2, false).rows(free));
    assertEquals(List.of("body", "cap", "axle"), column(sorted, "PART"));
    assertEquals(List.of("0", "1", "2"), column(sorted, "NR"));
    assertEquals(List.of("0", "1"), column(Edits.delete(free, Set.of(0)), "NR"));
  }

  @Test
  void columnsComeAndGoWithTheirDescription() throws IOException, Refusal {
    Table free = Table.read("sizes.tab", FREE);
    Table wider = Edits.addColumn(free, Column.number("DEPTH", "", "", 0, 0).wide(6).places(1));
    assertRefused("at most 1", () -> Edits.enter(wider, 0, "DEPTH", "1.25"));
    Table narrower = Edits.removeColumn(Edits.enter(wider, 0, "DEPTH", "7"), 1);
    assertEquals(Map.of("NR", "0", "BORE", "12,5", "DEPTH", "7"), narrower.cells(0));
    assertFalse(narrower.text().contains("PART") || narrower.text().contains("TYPE = C"));
    assertRefused("needs its column", () -> Edits.removeColumn(free, 0));
  }

  @Test
  void findingNeedsEveryWord() throws IOException {
    assertEquals(List.of(2), new Listing("dri 120", -1, false).rows(tools()));
    assertEquals(List.of(1), new Listing("r=6", -1, false).rows(tools()));
    assertEquals(List.of(1, 2, 0), new Listing("", 1, true).rows(tools()));
  }

  @Test
  void aPresettersValuesAreTakenOverByNumberAndName() throws IOException, Refusal {
    Table measured = Table.read("m.t", "BEGIN M.T MM\nT  R      L\n10 +3.41\n4  +2     +70\n");
    Table merged = Edits.merge(tools(), measured);
    assertEquals(List.of("+0", "+6", "+3.41", "+2"), column(merged, "R"));
    assertEquals(List.of("+0", "+80.5", "+120", "+70"), column(merged, "L"));
    assertRefused(
        "one unit",
        () -> Edits.merge(tools(), Table.read("m.t", measured.text().replace("MM", "INCH"))));
  }
}
