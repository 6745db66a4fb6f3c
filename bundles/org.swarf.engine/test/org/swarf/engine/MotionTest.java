package org.swarf.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;

class MotionTest {
  private static final Origin BLOCK = new Origin("", 3, null);
  private final MotionEngine engine = new Interpolator();

  /** So quick that its ramps take no time to speak of. */
  private static final Dynamics NIMBLE =
      Dynamics.of(new Drive(6000, 1e12, 1e24), new Drive(6000, 1e12, 1e24), 0, 0);

  @Test
  void helixHasItsLengthAndBulge() {
    Move helix =
        Move.along(
            Arc.sweeping(Vec2.ZERO, new Vec2(10, 0), 4 * Math.PI),
            Plane.XY,
            0,
            -6,
            new Feed.Steady(600),
            Setup.NONE,
            BLOCK);
    MotionEngine.Meter meter = engine.meter(NIMBLE);
    meter.add(helix);
    meter.add(Move.straight(helix.to(), new Vec3(10, 0, 94), Feed.RAPID, Setup.NONE, BLOCK));
    assertEquals(Math.hypot(40 * Math.PI, 6) / 10, meter.totals().cutting(), 1e-9);
    assertEquals(1, meter.totals().rapid(), 1e-9);
    assertEquals(0, meter.totals().extents().min().distanceTo(new Vec3(-10, -10, -6)), 1e-9);
    assertEquals(0, meter.totals().extents().max().distanceTo(new Vec3(10, 10, 0)), 1e-9);
  }

  @Test
  void facingAtConstantCuttingSpeedTakesTheTimeOfItsIntegral() {
    MotionEngine.Meter meter = engine.meter(NIMBLE);
    meter.add(
        Move.straight(
            new Vec3(50, 0, 0),
            Vec3.ZERO,
            new Feed.CuttingSpeed(0.2, 200, 2000),
            Setup.NONE,
            BLOCK));
    double limitRadius = 200_000 / (2 * Math.PI * 2000);
    double minutes =
        Math.PI * (50 * 50 - limitRadius * limitRadius) / (0.2 * 200_000)
            + limitRadius / (0.2 * 2000);
    assertEquals(60 * minutes, meter.totals().cutting(), 1e-3);
  }

  @Test
  void toolpathGivesBackItsMovesAndFindsThemByLineOrCaller() {
    Toolpath toolpath = new Toolpath();
    List<Move> moves =
        IntStream.range(0, 200)
            .mapToObj(
                i ->
                    Move.along(
                        Arc.sweeping(new Vec2(i, 0), new Vec2(i, 5), 1),
                        Plane.YZ,
                        0,
                        i,
                        new Feed.Steady(i / 50),
                        Setup.NONE,
                        i < 198 ? new Origin("", i + 10, null) : new Origin("sub.h", 10, BLOCK)))
            .toList();
    moves.forEach(toolpath::add);
    assertEquals(moves, IntStream.range(0, 200).mapToObj(toolpath::get).toList());
    assertArrayEquals(new int[] {0, 1}, toolpath.movesOfLines(10, 11));
    assertArrayEquals(new int[] {198, 199}, toolpath.movesOfLines(3, 3));
  }
}
