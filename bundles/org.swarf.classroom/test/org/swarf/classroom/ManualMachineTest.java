package org.swarf.classroom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.classroom.manual.Halt;
import org.swarf.classroom.manual.ManualMachine;
import org.swarf.classroom.manual.Shape;
import org.swarf.geometry.Vec3;

class ManualMachineTest {
  private static final int X = 0;
  private static final int Y = 1;
  private static final int Z = 2;

  private static void assertHalts(String cause, org.junit.jupiter.api.function.Executable action) {
    String message = assertThrows(Halt.class, action).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static void touch(ManualMachine machine, int axis, double by) {
    assertHalts("touches", () -> machine.jog(axis, by, false));
  }

  /** The block reaches from 0 to X80, Y60 and Z-20, and tool 1 has a radius of 5. */
  private static ManualMachine millWithDatum() throws IOException, Halt {
    ManualMachine mill = ManualMachine.standard(Bench.STATION, false);
    touch(mill, Z, -40);
    mill.setDatum(Z, 0);
    for (int axis : new int[] {X, Y}) {
      mill.retract();
      mill.jog(axis, -60, true);
      mill.jog(Z, -30, true);
      touch(mill, axis, 40);
      mill.setDatum(axis, -5);
    }
    mill.retract();
    return mill;
  }

  @Test
  void touchingThreeFacesPutsTheDatumOnTheirCorner() throws IOException, Halt {
    assertTrue(ManualMachine.standard(Bench.STATION, false).status().datum().length() > 100);
    ManualMachine mill = millWithDatum();
    assertEquals(0, mill.status().datum().length(), 0.01);
    assertEquals(80 * 60 * 20, mill.volume(), 30);
  }

  @Test
  void mdiCutsWhereTheDatumSaysAndKeepsItsState() throws IOException, Halt {
    ManualMachine mill = millWithDatum();
    double before = mill.volume();
    mill.run("Q1 = 3\nL X-10 Y+30 R0 FMAX M3");
    mill.run("L Z-Q1 F300");
    mill.jog(Y, -10, false);
    mill.run("L X+90");
    assertEquals(0, mill.status().display().distanceTo(new Vec3(90, 20, -3)), 1e-3);
    assertEquals(80 * 10 * 3, before - mill.volume(), 24);
    assertEquals(-3, ((Shape.Milled) mill.status().shape()).heightAt(40, 20), 0.002);

    mill.run("L Z+5 FMAX\nCYCL DEF 200 Q200=2 Q201=-8 Q206=99 Q202=4 Q203=0 Q204=9");
    mill.run("CYCL DEF 7.0\nCYCL DEF 7.1 X+20");
    mill.run("L X+0 Y+45 FMAX M99");
    assertEquals(-8, ((Shape.Milled) mill.status().shape()).heightAt(20, 45), 0.002);
  }

  @Test
  void cyclesRunWithNoFalseCrash() throws IOException, Halt {
    ManualMachine mill = millWithDatum();
    double block = mill.volume();
    mill.run(
        "CYCL DEF 252 Q215=0 Q223=30 Q368=0.2 Q207=500 Q201=-6 Q202=3 Q206=150 Q200=2 Q203=0 Q204=9"
            + " Q366=1\n"
            + "L X+40 Y+30 R0 FMAX M3 M99");
    assertEquals(Math.PI * 15 * 15 * 6, block - mill.volume(), 42);

    ManualMachine lathe = ManualMachine.standard(Bench.STATION, true);
    double bar = lathe.volume();
    lathe.setDatum(Z, 25);
    lathe.run("G0 X50 Z2 M3\nG818 P2.5 H0 I0 K0\nG0 X30 Z0\nG1 Z-20\nG1 X50\nG80");
    assertEquals(Math.PI * (25 * 25 - 15 * 15) * 20, bar - lathe.volume(), 250);
  }

  @Test
  void toolThatIsNotMeasuredCrashesAndMeasuringFindsItsLength() throws IOException, Halt {
    ManualMachine mill = millWithDatum();
    mill.changeTool("2");
    mill.forgetTool();
    assertHalts("crash", () -> mill.run("L Z+5 R0 FMAX"));
    assertEquals(0, mill.status().tip().z(), 0.002);
    mill.measureTool(Z, 0);
    assertEquals(95, mill.status().dimensions().z(), 0.002);
    mill.run("L Z+5 R0 FMAX");
    assertEquals(5, mill.status().tip().z(), 0.002);
  }

  @Test
  void scratchingWithTheHandwheelShowsTheFirstChip() throws IOException, Halt {
    ManualMachine mill = ManualMachine.standard(Bench.STATION, false);
    mill.run("M3");
    mill.jog(Z, -24.955, true);
    int clicks = 0;
    for (; !mill.status().touching(); clicks++) {
      mill.jog(Z, -0.01, false);
    }
    assertEquals(5, clicks);
  }

  @Test
  void latheToolIsMeasuredOnATurnedDiameter() throws IOException, Halt {
    ManualMachine lathe = ManualMachine.standard(Bench.STATION, true);
    assertEquals(100, lathe.status().display().x());
    lathe.jog(X, -70, true);
    touch(lathe, Z, -30);
    lathe.setDatum(Z, 0);
    assertEquals(0, lathe.status().datum().length(), 0.003);
    lathe.jog(X, 10, false);
    double before = lathe.volume();
    lathe.run("G0 Z2\nG0 X46 M3\nG1 Z-20\nG1 X52\nM5");
    assertEquals(Math.PI * (25 * 25 - 23 * 23) * 20, before - lathe.volume(), 30);

    lathe.changeTool("2");
    Vec3 real = lathe.status().dimensions();
    lathe.forgetTool();
    lathe.jog(Z, -35, true);
    touch(lathe, X, -80);
    lathe.measureTool(X, 46);
    assertEquals(real.x(), lathe.status().dimensions().x(), 0.003);
    assertEquals(46, lathe.status().display().x(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | L X+1 Y+                 | Y
          false | CALL PGM A               | no program calls
          false | M30                      | ends a program
          false | TOOL CALL 77 Z           | 77
          false | L A+10 R0 FMAX           | not simulated
          false | L Z0 R0 FMAX M91         | not simulated
          false | L X+9000 R0 FMAX         | travel
          true  | T77                      | 77
          true  | G33 Zi-5 F1.5 M3         | not simulated
          """)
  void refusedBlockMovesNothingAndLeavesThePanelUsable(boolean lathe, String block, String cause)
      throws IOException, Halt {
    ManualMachine machine = ManualMachine.standard(Bench.STATION, lathe);
    Vec3 tip = machine.status().tip();
    assertHalts(cause, () -> machine.run(block));
    assertEquals(List.of(tip, "1"), List.of(machine.status().tip(), machine.status().tool()));
    machine.run(lathe ? "G0 Zi2" : "L IZ+2 R0 FMAX");
    assertEquals(0, machine.status().tip().distanceTo(tip.plus(new Vec3(0, 0, 2))), 1e-3);
  }
}
