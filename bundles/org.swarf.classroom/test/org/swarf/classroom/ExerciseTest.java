package org.swarf.classroom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.classroom.exercise.Exercise;
import org.swarf.classroom.exercise.Marking;
import org.swarf.classroom.exercise.Reference;
import org.swarf.classroom.exercise.Remark;
import org.swarf.teach.CycleFile;

class ExerciseTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("swarf.home"), "examples");

  @TempDir static Path shared;
  private static Bench groove;
  private static String solution;

  @TempDir Path folder;

  @BeforeAll
  static void handOut() throws IOException {
    groove = Bench.shipped("mill-1-groove", shared.resolve("groove"));
    solution = Shelf.solution("mill-1-groove");
  }

  /** Each of these programs leaves the right part, or claims to. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          L X+90 R0 F300     | L X+90 R0 FMAX                          | at rapid
          FMAX M3\\n          | FMAX\\n                                  | spindle stands
          L X+90 R0 F300     | L X+90 R0 F300\\nL X+                    | needs a number
          L X+90 R0 F300     | L X+90 R0 F300\\nL U+5                   | not simulated
          9 END PGM groove MM| ; the end is lost                       | END PGM
          TOOL CALL 1        | ; T9 D=10\\nTOOL CALL 9                  | guess
          Y+60 Z+0           | Y+61 Z+0                                | blank is not that
          L Z+50 R0 FMAX M3\\n| L X85.5 Y40 Z-19 FMAX M3\\nL Z50 FMAX\\n | rests on a guess
          """)
  void faultyIncompleteOrCollidingProgramNeverPasses(String from, String to, String cause)
      throws IOException {
    List<Remark> remarks =
        groove
            .mark(Bench.changed(solution, from.translateEscapes(), to.translateEscapes()))
            .remarks();
    assertTrue(
        remarks.stream()
            .anyMatch(
                remark -> remark.kind() == Remark.Kind.FAULT && remark.text().contains(cause)),
        remarks.stream().map(Remark::text).toList().toString());
  }

  @Test
  void emptyTextAndALatheProgramDoNotPass() throws IOException {
    assertFalse(groove.mark("").passes());
    assertFalse(groove.mark(Shelf.solution("lathe-1-step")).passes());
  }

  @Test
  void latheProgramThatBreaksOffDoesNotPass() throws IOException {
    Bench step = Bench.shipped("lathe-1-step", folder);
    String whole = Shelf.solution("lathe-1-step");
    assertFalse(step.mark(whole.substring(0, whole.indexOf("N10"))).passes());
  }

  @Test
  void remarkGivesTheKindTheSizeAndTheBlock() throws IOException {
    assertEquals(List.of(), groove.remarks(Bench.changed(solution, "Z-4", "Z-4.03")));
    Marking marking = groove.mark(Bench.changed(solution, "Z-4", "Z-4.3"));
    Remark remark = marking.remarks().get(0);
    assertEquals(
        List.of(1, Remark.Kind.CUT_AWAY, 8),
        List.of(marking.remarks().size(), remark.kind(), remark.line()));
    assertTrue(remark.text().startsWith("Block 7: Up to 0.3 mm too much"), remark.text());
    assertTrue(
        remark.places().stream()
            .allMatch(
                place -> Math.abs(place.y() - 25) < 5.01 && Math.abs(place.z() + 4.15) < 0.16));
    assertTrue(
        groove
            .remarks(groove.start())
            .get(0)
            .startsWith("Up to 4 mm of material is left where no block"));
  }

  @Test
  void webThinnerThanACellIsFound() throws IOException {
    String twoCuts =
        "TOOL DEF 9 L0 R2.48\n"
            + "TOOL CALL 9 Z S900\n"
            + "L X-9 Y22.48 Z9 FMAX M3\n"
            + "L Z-4 FMAX\n"
            + "L X90 F99\n"
            + "L Y27.52\n"
            + "L X-9\n"
            + "M30\n";
    assertFalse(
        groove
            .mark(
                solution.substring(0, solution.indexOf("3 TOOL")) + twoCuts + "END PGM groove MM\n")
            .passes());
  }

  @Test
  void drawingGivesWhatTheProgramWasWrittenFrom() throws IOException {
    assertEquals(
        new TreeSet<>(List.of("X", "Y", "Z0", "Z-5", "-25", "0", "25", "50", "65", "R10", "R20")),
        Bench.shipped("mill-6-fk", folder.resolve("a")).labels());
    assertEquals(
        new TreeSet<>(
            List.of(
                "Z",
                "X",
                "0",
                "-12",
                "-42",
                "-56",
                "-70",
                "\u00d80",
                "\u00d832",
                "\u00d840",
                "\u00d846",
                "\u00d850",
                "R12",
                "R3",
                "R0.4",
                "15\u00b0",
                "30\u00b0")),
        Bench.shipped("lathe-4-icp", folder.resolve("b")).labels());
  }

  @ParameterizedTest
  @CsvSource({
    "mill/pump-cover.i, G30, true",
    "mill/rocker.h, TOOL DEF 1, true",
    "mill/angle-block.h, BLK, false",
    "lathe/flange.nc, G20 X84, false",
    "lathe/bushing.nc, I26, true"
  })
  void anyProgramMakesAnExerciseThatDoesNotGiveItAway(
      String example, String kept, boolean drawnWhole) throws IOException {
    Bench bench = Bench.of(EXAMPLES.resolve(example), folder);
    assertEquals(drawnWhole, bench.reference.figure().whole());
    assertTrue(bench.start().contains(kept) && bench.start().lines().count() < 10, bench.start());
    assertEquals(List.of(), bench.remarks(Files.readString(EXAMPLES.resolve(example))));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(1, files.filter(Bench.STATION::isProgram).count());
    }
  }

  @Test
  void cycleProgramIsHandedOutWithItsBlankAndWithoutItsContour() throws IOException {
    Path stud = EXAMPLES.resolve("lathe/stud.cyc");
    Bench bench = Bench.of(stud, folder);
    assertEquals(
        List.of("blank-bar"),
        CycleFile.parse(bench.start()).cycles().stream()
            .map(cycle -> cycle.kind().name())
            .toList());
    assertFalse(bench.mark(Files.readString(stud)).passes());
    Files.copy(stud.resolveSibling("stud-outline.icp"), folder.resolve("stud-outline.icp"));
    assertEquals(List.of(), bench.remarks(Files.readString(stud)));
  }

  @Test
  void workOfDrivenToolsIsCompared() throws IOException {
    Path shaft = EXAMPLES.resolve("lathe/threaded-shaft.nc");
    Bench bench = Bench.of(shaft, folder);
    assertFalse(bench.reference.figure().whole());
    List<String> remarks =
        bench.remarks(Bench.changed(Files.readString(shaft), "X34 Z-50", "X34 Z-50.5"));
    assertTrue(remarks.get(0).startsWith("Block N48: Up to 0.5 mm"), remarks.toString());
  }

  @Test
  void solutionThatCollidesMakesNoFolder() throws IOException {
    Path program =
        Files.writeString(
            folder.resolve("a.h"),
            Bench.changed(
                Bench.changed(solution, "F300", "FMAX"), "3 TOOL", "TOOL DEF 1 L0 R5\n3 TOOL"));
    String message =
        assertThrows(IOException.class, () -> Bench.of(program, folder.resolve("out")))
            .getMessage();
    assertTrue(message.contains("at rapid"), message);
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void learnerWorksOnACopyThatIsNeverOverwritten() throws IOException {
    Path handedOut = shared.resolve("groove").resolve(Exercise.FILE);
    Files.writeString(Files.createDirectory(folder.resolve("groove")).resolve("other.h"), "other");
    Path copy = Exercise.copyFor(handedOut, folder);
    assertEquals(folder.resolve("groove-2").resolve(Exercise.FILE), copy);
    Files.writeString(copy.resolveSibling("groove.h"), "mine");
    assertEquals(
        List.of(copy, copy),
        List.of(Exercise.copyFor(handedOut, folder), Exercise.copyFor(copy, folder)));
    assertEquals("mine", Files.readString(copy.resolveSibling("groove.h")));
    assertThrows(IOException.class, () -> Bench.shipped("lathe-1-step", copy.getParent()));
  }

  @Test
  void referenceThatUnpacksPastTheLimitIsRefused() throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(
            new GZIPOutputStream(Files.newOutputStream(folder.resolve(Reference.FILE))))) {
      out.writeUTF("Swarf part");
      out.writeInt(1);
      out.write(new byte[64 << 20]);
    }
    assertTrue(
        assertThrows(IOException.class, () -> Reference.read(folder))
            .getMessage()
            .contains("damaged"));
  }

  @Test
  void damagedAndLaterFilesAreRefused() throws IOException {
    byte[] bytes = Files.readAllBytes(shared.resolve("groove").resolve(Reference.FILE));
    bytes[bytes.length / 2] ^= 1;
    Files.write(folder.resolve(Reference.FILE), bytes);
    assertTrue(
        assertThrows(IOException.class, () -> Reference.read(folder))
            .getMessage()
            .contains("damaged"));
    try (DataOutputStream out =
        new DataOutputStream(
            new GZIPOutputStream(Files.newOutputStream(folder.resolve(Reference.FILE))))) {
      out.writeUTF("Swarf part");
      out.writeInt(2);
    }
    assertTrue(
        assertThrows(IOException.class, () -> Reference.read(folder))
            .getMessage()
            .contains("later version"));
    assertTrue(
        assertThrows(IOException.class, () -> Exercise.parse("a", "{\"format\": 2}"))
            .getMessage()
            .contains("later version"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mill-1-groove", "lathe-3-stud"})
  void referenceOfFormatOneStillMarks(String name) throws IOException {
    Bench.shipped(name, folder);
    try (InputStream stored = getClass().getResourceAsStream("format-1-" + name + ".part")) {
      Files.copy(stored, folder.resolve(Reference.FILE), StandardCopyOption.REPLACE_EXISTING);
    }
    Bench bench = new Bench(folder);
    assertEquals(List.of(), bench.remarks(Shelf.solution(name)));
    assertFalse(bench.mark(bench.start()).passes());
  }
}
