package org.swarf.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.ui.Opener;

/** The editors for tables, tools and machines, and the Workshop menu. */
@ExtendWith(Window.class)
class TablesTest {
  private static final String TOOLS =
      "BEGIN TOOL.T MM\r\n"
          + "T  NAME    L      R      OURS\r\n"
          + "1  ROUGH   +80    +5     ä\r\n"
          + "2  FINE    +70    +12\r\n"
          + "3  DRILL   +90    +3\r\n"
          + "[END]\r\n";
  private static final String PROGRAM =
      "0 BEGIN PGM A MM\n"
          + "1 WMAT \"C45\"\n"
          + "2 TOOL CALL 1 Z S1000\n"
          + "3 L X+20 Y-20 Z+0 R0 FMAX M3\n"
          + "4 L X+20 Y+0 RR F600\n"
          + "5 L Y+60\n"
          + "6 END PGM A MM\n";

  @TempDir Path folder;

  private IEditorPart open(String name, String text) throws IOException {
    return Opener.open(Window.page(), Files.writeString(folder.resolve(name), text)).orElseThrow();
  }

  private String saved(String name) throws IOException {
    Window.menu("File", "Save");
    return Files.readString(folder.resolve(name));
  }

  private static double reach(Editing editing) {
    return editing.analysis().outcome().totals().extents().max().x();
  }

  @Test
  void aCellIsTypedCheckedUndoneAndSavedAndTheProgramRunsAgain() throws IOException {
    Files.writeString(folder.resolve("TOOL.T"), TOOLS);
    Editing program = Editing.open(Files.writeString(folder.resolve("a.h"), PROGRAM));
    assertEquals(25, reach(program), 1e-9);
    IEditorPart editor = open("TOOL.T", TOOLS);
    Table grid = Workshop.grid();
    IntStream.range(0, 3).forEach(i -> Window.press(grid, SWT.ARROW_RIGHT));
    Window.type(grid, "x");
    assertEquals(TOOLS, saved("TOOL.T"));
    Workshop.waitForLabel("R takes a number");
    Window.type(grid, "7");
    Window.widgets(grid, Text.class).findFirst().orElseThrow().append(",5");
    assertEquals(TOOLS.replace("+5  ", "+7.5"), saved("TOOL.T"));
    assertFalse(editor.isDirty());
    assertEquals(27.5, reach(program), 1e-9);
    Window.menu("Edit", "Undo");
    assertEquals("+5", Workshop.field("R").orElseThrow().getText());
    assertTrue(editor.isDirty());
    Window.menu("Edit", "Redo");
    assertFalse(editor.isDirty());
  }

  @Test
  void sortingAndFindingLeaveTheFileAndEditsReachTheRightRow() throws IOException {
    IEditorPart editor = open("TOOL.T", TOOLS);
    Workshop.grid().getColumn(3).notifyListeners(SWT.Selection, new Event());
    assertEquals(List.of("+3", "+5", "+12"), Workshop.column(3));
    Workshop.shown(Text.class)
        .filter(text -> text.getMessage().startsWith("Find"))
        .findFirst()
        .orElseThrow()
        .setText("dri");
    assertEquals(List.of("DRILL"), Workshop.column(1));
    assertFalse(editor.isDirty());
    Workshop.enter("L", "91");
    assertEquals(TOOLS.replace("+90", "+91"), saved("TOOL.T"));
    Workshop.press("Delete");
    assertEquals(TOOLS.replaceFirst("3  DRILL.*\r\n", ""), saved("TOOL.T"));
  }

  @Test
  void aLatheToolIsAddedByItsTypeAndItsDrawingFollows() throws IOException {
    open("tools.csv", "\ufeffT;Type;WO;R\r\n1;turning;1;0,8\r\n");
    assertTrue(Workshop.field("A").isPresent() && Workshop.field("K").isEmpty());
    Workshop.contextMenu(Workshop.grid(), "Add", "Recessing");
    assertTrue(Workshop.field("A").isEmpty());
    Workshop.enter("K", "4.5");
    Workshop.enter("TS", "120");
    assertTrue(
        Workshop.shown(Canvas.class)
            .anyMatch(canvas -> "K 4.5  R 0.2".equals(canvas.getToolTipText())));
    assertEquals(
        "\ufeffT;Type;WO;R;K;TS\r\n1;turning;1;0,8;;\r\n2;recessing;1;0,2;4,5;120\r\n",
        saved("tools.csv"));
  }

