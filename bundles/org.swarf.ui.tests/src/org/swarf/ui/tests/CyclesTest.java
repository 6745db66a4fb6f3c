package org.swarf.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.catalog.Parameter;
import org.swarf.station.Playback;
import org.swarf.teach.CycleFile;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.cycles.CycleCommands;
import org.swarf.ui.cycles.CycleEditor;
import org.swarf.ui.cycles.CyclePerspective;
import org.swarf.ui.simulation.Player;

@ExtendWith(Window.class)
class CyclesTest {
  private static final String TOOLS =
      """
      T,type,WO,R,A,B,K,I,F,driven,TS,TF
      1,turning,1,0.4,95,55,,,,0,200,0.2
      2,recessing,1,0.2,,,3,,,0,120,0.1
      3,threading,1,,,,,,,0,60,
      4,milling,8,,,,3,8,,1,80,0.1
      """;

  @TempDir Path folder;
  private CycleEditor editor;

  /** A new program, on a bar of X60 with its face at Z0. */
  private void begin() throws IOException {
    Files.writeString(folder.resolve("tools.csv"), TOOLS);
    CycleCommands.create(Window.page(), folder.resolve("part.cyc"));
    editor = (CycleEditor) Window.page().getActiveEditor();
    comeBack();
    fill("K=0");
  }

  private void comeBack() {
    Window.page().activate(editor);
    Window.waitUntil(
        "the cycles", () -> Window.page().getPerspective().getId().equals(CyclePerspective.ID));
  }

  private static <T extends Control> T shown(Class<T> type, Predicate<T> wanted) {
    return Window.widgets(Window.shell(), type)
        .filter(Control::isVisible)
        .filter(wanted)
        .findFirst()
        .orElseThrow();
  }

  private static void press(String label) {
    Button button = shown(Button.class, one -> one.getText().equals(label));
    button.setSelection(!button.getSelection());
    button.notifyListeners(SWT.Selection, new Event());
    Window.settle();
  }

  private static MenuItem item(Menu menu, String label) {
    return Stream.of(menu.getItems())
        .filter(one -> one.getText().equals(label))
        .findFirst()
        .orElseThrow();
  }

  private static void add(String group, String kind, String fields, String... switches) {
    Menu groups = shown(Button.class, one -> one.getText().equals("Add")).getMenu();
    item(item(groups, group).getMenu(), kind).notifyListeners(SWT.Selection, new Event());
    Stream.of(switches).forEach(CyclesTest::press);
    fill(fields);
  }

  private static void fill(String fields) {
    for (String field : fields.split(" ")) {
      String[] pair = field.split("=", -1);
      Control value =
          shown(
              Control.class,
              one -> one.getData() instanceof Parameter word && word.address().equals(pair[0]));
      if (value instanceof Text text) {
        text.setText(pair[1]);
      } else if ((value.getStyle() & SWT.READ_ONLY) != 0) {
        ((Combo) value).select(Integer.parseInt(pair[1]));
        value.notifyListeners(SWT.Modify, new Event());
      } else {
        ((Combo) value).setText(pair[1]);
      }
    }
    Window.settle();
  }

  private void draw(Runnable elements) {
    shown(Link.class, one -> one.getText().contains("Draw"))
        .notifyListeners(SWT.Selection, new Event());
    elements.run();
    Window.menu("File", "Save");
    comeBack();
  }

  private OpenProgram program() {
    return editor.getAdapter(OpenProgram.class);
  }

  private Playback simulated() {
    Player player = Player.of(Window.page());
    Window.waitUntil("the run", program()::isCurrent);
    assertEquals(List.of(), program().analysis().get().outcome().problems());
    Window.waitUntil(
        "the simulation",
        () ->
            program().isCurrent()
                && program().analysis().get().simulated() != null
                && player.frame().isPresent());
    assertEquals(List.of(), player.playback().get().simulation().outcome().problems());
    return player.playback().get();
  }

  private static double ring(double outside, double inside, double length) {
    return Math.PI / 4 * (outside * outside - inside * inside) * length;
  }

  private String titles() {
    return editor.cycles().program().cycles().stream()
        .map(one -> one.kind().name())
        .collect(Collectors.joining(" "));
  }

