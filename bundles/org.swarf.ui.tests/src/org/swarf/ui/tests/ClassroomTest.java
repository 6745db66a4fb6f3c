package org.swarf.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.ui.Opener;
import org.swarf.ui.app.ProgramPerspective;
import org.swarf.ui.classroom.Handwheel;
import org.swarf.ui.classroom.ManualPanel;
import org.swarf.ui.classroom.Readout;
import org.swarf.ui.dialog.KeyStrip;
import org.swarf.ui.dialog.Keys;
import org.swarf.ui.dialog.PromptLine;

@ExtendWith(Window.class)
class ClassroomTest {
  private static final String PIN =
      "%pin.nc\n"
          + "N1 G20 X40 Z50 K0\n"
          + "N2 T1 G95 F0.2 G97 S900 M3\n"
          + "N3 G0 X36 Z2\n"
          + "N4 G1 Z-20\n"
          + "N5 G1 X44\n"
          + "N6 M30\n"
          + "END\n";

  @TempDir Path folder;

  private static <T extends Control> Stream<T> shown(Class<T> type) {
    return Window.widgets(Window.shell(), type).filter(Control::isVisible);
  }

  private static void waitForText(String words) {
    Window.waitUntil(
        words, () -> shown(StyledText.class).anyMatch(text -> text.getText().contains(words)));
  }

  private static Button button(String label) {
    Window.waitUntil(
        label,
        () -> shown(Button.class).anyMatch(one -> one.getText().equals(label) && one.isEnabled()));
    return shown(Button.class).filter(one -> one.getText().equals(label)).findFirst().orElseThrow();
  }

  private static void push(String label) {
    button(label).notifyListeners(SWT.Selection, new Event());
    Window.settle();
  }

  private static void keys(String labels) {
    for (String label : labels.split("\\|")) {
      Keys keys =
          shown(Keys.class)
              .filter(block -> block.placeOf(label).isPresent())
              .findFirst()
              .orElseThrow(() -> new AssertionError("No key " + label));
      Rectangle place = keys.placeOf(label).orElseThrow();
      Window.click(keys, place.x + place.width / 2.0, place.y + place.height / 2.0);
      if (Window.page().getActiveEditor() instanceof ManualPanel panel) {
        Window.waitUntil("the machine", panel::isIdle);
      }
    }
  }

  private static Text field(int style) {
    return shown(Text.class)
        .filter(text -> (text.getStyle() & style) != 0)
        .findFirst()
        .orElseThrow();
  }

  private static void enter(String key, String value) {
    keys(key);
    field(SWT.SINGLE).setText(value);
    field(SWT.SINGLE).notifyListeners(SWT.DefaultSelection, new Event());
    Window.waitUntil("the machine", ((ManualPanel) Window.page().getActiveEditor())::isIdle);
  }

  private static void assertReads(String start) {
    String text = shown(Readout.class).findFirst().orElseThrow().text();
    assertTrue(text.startsWith(start), text);
  }

  @Test
  void trainerMakesAnExerciseAndALearnerIsShownTheBlockThatIsOff() throws IOException {
    Files.writeString(folder.resolve("tools.csv"), "T,type,WO,R,A,B\n1,turning,1,0.4,93,55\n");
    Editing.open(Files.writeString(folder.resolve("pin.nc"), PIN));
    Path handedOut = folder.resolve("class");
    Window.answer(
        () -> Window.menu("Classroom", "Make an Exercise"),
        handedOut.toString(),
        "Pin",
        "Turn the step.");
    waitForText("Turn the step.");
    Window.page().closeAllEditors(false);

    Window.answer(
        () -> Window.menu("Classroom", "Exercises"),
        handedOut.toString(),
        folder.resolve("mine").toString());
    Editing editing = Editing.onTop();
    assertEquals(folder.resolve("mine/class/pin.nc"), editing.program().source().path());
    assertEquals("%pin.nc\nN1 G20 X40 Z50 K0\nN2 M30\nEND\n", editing.text().getText());
    assertEquals("%pin.nc\nN1 G20 X40 Z50 K0".length(), editing.text().getCaretOffset());

    editing.text().setText(PIN.replace("X36", "X35.5"));
    push("Check my part");
    waitForText("Not passed: the part differs");
    Window.selectRow("Block N4: Up to 0.25 mm too much");
    assertEquals(5, editing.program().firstLine());

    editing.text().setText(PIN);
    waitForText("changed since the check");
    Window.menu("Classroom", "Check My Part");
    waitForText("Passed");
    editing.text().setText(PIN.replace("G1 Z", "G0 Z"));
    waitForText("changed since the check");
    push("Check my part");
    Window.selectRow("at rapid");
    waitForText("Not passed: correct the program");
  }

  @Test
  void shippedExerciseOpensAsACopyWithItsTask() {
    Window.answer(() -> Window.menu("Classroom", "Exercises"), "", folder.toString());
    assertEquals(
        folder.resolve("mill-1-groove/groove.h"), Editing.onTop().program().source().path());
    waitForText("Mill a groove right across");
    push("Check my part");
    Window.selectRow("Up to 4 mm of material is left where no block has cut");
  }

