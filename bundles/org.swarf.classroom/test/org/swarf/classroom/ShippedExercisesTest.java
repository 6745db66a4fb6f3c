package org.swarf.classroom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.swarf.classroom.exercise.Exercise;
import org.swarf.classroom.exercise.Remark;

/**
 * Each exercise takes its solution and a program that goes another way, and none that is 0.5 mm
 * off.
 */
class ShippedExercisesTest {
  private static final String MILL = "BLK FORM 0.1 Z X0 Y0 Z-20|BLK FORM 0.2 X80 Y60 Z0|";

  @TempDir Path folder;

  /**
   * A program with bars between its blocks, and changes to the solution. Each has the text before
   * and after it, and the block that a remark must then name.
   */
  private record Trial(String other, String... changes) {}

  private static String holes(String depth, String... places) {
    return Stream.of(places)
        .map(place -> "L " + place + " FMAX|L Z" + depth + " F100|L Z5 FMAX|")
        .collect(Collectors.joining());
  }

  /** Takes a bar down in cuts along Z, each given as its diameter and its end. */
  private static String roughed(int diameter, double... cuts) {
    return "T1 G95 F0.3 G97 S900 M3|G0 X"
        + (diameter + 6)
        + " Z0|G1 X-2|G0 Z3|"
        + IntStream.range(0, cuts.length / 2)
            .mapToObj(i -> "G0 X" + cuts[2 * i] + "|G1 Z" + cuts[2 * i + 1] + "|G1 Xi3|G0 Z3|")
            .collect(Collectors.joining())
        + "G0 X80|T2 G95 F0.1 G97 S1500 M3|";
  }

  private static final Map<String, Trial> TRIALS =
      Map.of(
          "mill-1-groove",
              new Trial(
                  MILL
                      + "TOOL DEF 9 L0 R3|TOOL CALL 9 Z S900|L X90 Y23 Z9 FMAX M3|L Z-4 FMAX|L X-9"
                      + " F200|L Y27|L X90",
                  "Y+25>Y+25.5>L X+90",
                  "Z-4>Z-3.5>L X+90"),
          "mill-2-outline",
              new Trial(
                  MILL
                      + "TOOL CALL 2 Z S900|L X-20 Y-20 Z9 FMAX M3|L Z-5 FMAX|L X-5 Y8 RR F200|L"
                      + " X66|CT X72 Y14|L Y40|L X60 Y52|L X18|CR X8 Y42 R10 DR+|L Y-20|L X-20 R0|L"
                      + " X80 Y-20|L X95|L Y60|L X80",
                  "RND R6>RND R6.5>RND R6.5",
                  "CHF 12>CHF 11.5>CHF"),
          "mill-3-arcs",
              new Trial(
                  MILL
                      + "TOOL CALL 3 Z S900|L X-20 Y-20 Z9 FMAX M3|L Z-6 FMAX|L X-5 Y6 RR F200|L"
                      + " X16|CR X44 Y6 R20 DR-|L X50|CT X50 Y54|L X20|L X6 Y40|L Y-20|L X-20 R0",
                  "R+20>R+20.5>CR",
                  "X+20 Y+54>X+20.5 Y+54>L X+20.5"),
          "mill-4-holes",
              new Trial(
                  MILL
                      + "TOOL CALL 5 Z S900|L Z5 FMAX M3|"
                      + holes(
                          "-12",
                          "X22 Y30",
                          "X58 Y30",
                          "X31 Y45.588",
                          "X49 Y45.588",
                          "X31 Y14.412",
                          "X49 Y14.412")
                      + "L Z50 FMAX|TOOL CALL 4 Z S900|L Z5 FMAX M3|"
                      + holes("-26", "X70 Y50", "X10 Y10", "X10 Y50", "X70 Y10"),
                  "Q201=-12>Q201=-12.5>LP PR",
                  "L X+10 Y+10>L X+10 Y+10.5>L X+70"),
          "mill-5-pockets",
              new Trial(
                  MILL
                      + "TOOL DEF 9 L0 R8|TOOL CALL 9 Z S900|L X18 Y18 Z5 FMAX M3|L Z-4 F200|L"
                      + " X62|L Y42|L X18|L Y18|L Y30|L X62|L X54|L Z-10|CC X50 Y30|C X54 Y30 DR-",
                  "Q223=+24>Q223=+24.5>L X+50",
                  "Q220=+8>Q220=+8.5>L X+40"),
          "mill-6-fk",
              new Trial(
                  "BLK FORM 0.1 Z X-25 Y-25 Z-15|BLK FORM 0.2 X65 Y25 Z0|TOOL CALL 3 Z S900|L X-60"
                      + " Y0 Z9 FMAX M3|L Z-5 FMAX|L X-20 RR F200|CC X0 Y0|C X4 Y-19.596 DR+|L X52"
                      + " Y-9.798|CT X52 Y9.798|L X4 Y19.596|C X-20 Y0 DR+|L X-60 R0",
                  "R10 CCX+50>R10.5 CCX+50>R10.5"),
          "lathe-1-step",
              new Trial(
                  "G20 X40 Z61 K1|T1 G95 F0.2 G97 S900 M3|G0 X38 Z3|G1 Z-30|G1 X44|G0 Z3|G0 X36|G1"
                      + " Z-30|G1 X44|G0 Z0|G1 X-3|G0 Z5",
                  "G0 X36>G0 X36.5>Z-30",
                  "Z-30>Z-30.5>X42"),
          "lathe-2-shaft",
              new Trial(
                  "G20 X50 Z81 K1|"
                      + roughed(50, 47, -61, 40, -51, 33, -46, 26, -24, 21, -17)
                      + "G0 X12 Z5|G42|G1 Z2|G1 X20 Z-2|G1 Z-18|G1 X32 Z-36|G1 Z-48|G2 X40 Z-52"
                      + " R4|G1 X44|G1 X46 Z-53|G1 Z-62|G1 X54|G1 X58 G40",
                  "Z-52 B4>Z-52 B4.5>B4.5",
                  "X32 Z-36>X32.5 Z-36>X32.5"),
          "lathe-3-stud",
              new Trial(
                  "G20 X36 Z56 K1|"
                      + roughed(36, 33, -39, 27, -24, 21, -24)
                      + "G0 X12 Z5|G42|G1 Z2|G1 X20 Z-2|G1 Z-25|G1 X30|G1 X32 Z-26|G1 Z-40|G1"
                      + " X40|G1 X44 G40|G0 X80|T3 G95 F0.1 G97 S700 M3|G0 X40 Z-23|G1 X16|G1"
                      + " Z-25|G1 X40|G0 X80|T4 G97 S800 M3|G0 X20 Z6.7|G350 Z-23 F1.5 U-0.92",
                  "U-0.92>U-1.17>G350",
                  "F1.5>F2>G350",
                  "G0 Z-23>G0 Z-22.5>G1 X16"),
          "lathe-4-icp",
              new Trial(
                  "G20 X50 Z71 K1|"
                      + roughed(50, 47, -55, 40, -41, 33, -38, 25, -9, 18, -3)
                      + "G0 X0 Z5|G42|G1 Z0|G3 X23.182 Z-8.894 R12|G1 X32 Z-25.349|G1 Z-39|G2 X38"
                      + " Z-42 R3|G1 X40|G1 X46 Z-47.196|G1 Z-56|G1 X54|G1 X58 G40",
                  "Z-42 B3>Z-42.5 B3>Z-42.5",
                  "G1 X40>G1 X40.5>A30"));

