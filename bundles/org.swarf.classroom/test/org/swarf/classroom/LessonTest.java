package org.swarf.classroom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.classroom.lesson.Desk;
import org.swarf.classroom.lesson.Lesson;
import org.swarf.classroom.lesson.Recording;
import org.swarf.classroom.lesson.Replay;
import org.swarf.classroom.part.Machined;
import org.swarf.control.Control;
import org.swarf.control.Options;
import org.swarf.dialog.Dialog;
import org.swarf.dialog.Key;
import org.swarf.text.Tongue;

class LessonTest {
  @TempDir Path folder;

  /** Dialogs with no window, which like the window's take over the cursor while none is open. */
  private static final class Plain implements Desk {
    private final Control control;
    private Dialog dialog;
    private final List<String> complaints = new ArrayList<>();

    Plain(String program, String text) {
      control = Bench.STATION.controlFor(Path.of(program), text, Options.DEFAULT);
      dialog = new Dialog(control, text, 0);
    }

    @Override
    public String text() {
      return dialog.text();
    }

    @Override
    public int cursor() {
      return dialog.cursor();
    }

    @Override
    public boolean isAtRest() {
      return dialog.isAtRest();
    }

    @Override
    public void reset() {
      dialog = new Dialog(control, text(), cursor());
    }

    @Override
    public void load(String text, int cursor) {
      dialog.follow(control, text, cursor);
    }

    @Override
    public void press(Key key) {
      dialog.press(key);
      if (!dialog.screen().complaint().isEmpty()) {
        complaints.add(key + " " + dialog.screen().complaint());
      }
    }
  }

  @AfterEach
  void speakEnglish() {
    Tongue.ENGLISH.speak();
  }

  private static Plain played(Lesson lesson) {
    Plain desk = new Plain(lesson.program(), lesson.start());
    for (Replay replay = new Replay(lesson, desk); !replay.isAtEnd(); ) {
      replay.nextKey();
    }
    return desk;
  }

  @Test
  void everyControlHasALesson() {
    assertEquals(Bench.STATION.controls().stream().map(Control::id).toList(), Shelf.LESSONS);
  }

  /** The volumes are those of the shapes that the notes describe. */
  @ParameterizedTest
  @CsvSource({"itnc530, 6655", "manualplus4110, 52229", "pilot4290, 49300", "pilot640, 49300"})
  void shippedLessonWritesAProgramThatCutsItsPart(String name, double removed) throws IOException {
    Lesson lesson = Shelf.lesson(name);
    lesson
        .steps()
        .forEach(step -> assertEquals(Set.of("de", "en"), step.note().byLanguage().keySet()));
    for (Tongue tongue : Tongue.values()) {
      tongue.speak();
      Plain desk = played(lesson);
      assertEquals(List.of(), desk.complaints, desk.text());
      assertTrue(desk.isAtRest());
      Machined made =
          new Machined(
              Bench.STATION,
              lesson.unpack(folder.resolve(tongue.code())),
              desk.text(),
              Options.DEFAULT,
              1,
              () -> false);
      assertEquals(name, made.outcome().control().id());
      assertEquals(List.of(), made.outcome().problems(), desk.text());
      assertEquals(removed, made.simulation().removed(), removed / 100, desk.text());
    }
  }

  private static void press(Recording recording, Desk desk, String keys) {
    for (Key key : Key.parse(keys)) {
      recording.pressing(key);
      desk.press(key);
      recording.pressed();
    }
  }

  @Test
  void recordingKeepsKeysNotesAndWhatWasDoneInTheEditor() throws IOException {
    Plain desk = new Plain("a.h", "0 BEGIN PGM A MM\r\n1 END PGM A MM\r\n");
    Recording recording = new Recording(desk, "a.h", Map.of());
    press(recording, desk, "[L] X1");
    recording.endStep();
    press(recording, desk, "Y2 [END] ;a [SPACE] [b] [END]");
    recording.note(1, "Gr\u00fc\u00dfe, \"Y\"");
    desk.load(desk.text(), 16);
    press(recording, desk, "[L] Z3 [END]");
    desk.load(desk.text().replace("X+1", "X+7"), 16);
    Lesson lesson = recording.finish();

    assertEquals(
        List.of("[L] X1", "Y2 [END]", ";a [SPACE] [b] [END]", "[L] Z3 [END]", ""),
        lesson.steps().stream().map(Lesson.Step::writtenKeys).toList());
    Lesson read = Lesson.read(Files.writeString(folder.resolve("a.lesson"), lesson.written()));
    assertEquals(lesson, read);
    assertEquals(
        "0 BEGIN PGM A MM\r\n1 L Z+3\r\n2 L X+7 Y+2\r\n3 ; a [b]\r\n4 END PGM A MM\r\n",
        played(read).text());
  }

  @Test
  void replayGoesBackAndOutlastsALearnersOwnKeys() throws IOException {
    Lesson lesson = Shelf.lesson("itnc530");
    Plain desk = new Plain(lesson.program(), lesson.start());
    Replay replay = new Replay(lesson, desk);
    replay.goTo(3);
    assertTrue(desk.text().contains("6 L Z-5 R0 FMAX\n7 END"), desk.text());
    replay.goTo(0);
    assertTrue(desk.text().contains("3 TOOL DEF 1 L+0 R+10\n4 END"), desk.text());
    while (!replay.isAtEnd()) {
      replay.nextKey();
      if (replay.step() == 4 && replay.isWithinStep()) {
        desk.press(Key.typed('9'));
        replay.disturb();
      }
    }
    assertEquals(played(lesson).text(), desk.text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format": 1          | "format": 2        | later version
          "format": 1          | "formats": 1       | "format" is missing
          "program": "first.h" | "program": "../x"  | without a folder
          "line": 3            | "line": 2.5        | "line" must be a whole number
          "steps": [           | "steps": [7,       | fields in braces
          "files": {},         | "files": {}        | faulty in line 10
          """)
  void faultyLessonIsRefusedWithItsCause(String from, String to, String cause) throws IOException {
    String text = Bench.changed(Shelf.lesson("itnc530").written(), from, to);
    String message =
        assertThrows(IOException.class, () -> Lesson.parse("x.lesson", text)).getMessage();
    assertTrue(message.contains("x.lesson") && message.contains(cause), message);
  }

  @Test
  void formatOneIsRead() throws IOException {
    Lesson lesson =
        Lesson.parse(
            "a",
            """
            {"format": 1, "title": "T", "program": "a.nc", "start": "%a.nc\\nEND\\n", "files": {"tools.csv": "T"},
             "steps": [{"note": {"en": " ", "fr": null, "de": "Eilgang"}, "line": 1, "column": 6, "keys": "G0X5 [END]"}]}\
            """);
    assertEquals("Eilgang", lesson.steps().get(0).note().text());
    assertEquals("%a.nc\nN1 G0 X5\nEND\n", played(lesson).text());
  }
}
