package org.swarf.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.swarf.geometry.Vec3;

class TimelineTest {
  /** 100 mm/s is reached in 0.2 s and 10 mm, so that 100 mm take 1.2 s. */
  private static final Drive DRIVE = new Drive(6000, 1000, 10_000);

  private static final Dynamics MACHINE = Dynamics.of(DRIVE, DRIVE, 0.02, 3);

  private static Route twoTools() {
    Route route = new Route().to(10, 0, 0).to(100, 0, 0).dwell(2);
    route.tool = "2";
    return route.to(100, 100, 0);
  }

  @Test
  void movesAndSectionsHaveTheirTimes() {
    Route route = twoTools();
    Timeline timeline = route.on(MACHINE);
    double[] starts = {0, 0.2, 1.2, 3.2, 7.4};
    for (int move = 0; move < starts.length; move++) {
      assertEquals(starts[move], timeline.startOf(move), 1e-9);
    }
    assertEquals(3, timeline.seconds(route.toolpath.movesOfLines(2, 3)), 1e-9);
    assertEquals(route.metered(MACHINE), timeline.totals());
  }

  @Test
  void toolIsWhereTheProfilePutsIt() {
    Timeline timeline = twoTools().on(MACHINE);
    assertAt(timeline.at(-1), 0, 0, 0);
    assertAt(timeline.at(0.1), 0, 10_000 * 0.001 / 6, 0);
    assertAt(timeline.at(0.6), 1, 50, 0);
    assertAt(timeline.at(1.1), 1, 100 - 10_000 * 0.001 / 6, 0);
    assertAt(timeline.at(2), 2, 100, 0);
    assertAt(timeline.at(6), 3, 100, 0);
    assertAt(timeline.at(6.8), 3, 100, 50);
    assertAt(timeline.at(99), 3, 100, 100);
  }

  private static void assertAt(Sample sample, int move, double x, double y) {
    assertEquals(move, sample.move());
    assertEquals(0, sample.tip().distanceTo(new Vec3(x, y, 0)), 1e-9);
  }

  @Test
  void samplesCoverTheRunAtTheCycleTime() {
    Timeline timeline = new Route().to(100, 0, 0).on(MACHINE);
    assertEquals(
        List.of(0L, 40L, 90L, 100L),
        timeline.samples(0.5).map(sample -> Math.round(sample.tip().x())).toList());
    assertThrows(IllegalArgumentException.class, () -> timeline.samples(0));
  }

  @Test
  void emptyRunHasNoTimeAndNoPlace() {
    Timeline timeline = new Route().on(MACHINE);
    assertEquals(0, timeline.seconds());
    assertEquals(0, timeline.samples(0.001).count());
    assertThrows(IndexOutOfBoundsException.class, () -> timeline.at(0));
  }
}