  static List<String> names() {
    return Shelf.EXERCISES;
  }

  @ParameterizedTest
  @MethodSource("names")
  void exerciseTellsRightFromWrong(String name) throws IOException {
    Exercise exercise = Shelf.exercise(name);
    assertEquals(Set.of("de", "en"), exercise.title().byLanguage().keySet());
    assertEquals(Set.of("de", "en"), exercise.task().byLanguage().keySet());
    Bench bench = Bench.shipped(name, folder);
    assertTrue(bench.reference.figure().whole());
    String solution = Shelf.solution(name);
    Trial trial = TRIALS.get(name);
    String other =
        (name.startsWith("mill")
            ? "BEGIN PGM B MM|" + trial.other() + "|L Z50 R0 FMAX M30|END PGM B MM"
            : "%b.nc|" + trial.other() + "|M30|END");

    assertEquals(List.of(), bench.remarks(solution));
    assertEquals(List.of(), bench.remarks(other.replace("||", "|").replace('|', '\n')));
    assertEquals(Remark.Kind.MATERIAL_LEFT, bench.mark(bench.start()).remarks().get(0).kind());
    for (String change : trial.changes()) {
      String[] parts = change.split(">", -1);
      String wrong = Bench.changed(solution, parts[0], parts[1]);
      List<Remark> remarks = bench.mark(wrong).remarks();
      assertTrue(
          remarks.stream()
              .anyMatch(
                  remark ->
                      remark.line() > 0
                          && wrong.lines().toList().get(remark.line() - 1).contains(parts[2])),
          change + remarks.stream().map(Remark::text).toList());
      assertTrue(
          change.startsWith("F1.5")
              || remarks.stream().noneMatch(remark -> remark.kind() == Remark.Kind.FAULT),
          change);
    }
  }
}