  @Test
  void aThreadedStudIsMadeFromCyclesAndAContour() throws IOException {
    begin();
    add("Turning", "ICP turning along Z", "X=62 Z=2 N=stud P=3 I=0,6 K=0.1 T=1");
    draw(
        () -> {
          Sketching.enter("", "X diameter", "20");
          Sketching.enter("c", "Chamfer", "1.5");
          Sketching.enter("h", "Z", "-30");
          Sketching.enter("v", "X diameter", "60");
        });
    press("Duplicate");
    press("Finishing");
    fill("I= K=");
    // The chamfer is a ring of 1.5 * 1.5 / 2 about the radius 9.5.
    double turned = ring(60, 20, 30) + 2 * Math.PI * 9.5 * 1.125;
    assertEquals(turned, simulated().simulation().removed(), 5);
    add("Threads", "Undercut DIN 76", "X=62 Z=2 X1=20 Z1=0 X2=60 Z2=-30 FP=1.5 T=1", "With return");
    double relieved = simulated().simulation().removed();
    add("Single cuts", "To the tool change point", "T=3");
    add("Threads", "Thread", "X=20 Z=4 Z2=-27 F1=1.5 T=3 S=800");
    // Grooves of 60 degrees and 0.92 deep, 1.5 apart, over about 24 mm between chamfer and
    // undercut.
    double groove = 0.92 * 0.92 * Math.tan(Math.PI / 6) * 2 * Math.PI * (10 - 0.92 / 3);
    assertEquals(24 / 1.5 * groove, simulated().simulation().removed() - relieved, groove);

    Window.menu("File", "Save");
    assertEquals(
        editor.cycles().program(), CycleFile.parse(Files.readString(folder.resolve("part.cyc"))));
    int moves = simulated().toolpath().size();
    CycleCommands.convert(Window.page(), program(), folder.resolve("part.nc"));
    OpenProgram din = Window.page().getActiveEditor().getAdapter(OpenProgram.class);
    Window.waitUntil("the DIN program", din::isCurrent);
    assertTrue(din.source().text().contains("G350 Z-27 F1.5"));
    assertEquals(moves, din.analysis().get().toolpath().size());
  }

  @Test
  void aRecessedPartShowsEachCycleOnTheStockThatIsLeft() throws IOException {
    begin();
    add("Recessing", "ICP recessing, radial", "X=62 Z=-10 N=7 I=0.4 K=0.2 Q=2 DZ=-20 T=2");
    draw(
        () -> {
          Sketching.enter("", "X diameter", "60", "Z", "-10");
          Sketching.enter("v", "X diameter", "50");
          Sketching.enter("h", "Z", "-20");
          Sketching.enter("v", "X diameter", "60");
        });
    press("Duplicate");
    press("Finishing");
    fill("I= K=");
    Playback playback = simulated();
    assertEquals(2 * ring(60, 50, 10), playback.simulation().removed(), 10);

    Player player = Player.of(Window.page());
    editor.cycles().select(1, 2);
    double rough = playback.stockAt(playback.at(player.seconds())).get().volume();
    assertEquals(ring(60, 0, 100) - 2 * ring(60, 50.4, 9.6), rough, 10);
    editor.cycles().select(2, 3);
    double end = player.seconds();
    press("Play");
    assertTrue(player.isPlaying() && player.seconds() > 0 && player.seconds() < end);
  }

  @Test
  void aPartIsMilledOnItsFace() throws IOException {
    begin();
    add("Milling", "Face milling", "X=70 Z=2 Z1=0 Z2=-5 X2=60 Q=6 B=50 T=4");
    double hexagon = 5 * (Math.PI * 900 - 2500 * Math.sqrt(3) / 2);
    assertEquals(hexagon, simulated().simulation().removed(), hexagon / 50);
    add("Milling", "ICP contour, axial", "X=0 Z1=0 Z2=-3 N=window U=0.5");
    draw(
        () -> {
          Sketching.enter("", "XK", "-15", "YK", "-10");
          Sketching.enter("h", "XK", "15");
          Sketching.enter("v", "YK", "10");
          Sketching.enter("h", "XK", "-15");
          Sketching.enter("v", "YK", "-10");
        });
    double pocket = 3 * (600 - 16 * (4 - Math.PI));
    assertEquals(hexagon + pocket, simulated().simulation().removed(), (hexagon + pocket) / 50);
  }

  @Test
  void everyEditOfTheListCanBeUndone() throws IOException {
    begin();
    add("Single cuts", "Line along Z", "X=58 Z=2 Z2=-5 T=1");
    add("Single cuts", "M function", "M=8");
    press("\u25b2");
    assertEquals("blank-bar m-function line-z", titles());
    Window.menu("Cycle", "Duplicate");
    Window.selectRow("Line along Z");
    Window.menu("Cycle", "Delete");
    assertEquals("blank-bar m-function m-function", titles());
    Window.menu("Edit", "Undo");
    Window.menu("Edit", "Undo");
    assertEquals("blank-bar m-function line-z", titles());
    Window.menu("Edit", "Redo");
    assertEquals("blank-bar m-function m-function line-z", titles());
    for (int i = 0; i < 12; i++) {
      Window.menu("Edit", "Undo");
    }
    assertEquals("blank-bar", titles());
    assertFalse(editor.isDirty());
  }

  @Test
  void aProblemSelectsItsCycleAndAWrongTextChangesNothing() throws IOException {
    begin();
    add("Turning", "Turning along Z", "X=62 Z=2 X1=40 P=2 T=1");
    add("Single cuts", "M function", "M=8");
    Window.selectRow("Z2 (end of the contour in Z) is empty");
    assertEquals(1, editor.cycles().from());
    fill("Z2=-20 X1=4o");
    assertEquals(40, editor.cycles().current().get().value("fromX"));
    assertTrue(
        shown(Label.class, one -> one.getText().contains("is no number"))
            .getText()
            .contains("'4o'"));
    assertEquals(ring(60, 40, 20), simulated().simulation().removed(), 10);
  }
}
