package org.swarf.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;

/**
 * Judges the motion by finite differences of its samples alone. A difference is a weighted mean of
 * the derivative, so it passes a limit only if the motion does.
 */
class AxisLimitsTest {
  private static final double CYCLE = 0.002;
  private static final double ROUNDING = 1.001;

  @Property(tries = 60, seed = "530", shrinking = ShrinkingMode.OFF)
  void noAxisPassesItsLimitsOnAnyPath(@ForAll long seed) {
    Random random = new Random(seed);
    Dynamics machine = machine(random);
    Route route = new Route().to(0, 0, 0);
    for (int i = 0; i < 25; i++) {
      extend(route, random);
    }
    Timeline timeline = route.on(machine);
    assertLimits(timeline, machine, false);
    assertEquals(0, timeline.at(timeline.seconds()).tip().distanceTo(route.at), 1e-9);
    assertEquals(timeline.seconds(), route.metered(machine).total(), 1e-9);
  }

  /** Long enough for the look-ahead to commit itself several times before it sees the end. */
  @Property(tries = 4, seed = "4110", shrinking = ShrinkingMode.OFF)
  void limitsHoldAcrossBlocksWhereThePathIsStraight(@ForAll long seed) {
    Random random = new Random(seed);
    Dynamics machine = machine(random);
    Vec3 heading = direction(random);
    Route route = new Route();
    double distance = 0;
    for (int i = 0; i < 40_000; i++) {
      if (random.nextInt(300) == 0) {
        route.speed(spread(random, 5, 500));
      }
      distance += spread(random, 0.001, 0.05);
      route.to(heading.times(distance));
    }
    assertLimits(route.on(machine), machine, true);
  }

  @Property(tries = 60, seed = "32", shrinking = ShrinkingMode.OFF)
  void cornerIsNoFasterThanTheAxesCouldRoundItWithinTheTolerance(@ForAll long seed) {
    Random random = new Random(seed);
    Dynamics machine = machine(random);
    double angle = random.nextDouble(0.05, 3);
    Timeline timeline =
        new Route().to(50, 0, 0).to(50 + 50 * Math.cos(angle), 50 * Math.sin(angle), 0).on(machine);
    double speed =
        timeline.at(timeline.startOf(1) + 1e-6).tip().distanceTo(new Vec3(50, 0, 0)) / 1e-6;
    double radius = machine.tolerance() / (1 / Math.cos(angle / 2) - 1);
    assertTrue(speed > 0);
    for (Drive drive : machine.drives().subList(0, 2)) {
      assertTrue(speed * speed / radius <= drive.acceleration());
      assertTrue(speed * speed * speed / (radius * radius) <= drive.jerk());
    }
  }

  /** Speed is judged everywhere; acceleration and jerk across a junction only if it is straight. */
  private static void assertLimits(Timeline timeline, Dynamics machine, boolean straight) {
    List<Sample> samples = timeline.samples(CYCLE).toList();
    for (int axis = 0; axis < 6; axis++) {
      Drive drive = machine.drives().get(axis);
      double[] limits = {drive.speed() / 60, drive.acceleration(), drive.jerk()};
      double[] values = new double[samples.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = (axis < 3 ? samples.get(i).tip() : samples.get(i).rotary()).get(axis % 3);
      }
      for (int order = 1; order <= 3; order++) {
        for (int i = 0; i + order < values.length; i++) {
          values[i] = (values[i + 1] - values[i]) / CYCLE;
          boolean judged =
              order == 1 || straight || samples.get(i).move() == samples.get(i + order).move();
          if (judged && !(Math.abs(values[i]) <= ROUNDING * limits[order - 1])) {
            fail(
                "Derivative "
                    + order
                    + " of axis "
                    + axis
                    + " is "
                    + values[i]
                    + " at "
                    + samples.get(i)
                    + " for "
                    + drive);
          }
        }
      }
    }
  }

  private static Dynamics machine(Random random) {
    return new Dynamics(
        IntStream.range(0, 6)
            .mapToObj(
                axis ->
                    new Drive(
                        spread(random, 3000, 60_000),
                        spread(random, 300, 10_000),
                        spread(random, 3000, 200_000)))
            .toList(),
        spread(random, 5000, 60_000),
        spread(random, 0.002, 0.5),
        0.1);
  }

  private static void extend(Route route, Random random) {
    route.feed =
        switch (random.nextInt(4)) {
          case 0 -> Feed.RAPID;
          case 1 -> new Feed.CuttingSpeed(spread(random, 0.5, 3), spread(random, 200, 600), 6000);
          default -> new Feed.Steady(spread(random, 2000, 60_000));
        };
    route.guidance = Guidance.DEFAULT.withExactStop(random.nextInt(10) == 0);
    if (random.nextInt(5) == 0) {
      route.rotary = route.rotary.plus(direction(random).times(spread(random, 0.1, 30)));
    }
    switch (random.nextInt(8)) {
      case 0, 1, 2 ->
          route.around(
              Plane.values()[random.nextInt(3)],
              new Vec2(spread(random, 0.05, 20), 0),
              random.nextDouble(-8, 8),
              random.nextBoolean() ? 0 : random.nextDouble(-20, 20));
      case 3 -> route.thread(route.at.plus(direction(random).times(10)));
      case 4 ->
          IntStream.range(0, 20)
              .forEach(i -> route.to(route.at.plus(new Vec3(0.2, random.nextDouble(0.02), 0))));
      default -> route.to(route.at.plus(direction(random).times(spread(random, 0.01, 100))));
    }
  }

  private static Vec3 direction(Random random) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
  }

  /** A value whose order of magnitude is evenly spread. */
  private static double spread(Random random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }
}
