package org.swarf.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;

/** Times against the formulas of jerk-limited motion, to 0.1 %. */
class ClosedFormTest {
  private static final double V = 500;
  private static final double A = 2000;
  private static final double J = 40_000;
  private static final Drive LINEAR = new Drive(60 * V, A, J);
  private static final Drive ROTARY = new Drive(60 * 90, 300, 3000);
  private static final Dynamics MACHINE = Dynamics.of(LINEAR, ROTARY, 0.02, 4);

  private static void assertTime(double expected, Route route) {
    assertEquals(expected, route.metered(MACHINE).total(), expected / 1000);
  }

  /** From rest to rest, at a speed too low for the full acceleration. */
  private static double gentle(double length, double speed) {
    return length / speed + 2 * Math.sqrt(speed / J);
  }

  @Test
  void longMoveHasAllSevenPhases() {
    assertTime(400 / V + V / A + A / J, new Route().to(400, 0, 0));
  }

  @Test
  void slowMoveNeverReachesTheFullAcceleration() {
    assertTime(gentle(5, 20), new Route().speed(20).to(0, 5, 0));
  }

  @Test
  void shortMoveNeverReachesItsSpeed() {
    assertTime(A / J + Math.sqrt(A * A / (J * J) + 4 * 50 / A), new Route().to(0, 0, 50));
  }

  @Test
  void tinyMoveIsAllJerk() {
    assertTime(Math.cbrt(32 * 0.5 / J), new Route().to(0.5, 0, 0));
  }

  @Test
  void diagonalRapidKeepsThePathRateAndSharesTheAcceleration() {
    assertTime(500 / V + V / (A / 0.8) + A / J, new Route().to(300, 400, 0));
  }

  @Test
  void slowestAxisSetsThePace() {
    Dynamics heavyZ =
        new Dynamics(
            List.of(LINEAR, LINEAR, new Drive(6000, 500, 5000), ROTARY, ROTARY, ROTARY),
            60 * V,
            0,
            0);
    assertEquals(
        200.0 / 100 + 100.0 / 500 + 500.0 / 5000,
        new Route().to(200, 0, 200).metered(heavyZ).rapid(),
        1e-9);
  }

  @Test
  void cuttingALineIntoBlocksChangesNothing() {
    Route route = new Route();
    for (int i = 1; i <= 1000; i++) {
      route.to(0.4 * i, 0, 0).to(0.4 * i, 0, 0);
    }
    assertTime(400 / V + V / A + A / J, route);
  }

  @Test
  void lineLongerThanTheLookAheadKeepsItsSpeed() {
    Route route = new Route().speed(50);
    for (int i = 1; i <= 50_000; i++) {
      route.to(0.01 * i, 0, 0);
    }
    assertEquals(gentle(500, 50), route.metered(MACHINE).total(), 1e-6);
  }

  @Test
  void brakingForALowerFeedEndsWhereThatBegins() {
    double ramps = Math.sqrt(80 / J) + (1 - 20.0 / 80) * Math.sqrt(60 / J) + Math.sqrt(20 / J);
    assertTime(
        40.0 / 80 + 10.0 / 20 + ramps, new Route().speed(80).to(40, 0, 0).speed(20).to(50, 0, 0));
  }

  @Test
  void cornerIsTakenAtTheSpeedOfTheArcThatFitsTheTolerance() {
    for (double tolerance : new double[] {0, 0.2}) {
      double radius = (tolerance == 0 ? MACHINE.tolerance() : tolerance) / (Math.sqrt(2) - 1);
      double corner = Math.cbrt(J / 2 * radius * radius);
      Route route = new Route().speed(80);
      route.guidance = Guidance.DEFAULT.withTolerance(tolerance);
      assertTime(
          2 * (20.0 / 80 + Math.sqrt(80 / J) + (1 - corner / 80) * Math.sqrt((80 - corner) / J)),
          route.to(20, 0, 0).to(20, 20, 0));
    }
  }

  @Test
  void reversalAndExactStopComeToRest() {
    assertTime(2 * gentle(10, 50), new Route().speed(50).to(10, 0, 0).to(0, 0, 0));
    Route route = new Route().speed(50);
    route.guidance = Guidance.DEFAULT.withExactStop(true);
    assertTime(2 * gentle(10, 50), route.to(10, 0, 0).to(20, 0, 0));
  }

