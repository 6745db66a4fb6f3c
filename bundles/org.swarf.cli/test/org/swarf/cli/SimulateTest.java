package org.swarf.cli;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.control.Options;
import org.swarf.engine.Toolpath;
import org.swarf.model.Severity;
import org.swarf.station.Outcome;
import org.swarf.station.Simulation;
import org.swarf.stock.Rendering;

class SimulateTest extends Terminal {
  private static final String BLOCK = "BLK FORM 0.1 Z X0 Y0 Z-40|BLK FORM 0.2 X60 Y40 Z0|";
  private static final String SLOT = "L Z-5 FMAX|L X70 F500";
  private static final String TABLE =
      """
      BEGIN TOOL.T MM
      T  L    R   R2  LCUTS LU  R-HOLDER T-ANGLE
      1  80   5   0   10    0   0        0
      2  80   5   0   20    20  15       0
      3  45   3   3   0     0   0        0
      4  80   4   0   30    0   0        90
      [END]
      """;
  private static final String LIST =
      """
      T,type,WO,R,A,B,K,I,F,driven,L
      1,turning,1,0,90,55,,,,0,
      2,recessing,1,0,,,3,,,0,8
      3,milling,8,,,,4,8,,1,
      4,recessing,1,0,,,3,,,0,
      5,turning,1,0,90,55,,,,0,6
      """;

  @TempDir Path folder;