  @Test
  void aBrokenTableIsPutRightOnItsTextPage() throws IOException {
    open("a.pnt", "BEGIN A.PNT MM\nNR X\n0\tabc\n[END]\n");
    Workshop.waitForLabel("line 3 has a tab");
    CTabFolder pages =
        Workshop.shown(CTabFolder.class)
            .filter(tabs -> tabs.getItemCount() == 2 && tabs.getItem(1).getText().equals("Text"))
            .findFirst()
            .orElseThrow();
    pages.setSelection(1);
    pages.notifyListeners(SWT.Selection, new Event());
    StyledText text = Workshop.shown(StyledText.class).findFirst().orElseThrow();
    text.replaceTextRange(text.getText().indexOf('\t'), 1, "  ");
    pages.setSelection(0);
    pages.notifyListeners(SWT.Selection, new Event());
    assertEquals(List.of("abc"), Workshop.column(1));
    Window.waitUntil(
        "the count",
        () ->
            Workshop.shown(Link.class).anyMatch(link -> link.getText().contains("Wrong cells: 1")));
  }

  @Test
  void everyKindOfTableIsMadeAndGetsARow() {
    Opener.open(Window.page(), folder);
    for (String kind :
        List.of("Tool", "Pocket", "Preset", "Datum", "Point", "Pallet", "Cutting", "Free")) {
      Window.answer(() -> Window.menu("Workshop", "New Table", kind), kind);
      Workshop.press("Add");
      assertEquals(List.of("0", "1"), Workshop.column(0), kind);
    }
  }

  /** 150 m/min on 50 mm are 954.9 rpm, and five teeth of 0.045 mm make 214.9 mm/min. */
  @Test
  void theStarterSetGivesSpeedAndFeed() throws IOException {
    Path file = Files.writeString(folder.resolve("a.h"), PROGRAM);
    Editing program = Editing.open(file);
    Window.answer(() -> Window.menu("Workshop", "Milling Tools"));
    assertEquals(45, reach(program), 1e-9);
    Editing.open(file).cursorAfter("FMAX");
    Window.answer(() -> Window.menu("Workshop", "S and F"));
    assertEquals(PROGRAM.replace("S1000", "S955 F214"), program.text().getText());
  }

  @Test
  void aLatheCallTakesItsToolsData() throws IOException {
    Files.writeString(
        folder.resolve("tools.csv"), "T,type,WO,R,MD,TS,TF\n1,turning,1,0.8,4,210,0.25\n");
    Editing program =
        Editing.open(Files.writeString(folder.resolve("a.nc"), "%a.nc\nN1 T1\nN2 M30\nEND\n"));
    program.cursorAfter("T1");
    Window.menu("Workshop", "S and F");
    assertEquals("N1 T1 G95 F0.25 G96 S210 M4", program.text().getLine(1));
  }

  @Test
  void aFolderGetsAMachineAndItsFormChangesTheRun() throws IOException {
    Editing program =
        Editing.open(
            Files.writeString(
                folder.resolve("a.h"),
                PROGRAM.replace("6 END", "6 L Z+9 R0\n7 TOOL CALL 2 Z\n8 L Z+20\n9 END")));
    assertEquals(5, program.analysis().outcome().totals().toolChanges());
    Window.answer(() -> Window.menu("Workshop", "Machine Settings"));
    assertEquals(30, program.analysis().outcome().totals().toolChanges());
    String before = Files.readString(folder.resolve("swarf-mill.machine"));
    Window.settle();
    Window.selectRow("Tool change");
    Workshop.enter("toolchange", "-1");
    Workshop.waitForLabel("must be from 0 to 3600");
    Workshop.enter("toolchange", "12");
    assertEquals(before.replace("toolchange = 30", "toolchange = 12"), saved("swarf-mill.machine"));
    assertEquals(12, program.analysis().outcome().totals().toolChanges());
  }

  @Test
  void aNewerMachineFileIsNotChanged() throws IOException {
    IEditorPart editor = open("next.machine", "format = 2\n");
    Workshop.waitForLabel("newer Swarf");
    Workshop.enter("name", "Mine");
    assertFalse(editor.isDirty());
  }
}