  @Test
  void recordedLessonIsReplayedStepByStepOnACopy() throws IOException {
    String start = "0 BEGIN PGM A MM\n1 END PGM A MM\n";
    Editing original = Editing.open(Files.writeString(folder.resolve("A.h"), start));
    Window.menu("Classroom", "Record a Lesson");
    button("Stop and save");
    keys("CC|5|END");
    field(SWT.MULTI).setText("The pole");
    keys("L|Z|7|END");
    Window.answer(() -> push("Stop and save"), "Two blocks");
    String recorded = original.text().getText();
    assertEquals("0 BEGIN PGM A MM\n1 CC X+5\n2 L Z+7\n3 END PGM A MM\n", recorded);
    Window.page().closeAllEditors(false);

    Opener.open(Window.page(), folder.resolve("A.lesson"));
    button("Next key");
    Editing copy = Editing.onTop();
    assertEquals(
        List.of(start, "The pole"), List.of(copy.text().getText(), field(SWT.MULTI).getText()));
    push("Next step");
    Window.waitUntil("the first step", () -> copy.text().getText().contains("1 CC X+5\n2 END"));
    keys("STOP|END");
    IntStream.range(0, 4).forEach(key -> push("Next key"));
    assertEquals(recorded, copy.text().getText());
    push("Back");
    assertEquals("0 BEGIN PGM A MM\n1 CC X+5\n2 END PGM A MM\n", copy.text().getText());
    assertEquals(start, Files.readString(folder.resolve("A.h")));
  }

  @Test
  void shippedLessonPlaysToItsEnd() {
    Window.answer(() -> Window.menu("Classroom", "Lessons"));
    button("Next key");
    Window.selectRow("Z50 [ENT] [ENT] [ENT] 30");
    Editing editing = Editing.onTop();
    assertTrue(
        editing.text().getText().contains("9 RND R12\n10 L X+85\n11 L Z+50 R0 FMAX M30"),
        editing.text().getText());
    assertEquals(List.of(), editing.analysis().outcome().problems());
  }

  @Test
  void presenterModeEnlargesTheTypeAndShowsEachKey() throws IOException {
    Editing editing =
        Editing.open(
            Files.writeString(folder.resolve("A.h"), "0 BEGIN PGM A MM\n1 END PGM A MM\n"));
    int usual = editing.text().getLineHeight();
    Window.menu("Classroom", "Presenter Mode");
    try {
      assertTrue(editing.text().getLineHeight() > 1.5 * usual);
      Window.type(shown(PromptLine.class).findFirst().orElseThrow(), "w3\n");
      keys("END");
      Window.type(editing.text(), ";");
      List<String> labels = shown(KeyStrip.class).findFirst().orElseThrow().labels();
      assertEquals(
          List.of("TOOL CALL", "3", "ENT", "END", ";"),
          labels.subList(labels.size() - 5, labels.size()));
    } finally {
      Window.menu("Classroom", "Presenter Mode");
    }
    assertEquals(usual, editing.text().getLineHeight());
    assertEquals(ProgramPerspective.ID, Window.page().getPerspective().getId());
  }

  @Test
  void millIsTouchedOffAndMovedByHandwheelAndMdi() {
    Window.menu("Classroom", "Manual Mode and MDI: Mill");
    keys("10|Z-|Z-|Z-");
    waitForText("touches the workpiece");
    enter("Datum Z", "0");
    enter("Datum X", "40");
    enter("Datum Y", "30,5");
    assertReads("X+40.000 Y+30.500 Z+0.000 T1  L80");
    Event notch = new Event();
    notch.count = 3;
    shown(Handwheel.class).findFirst().orElseThrow().notifyListeners(SWT.MouseVerticalWheel, notch);
    keys("M3");
    assertReads("X+40.000 Y+30.500 Z+0.100");
    field(SWT.MULTI).setText("L Z-2 F100\nL IX+15");
    keys("NC START");
    assertReads("X+55.000 Y+30.500 Z-2.000");

    enter("T", "2");
    keys("M5|Clear tool data|Y+|Y+|Z-|Z-|Z-");
    enter("Measure tool Z", "0");
    assertReads("X+40.000 Y+50.500 Z+0.000 T2  L95 ");
  }

  @Test
  void latheTakesTheBlankOfTheOpenProgramAndMeasuresAToolOnIt() throws IOException {
    Editing.open(Files.writeString(folder.resolve("pin.nc"), PIN));
    Window.menu("Classroom", "Manual Mode and MDI: Lathe");
    keys("10|Z-|Z-|Z-|X-|X-|X-|X-|X-|X-");
    waitForText("touches the workpiece");
    String reading = shown(Readout.class).findFirst().orElseThrow().text();
    assertEquals(40, Double.parseDouble(reading.substring(1, reading.indexOf(' '))), 0.003);
    enter("Measure tool X", "41");
    assertReads("X+41.000");
    field(SWT.MULTI).setText("T77");
    keys("NC START");
    waitForText("does not describe tool 77");
    assertReads("X+41.000");
  }
}