  private int swarf(Object... arguments) {
    return call(Stream.concat(Stream.of("simulate", "--json"), Stream.of(arguments)));
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('|', '\n'));
  }

  /** The blocks begin on line 6, with the tool beside the blank. */
  private Path mill(int tool, String blocks) throws IOException {
    file("TOOL.T", TABLE);
    return file(
        "p" + tool + ".h",
        "BEGIN PGM P MM|"
            + BLOCK
            + "TOOL CALL "
            + tool
            + " Z S1000|L X-30 Y20 Z20 FMAX M3|"
            + blocks
            + "|END PGM P MM");
  }

  /** The blocks begin on line 5. */
  private Path lathe(int tool, String blocks) throws IOException {
    file("tools.csv", LIST);
    return file(
        "p.nc",
        "%p.nc|G20 X40 Z60 K0 B15 J1|T"
            + tool
            + " G95 F0.2 G97 S900 M3|G0 X50 Z2|"
            + blocks
            + "|END");
  }

  private JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  private String problems() {
    return json().getAsJsonArray("problems").asList().stream()
        .map(element -> element.getAsJsonObject())
        .map(
            problem ->
                problem.get("severity").getAsString()
                    + " "
                    + problem.get("code").getAsString()
                    + " "
                    + problem.get("line"))
        .collect(Collectors.joining(", "));
  }

  private void assertProblems(String expected, Object... arguments) {
    int status = swarf(arguments);
    assertEquals(Objects.toString(expected, ""), problems(), err);
    assertEquals(problems().contains("error") ? 1 : 0, status);
  }

  private static void assertRemoved(double expected, JsonObject result) {
    assertEquals(expected, result.get("removed_mm3").getAsDouble(), 0.005 * expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1; L Z-0.1 FMAX|L X30 FMAX|L Z5 FMAX;                           error rapid-into-stock 7
          1; L Z0 FMAX|L X30 FMAX;
          1; L X-4.9 FMAX|L Z-5 FMAX;                                     error rapid-into-stock 7
          1; L X-5 FMAX|L Z-5 FMAX;
          1; L Z-5 FMAX|L X70 F500|L X-30 FMAX;
          1; L Z-5 FMAX|L X70 F500|L X-30 Y20.1 FMAX;                     error rapid-into-stock 8
          1; L X30 FMAX|L Z-5 F99|CC X34 Y20|C X30 Y20 DR+|L Z5 FMAX|L X38 FMAX|L Z-5 FMAX;
          1; L Z-5 FMAX M5|L X-4.9 F500;                                  error spindle-stopped-in-stock 7
          1; L Z-5 FMAX M5|L X-5 F500;
          1; L Z-10.5 FMAX|L X30 F500;                                    error shank-contact 7
          1; L Z-10 FMAX|L X30 F500;
          1; L X30 FMAX|L Z-30 F500|L Z5 FMAX;
          2; L X30 FMAX|L Z-20.1 F500;                                    error holder-contact 7
          2; L X30 FMAX|L Z-20 F500;
          3; L X30 FMAX|L Z-46 F500;                                      warning holder-contact 7
          1; TCH PROBE 400 R|L X30 Y20 Z5 FMAX|L Z-5 FMAX;                unsupported not-simulated 6, warning rapid-into-stock 8
          1; L Z-5 FMAX|TOOL CALL 2 Z S900|L X90 FMAX|L Z5 FMAX;          warning rapid-into-stock 8
          1; TOOL CALL 2 Z S900|L X30 FMAX|L Z-5 FMAX;                    error rapid-into-stock 8
          9; L X30 FMAX|L Z-5 FMAX;                                       warning tool-unknown 4, warning rapid-into-stock 7
          """)
  void millChecksTripAtTheirBlockAndNotAtANearMiss(int tool, String blocks, String expected)
      throws IOException {
    assertProblems(expected, mill(tool, blocks));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
              1; G0 X39.8|G0 Z-20;                       error rapid-into-stock 6
              1; G0 X40|G0 Z-20;
              1; G0 X36|G1 Z-20|G0 Z2;
              1; G0 X36 M5|G1 Z-0.1;                     error spindle-stopped-in-stock 6
              1; G0 X36 M5|G1 Z0;
              1; G0 X36|G1 Z-45.1|G1 X42;                error chuck-contact 6, error chuck-contact 7
              1; G0 X36|G1 Z-45|G1 X42;
              2; G0 Z-20|G1 X24|G1 Z-21;
              2; G0 Z-20|G1 X22|G1 Z-21;                 error holder-contact 7
              5; G0 X27.8|G1 Z-20;                       error holder-contact 6
          5; G0 X28|G1 Z-20;
          4; G0 Z-20|G1 X-1|G0 Z5;
              3; G0 X20|G1 Z-5;
          """)
  void latheChecksTripAtTheirBlockAndNotAtANearMiss(int tool, String blocks, String expected)
      throws IOException {
    assertProblems(expected, lathe(tool, blocks));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1; L X14.9 FMAX|L Z1 F500;      error clamp-contact 7
          1; L X15 FMAX|L Z1 F500;
          1; L X13.5 Y28.5 FMAX|L Z1 F9;  error clamp-contact 7
          1; L X13.6 Y28.6 FMAX|L Z1 F9;
          2; L X20 FMAX|L Z-8.1 F500;     error clamp-contact 7
          2; L X20 FMAX|L Z-8 F500;
          2; L X135.1 FMAX;               error protection-zone 6
          2; L X135 FMAX;
          """)
  void fixtureOfFormatOneIsKeptClear(int tool, String blocks, String expected) throws Exception {
    assertProblems(
        expected,
        mill(tool, blocks),
        "--fixture",
        Path.of(getClass().getResource("format-1.fixture").toURI()));
  }

  @Test
  void latheFixtureIsInDiameters() throws IOException {
    Path fixture = file("f", "format = 1|zone = X 0 20 Z 10 30");
    assertProblems("error protection-zone 6", lathe(1, "G0 Z20|G0 X19.8"), "--fixture", fixture);
    assertProblems("", lathe(1, "G0 Z20|G0 X20"), "--fixture", fixture);
  }

  @ParameterizedTest
  @CsvSource({"100.1,travel-limit 6", "100,''"})
  void travelLimitIsBlamedOnTheMoveThatLeaves(double x, String expected) throws IOException {
    Path machine =
        Files.writeString(folder.resolve("short.machine"), "format = 1\ntravel.max.x = 100\n");
    Path program = mill(1, "L X" + x + " FMAX|L Y0 FMAX|L X0 FMAX");
    Toolpath path = new Toolpath();
    Outcome limited =
        STATION.run(
            program,
            Files.readString(program),
            Options.DEFAULT.withMachine(machine),
            path,
            () -> false);
    Outcome checked =
        new Simulation(limited, path, Simulation.Settings.DEFAULT, done -> {}, () -> false)
            .outcome();
    assertEquals(
        expected,
        checked.problems().stream()
            .filter(problem -> problem.severity() == Severity.ERROR)
            .map(problem -> problem.code() + " " + problem.line())
            .collect(Collectors.joining()));
  }

  /** On the face, XK and YK are radii: (-45, 45) lies on a diameter of 127.3. */
  @ParameterizedTest
  @CsvSource({
    "G0 X100|G110 C180|G110 C270,''",
    "G110 C180|G0 X130,error travel-limit 8",
    "G110 C90|G0 X130,error travel-limit 8",
    "G110 C90|G0 X-20,error travel-limit 8",
    "G110 C90|G0 X-10,''",
    "G100 XK-40 YK40,''",
    "G100 XK-45 YK45,error travel-limit 7"
  })
  void crossSlideDoesNotTurnWithThePart(String blocks, String expected) throws IOException {
    Path machine =
        file("short.machine", "format = 1|home.x = 100|travel.min.x = -10|travel.max.x = 120");
    assertProblems(expected, lathe(3, "G0 Z20|M14|" + blocks), "--machine", machine);
  }

  private static Outcome run(Path program, Toolpath path) throws IOException {
    return STATION.run(program, Files.readString(program), Options.DEFAULT, path, () -> false);
  }

  @Test
  void volumesFollowTheToolsOfTheTables() throws IOException {
    assertProblems("", mill(1, SLOT));
    assertRemoved(60 * 10 * 5, json());
    assertProblems("", mill(3, SLOT));
    assertRemoved(60 * (PI * 9 / 2 + 6 * 2), json());
    assertProblems("", mill(4, "L X30 FMAX|L Z-10 F99"));
    assertRemoved(PI * 16 * (6 + 4 / 3.0), json());
    assertProblems("", lathe(1, "G0 X30|G1 Z-30|G1 X44"));
    assertRemoved(PI * (400 - 225) * 30, json());
  }

  @Test
  void commentGivesTheShapeOfAToolWithRadiusZero() throws IOException {
    assertProblems("", mill(1, "; T7 D=6 CR=3|TOOL DEF 7 L0 R0|TOOL CALL 7 Z|" + SLOT));
    assertRemoved(60 * (PI * 9 / 2 + 6 * 2), json());
    assertTrue(json().get("guesses").toString().contains("the comment on line 6"));
  }

  @Test
  void cellsThatCannotServeAreNamed() throws IOException {
    assertProblems("warning cell-too-coarse 1", mill(1, SLOT), "--cell", "8");
    assertProblems(
        "warning cell-size 1, warning cell-too-coarse 1", mill(1, SLOT), "--cell", "500");
    assertEquals(20, json().get("cell_mm").getAsDouble());
  }

  @Test
  void toolAlongYCutsFromTheSide() throws IOException {
    assertProblems("", mill(1, "L Y60 FMAX|TOOL CALL 1 Y|L X30 Z-20 FMAX|L Y32 F99"));
    assertRemoved(PI * 25 * 8, json());
  }

  @Test
  void missingBlankIsDerivedAndOnlyWarns() throws IOException {
    assertProblems(
        "warning rapid-into-stock 8",
        file(
            "d.h",
            "BEGIN PGM D MM|TOOL DEF 1 L0 R5|TOOL CALL 1 Z S99|L X0 Y0 Z2 FMAX M3|L Z-3 F99|L X40|L"
                + " Y40|L X0 FMAX|END PGM D MM"));
    assertTrue(err.contains("derived from the cuts"), err);
  }

  @Test
  void secondProgramCutsWhatTheFirstHasLeft() throws IOException {
    assertEquals(0, swarf(mill(1, SLOT), mill(2, "L X30 FMAX|L Z-4 FMAX|L Z-15 F99")), err);
    assertRemoved(PI * 25 * 10, json().getAsJsonArray("programs").get(1).getAsJsonObject());
  }

  @Test
  void cutsThatAreLeftOutMakeTheResultIncomplete() throws IOException {
    assertEquals(0, swarf(mill(1, "TCH PROBE 0.0 REF. PLANE Q5 X-|L IZ-30 F99")));
    assertEquals(0, json().get("removed_mm3").getAsDouble());
    assertFalse(json().get("complete").getAsBoolean());
  }

  @Test
  void stockAfterAnyMoveHasLostWhatWasCutSoFar() throws IOException {
    Toolpath path = new Toolpath();
    Outcome run = run(mill(1, "L X30 Z0 FMAX|LBL 1|L IZ-0.2 F99|CALL LBL 1 REP 99"), path);
    Simulation simulation =
        new Simulation(run, path, Simulation.Settings.DEFAULT, done -> {}, () -> false);
    double blank = simulation.stockAfter(-1, () -> false).orElseThrow().volume();
    for (int steps : new int[] {100, 31, 70, 30, 0}) {
      assertEquals(
          PI * 25 * 0.2 * steps,
          blank - simulation.stockAfter(steps + 1, () -> false).orElseThrow().volume(),
          1);
    }
    assertThrows(
        CancellationException.class,
        () -> new Simulation(run, path, Simulation.Settings.DEFAULT, done -> {}, () -> true));
  }

  @Test
  void stlHasTwoFacesAtEveryEdgeAndPngShowsTheTool() throws IOException {
    Path stl = folder.resolve("a.stl");
    Path png = folder.resolve("a.png");
    assertEquals(0, swarf(mill(3, SLOT), "--cell", "1", "--stl", stl, "--png", png));
    assertEquals(1, json().get("cell_mm").getAsDouble());
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(stl)).order(ByteOrder.LITTLE_ENDIAN);
    assertEquals(84 + 50 * bytes.getInt(80), bytes.limit());
    Map<Set<ByteBuffer>, Integer> edges = new HashMap<>();
    for (int at = 84 + 12; at < bytes.limit(); at += 50) {
      for (int k = 0; k < 3; k++) {
        edges.merge(
            Set.of(bytes.slice(at + 12 * k, 12), bytes.slice(at + 12 * ((k + 1) % 3), 12)),
            1,
            Integer::sum);
      }
    }
    assertEquals(Set.of(2), Set.copyOf(edges.values()));
    int[] pixels =
        javax.imageio.ImageIO.read(png.toFile())
            .getRGB(0, 0, Rendering.WIDTH, Rendering.HEIGHT, null, 0, Rendering.WIDTH);
    assertTrue(
        Arrays.stream(pixels).filter(rgb -> (rgb & 255) > (rgb >> 16 & 255) + 40).count()
            > pixels.length / 200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          --cell;    0;                           a size above 0
          --stl;     absent/a.stl;                a folder that exists
          --fixture; format = 2;                  Use a newer Swarf
          --fixture; clamp = X 0 1;               lacks the line
          --fixture; format = 1|clamp = X 5 1;    f:2: X needs two numbers
          --fixture; format = 1|vice = X 0 1;     is no setting
          """)
  void badUsageNamesItsCause(String option, String value, String cause) throws IOException {
    assertEquals(
        2, swarf(mill(1, SLOT), option, option.equals("--fixture") ? file("f", value) : value));
    assertTrue(err.contains(cause), err);
  }

  @Test
  void examplesRaiseNothing() throws IOException {
    try (Stream<Path> all = Files.walk(Path.of(System.getProperty("swarf.home"), "examples"))) {
      for (Path example : all.filter(Files::isRegularFile).filter(STATION::isProgram).toList()) {
        assertProblems("", example);
      }
    }
  }
}