  @Test
  void wideHelixRunsAtItsFeed() {
    assertTime(
        gentle(Math.hypot(100 * Math.PI, 6), 10),
        new Route().speed(10).around(Plane.XY, new Vec2(25, 0), 4 * Math.PI, -6));
  }

  @Test
  void tightCircleIsHeldByJerkAndWideOneByAcceleration() {
    for (double radius : new double[] {2, 50}) {
      double speed = radius == 2 ? Math.cbrt(J / 2 * radius * radius) : Math.sqrt(A / 2 * radius);
      Route route = new Route().speed(V);
      for (int turn = 0; turn < 9; turn++) {
        route.around(Plane.ZX, new Vec2(radius, 0), 2 * Math.PI, 0);
      }
      assertEquals(2 * Math.PI * radius / speed, route.on(MACHINE).seconds(4), 1e-6);
    }
  }

  @Test
  void polygonRunsAtTheSpeedOfItsCircle() {
    Route route = new Route().speed(V);
    for (int i = 1; i <= 1800; i++) {
      route.to(5 * Math.sin(i * Math.PI / 100), 5 - 5 * Math.cos(i * Math.PI / 100), 0);
    }
    double turn = 10 * Math.PI / Math.sqrt(A / 2 * 5);
    Timeline timeline = route.on(MACHINE);
    assertEquals(turn, timeline.startOf(1000) - timeline.startOf(800), turn / 1000);
  }

  @Test
  void threadStartsAndEndsAtRest() {
    assertTime(
        2 * gentle(5, 25) + gentle(30, 25),
        new Route()
            .speed(25)
            .to(0, 0, -5)
            .thread(new Vec3(0, 0, -20))
            .thread(new Vec3(0, 0, -35))
            .to(0, 0, -40));
  }

  @Test
  void rotaryAxisAloneTakesItsFeedInDegrees() {
    Route route = new Route().to(0, 0, 0).speed(60);
    route.rotary = new Vec3(0, 0, 270);
    assertTime(270.0 / 60 + 60.0 / 300 + 300.0 / 3000, route.to(0, 0, 0));
  }

  @Test
  void rotaryAxisHoldsTheTipBackAndMayTakeTheShortWay() {
    Route route = new Route().to(0, 0, 0).speed(100);
    route.rotary = new Vec3(0, 0, 270);
    route.guidance = Guidance.DEFAULT.withShortestTurn(true);
    assertTime(90.0 / 90 + 90.0 / 300 + 300.0 / 3000, route.to(10, 0, 0));
    Timeline timeline = route.on(MACHINE);
    Sample halfway = timeline.at(timeline.seconds() / 2);
    assertEquals(315, halfway.rotary().z(), 1e-6);
    assertEquals(5, halfway.tip().x(), 1e-6);
  }

  @Test
  void facingFollowsTheCuttingSpeedUpToTheSpindlesLimit() {
    Route route = new Route();
    route.at = new Vec3(50, 0, 0);
    route.feed = new Feed.CuttingSpeed(0.2, 200, 2000);
    double limitRadius = 200_000 / (2 * Math.PI * 2000);
    double first = 0.2 * 200_000 / (2 * Math.PI * 50) / 60;
    double last = 0.2 * 2000 / 60;
    assertTime(
        60 * Math.PI * (50 * 50 - limitRadius * limitRadius) / (0.2 * 200_000)
            + limitRadius / last
            + Math.sqrt(first / J)
            + Math.sqrt(last / J),
        route.to(0, 0, 0));
  }

  @Test
  void dwellAndToolChangeGoToTheirTool() {
    Route route = new Route().speed(50).to(10, 0, 0).dwell(2).to(20, 0, 0);
    route.tool = "2";
    Totals totals = route.to(30, 0, 0).metered(MACHINE);
    assertEquals(2, totals.dwell());
    assertEquals(4, totals.toolChanges());
    assertEquals(2 * gentle(10, 50) + 2, totals.byTool().get("1"), 1e-9);
    assertEquals(gentle(10, 50) + 4, totals.byTool().get("2"), 1e-9);
    assertTime(3 * gentle(10, 50) + 6, route);
  }

  @Test
  void unknownFeedsAndWaysTakeNoTime() {
    Route route =
        new Route().speed(50).to(10, 0, 0).speed(Double.NaN).to(20, 0, 0).speed(50).to(30, 0, 0);
    route.at = Vec3.UNKNOWN;
    route.rotary = new Vec3(90, 0, 0);
    assertTime(3 * gentle(10, 50), route.to(90, 0, 0).to(100, 0, 0));
  }
}
