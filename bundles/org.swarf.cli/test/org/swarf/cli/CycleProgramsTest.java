package org.swarf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.control.Options;
import org.swarf.engine.Move;
import org.swarf.model.Severity;
import org.swarf.station.Outcome;
import org.swarf.teach.Cycle;
import org.swarf.teach.CycleFile;
import org.swarf.teach.CycleProgram;
import org.swarf.teach.Switch;
import org.swarf.text.Tongue;

/**
 * Cycle programs as files and as a whole: their format, their faults, and what links their cycles.
 */
class CycleProgramsTest extends Terminal {
  @TempDir Path folder;
  private CycleShop shop;

  @BeforeEach
  void furnish() throws IOException {
    shop = new CycleShop(folder).furnished();
  }

  @AfterEach
  void speakEnglish() {
    Tongue.ENGLISH.speak();
  }

  private static String sample() throws IOException {
    try (InputStream in = CycleProgramsTest.class.getResourceAsStream("format-1.cyc")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void machineWithAnotherControlIsNamedAsTheCause() throws IOException {
    Path program = Files.writeString(folder.resolve("sample.cyc"), sample());
    Files.writeString(folder.resolve("swarf-lathe.machine"), "format = 1\ncontrol = pilot4290\n");
    assertEquals(2, call(Stream.of("check", program)));
    assertTrue(
        (out + err).contains("CNC PILOT 4290, and the program is for the MANUALplus 4110"),
        out + err);
  }

  private String din(String cycles) throws IOException {
    assertEquals(0, call(Stream.of("convert", shop.write(cycles), folder.resolve("part.nc"))), err);
    return Files.readString(folder.resolve("part.nc"));
  }

  private List<Move> moves(String cycles) throws IOException {
    Path file = shop.write(cycles);
    List<Move> moves = new ArrayList<>();
    assertEquals(
        List.of(),
        STATION
            .run(file, Files.readString(file), Options.DEFAULT, moves::add, () -> false)
            .problems());
    return moves;
  }

  @Test
  void format1OpensWholeAndIsWrittenBackAsItWas() throws IOException {
    CycleProgram program = CycleFile.parse(sample());
    Cycle finishing = program.cycles().get(1);
    assertEquals("Bolzen & Nut, \u00f8 40", program.description());
    assertEquals("ICP turning along Z (Finishing)", finishing.title());
    assertEquals(
        List.of("shaft", "a \"fine\" cut"), List.of(finishing.name(), finishing.comment()));
    assertEquals(Double.NaN, finishing.value("infeed"));
    assertEquals(-2.5, finishing.with(Switch.FINISHING, false).value("infeed"));
    assertEquals(sample(), CycleFile.write(program));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          format="1"|format="2"|it has format 2, and this Swarf reads up to 1
          icp-turn-z|icp-turn-y|cycle N2 cannot have 'icp-turn-y'
          finishing rpm|finishing inside|cycle N2 cannot have 'inside'
          role="speed"|role="pace"|cycle N2 cannot have 'pace'
          role="speed"|role="tool"|cycle N2 cannot have 'tool'
          "900.0"|"NaN"|cycle N2 has no number for speed
          "900.0"|"9,5"|9,5
          <cycles:CycleList|<!DOCTYPE x [<!ENTITY e SYSTEM "tools.csv">]><cycles:CycleList|refers to other files
          </cycles:CycleList>|''|Cannot read the cycle program
          """)
  void aDamagedFileIsRefusedWithItsCause(String from, String to, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.cyc"), sample().replace(from, to));
    assertEquals(1, call(Stream.of("check", file)));
    assertTrue(out.contains(cause) && out.strip().endsWith("[syntax]"), out);
  }

  @Test
  void anyCommentSurvivesSavingAndConverting() throws IOException {
    CycleProgram plain = CycleShop.program("line-z: X58 Z2 Z2=-20 T1");
    String comment = "] G0 X0 [ <cycle href=\"a\" xmlns:b=\"c\"> <!DOCTYPE schemaLocation";
    CycleProgram odd = plain.replacing(1, plain.cycles().get(1).commented(comment)).described("//");
    assertEquals(odd, CycleFile.parse(CycleFile.write(odd)));
    Path file = Files.writeString(folder.resolve("odd.cyc"), CycleFile.write(odd));
    assertEquals(0, call(Stream.of("convert", file, folder.resolve("odd.nc"))), err);
    assertTrue(Files.readString(folder.resolve("odd.nc")).contains("\n[) G0 X0 ( <cycle"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          turn-z: X62 Z2 X1=40 P2 T1|cycle-field|Z2 (end of the contour in Z) is empty
          turn-z: X62 Z2 X1=40 Z2=-9 P0 T1|no-infeed|P is 0
          turn-z: X62 Z2 X1=40 Z2=-9 P2 T100|cycle-field|out of range for T
          thread: X60 Z2 Z2=-9 F1=1 T5|no-speed|S is empty
          turn-z expanded: X62 Z2 X1=40 Z1=0 X2=60 Z2=-30 A30 P2 T1|contour-impossible|do not meet
          turn-z expanded: X62 Z2 X1=40 Z1=0 X2=60 Z2=-30 R15 P2 T1|contour-impossible|R (rounding
          recess-radial expanded: X62 Z-9 X1=60 Z1=-9 X2=40 Z2=-19 A45 W45 T3|contour-impossible|a width of 20, and there is 10
          recess-radial: X62 Z-9 X2=40 Z2=-19 Q2 T3|cycle-field|Enter DX or DZ
          recess-radial: X62 Z-9 X2=40 Z2=-19 T1|wrong-tool-type|recessing tool
          icp-turn-z: X62 Z2 N=../shaft P2 T1|contour-not-found|../shaft.icp
          icp-turn-z: X62 Z2 N=window P2 T1|contour-impossible|Face contour
          line-angle: X62 Z2 Z2=9 A10 T1|contour-impossible|never reaches Z2
          arc-cw: X40 Z0 X2=60 Z2=-10 R5 T1|contour-impossible|too small
          drill-axial rpm: X20 Z2 Z2=-9 S900 T6|tool-not-driven|not driven
          drill-axial rpm: X0 Z2 Z1=-20 Z2=-9 S900 T6|no-depth|does not lead away
          figure-axial rpm: X0 Z2 Z2=-3 Q2 L9 S900 T8|cycle-field|cannot have 2 sides
          macro: N=none T1|program-not-found|none.ncs
          """)
  void aFaultNamesItsCycleAndEndsTheConversion(String cycle, String code, String cause)
      throws IOException {
    Path file = shop.write(cycle);
    assertEquals(1, call(Stream.of("check", file)));
    // The head has two lines, and the blank four.
    String heading = file + ":7:1: error: N2 " + CycleShop.cycle(cycle).kind().title() + ": ";
    assertTrue(
        out.startsWith(heading) && out.contains(cause) && out.contains("[" + code + "]"), out);
    assertFalse(out.matches("(?s).*\\bG\\d.*"), out);
    assertEquals(1, call(Stream.of("convert", file, folder.resolve("part.nc"))));
    assertFalse(Files.exists(folder.resolve("part.nc")));
    Tongue.GERMAN.speak();
    call(Stream.of("check", file));
    assertFalse(out.matches("(?s).*\\b(the|is|and)\\b.*"), out);
  }

  @Test
  void nothingRunsFromAFaultyCycleOnButEveryFaultIsListed() throws IOException {
    Path file =
        shop.write(
            "line-z: X58 Z2 Z2=-5 T1 ; line-z: X56 Z2 T1 ; line-z: X54 Z2 Z2=-5 T1 ; line-x: T1");
    assertEquals(1, call(Stream.of("moves", file)));
    assertEquals(3, out.lines().count());
    assertEquals(2, err.lines().count());
    call(Stream.of("simulate", file, "--json"));
    assertTrue(out.contains("\"complete\": false"), out);
  }

  @Test
  void theToolGivesTheDirectionAndWhatTheFormLeavesEmpty() throws IOException {
    assertTrue(din("line-z: X58 Z2 Z2=-5 T1").contains(" G96 S200 G95 F0.2 M4\n"));
    assertTrue(din("line-z rpm: X58 Z2 Z2=-5 T2 S700 F0.3").contains(" G97 S700 G95 F0.3 M3\n"));
    // 1000 * 25 / (10 pi) and 1000 * 100 / (60 pi)
    assertTrue(din("drill-axial: X0 Z2 Z2=-5 S25 T6").contains(" G97 S796 "));
    assertTrue(din("thread: X60 Z4 Z2=-5 F1=1 S100 T5").contains(" G97 S531 "));
  }

  @Test
  void theLastCutIsOneCutInTheGrooveOfTheOthers() throws IOException {
    String fields = ": X60 Z4 Z2=-20 F1=2 S500 T5";
    List<Move> all = moves("thread expanded rpm" + fields).stream().filter(Move::cuts).toList();
    List<Move> last =
        moves("thread expanded last-cut rpm" + fields).stream().filter(Move::cuts).toList();
    assertEquals(1, last.size());
    assertEquals(0, last.get(0).from().distanceTo(all.get(all.size() - 1).from()), 1e-3);
  }

  @Test
  void expandedFinishingCyclesLinkWithoutLeavingTheContour() throws IOException {
    List<Move> moves =
        moves(
            "turn-z expanded finishing: X62 Z2 X1=30 Z1=0 X2=40 Z2=-20 B-1 T1"
                + "; turn-z expanded finishing: X40 Z-21 X1=40 Z1=-21 X2=60 Z2=-40 R2 T1");
    List<Move> link =
        moves.stream()
            .filter(move -> move.to().z() < -21 && move.to().z() > -39 && move.from().z() > -30)
            .toList();
    assertFalse(link.isEmpty());
    link.forEach(
        move -> assertTrue(move.cuts() && Math.abs(move.to().x() - 20) < 0.2, move::toString));
    assertTrue(
        moves.stream().dropWhile(move -> !move.cuts()).allMatch(Move::cuts), moves::toString);
  }

  @Test
  void aCycleProgramIsMetricOnAnInchMachineAndIsNotConvertedForIt() throws IOException {
    Path machine = Files.writeString(folder.resolve("inch.txt"), "format = 1\nunits = inch\n");
    Path file = shop.write("line-z: X58 Z2 Z2=-5 T1");
    assertEquals(0, call(Stream.of("moves", file, "--machine", machine)));
    assertTrue(out.contains(",line,58,0,-5,"), out);
    assertEquals(
        1, call(Stream.of("convert", file, folder.resolve("part.nc"), "--machine", machine)));
    assertTrue(err.contains("[inch-machine]"), err);
  }

  @Test
  void noValueInAnyFieldRaisesAnException() throws IOException {
    Random random = new Random(8);
    double[] odd = {0, -1, 1e-4, 0.5, 3, 89.9, -45, 60, 999, 1e9, Double.NaN};
    int refused = 0;
    for (String line : TeachInCyclesTest.cases()) {
      CycleProgram program = CycleShop.program(line.split("\\|")[0]);
      Cycle good = program.cycles().get(program.cycles().size() - 1);
      for (int round = 0; round < 6; round++) {
        String role = good.fields().get(random.nextInt(good.fields().size())).role();
        Cycle bad = good.with(role, odd[random.nextInt(odd.length)]);
        String text = CycleFile.write(CycleProgram.EMPTY.inserting(0, List.of(bad)));
        Outcome outcome =
            STATION.run(
                folder.resolve("a.cyc"),
                text,
                Options.DEFAULT,
                move -> assertTrue(move.to().isKnown(), text),
                () -> false);
        outcome.problems().forEach(found -> assertNotEquals("syntax", found.code(), text + found));
        refused += outcome.count(Severity.ERROR) > 0 ? 1 : 0;
      }
    }
    assertTrue(refused > 100, "Refused: " + refused);
  }
}
