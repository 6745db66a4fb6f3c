package org.swarf.stock;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.swarf.stock.Cuts.UP;
import static org.swarf.stock.Cuts.feed;
import static org.swarf.stock.Cuts.removed;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.swarf.geometry.Box;
import org.swarf.geometry.Vec3;

class MilledStockTest {
  private static final Box BLOCK = new Box(new Vec3(0, 0, -20), new Vec3(40, 40, 0));

  private final Stock stock = new MilledStock(BLOCK, 0.27);

  private void assertRemoves(double expected, Cutter cutter, Vec3 axis, Vec3 from, Vec3 to) {
    assertEquals(expected, removed(stock, feed(0, cutter, axis, from, to)), 0.005 * expected);
  }

  private void assertGroove(double section, Cutter cutter, Vec3 axis, double depth) {
    assertRemoves(40 * section, cutter, axis, new Vec3(-20, 20, -depth), new Vec3(60, 20, -depth));
  }

  @Test
  void slot() {
    assertRemoves(
        5 * (10 * Math.hypot(20, 13) + 25 * PI),
        Cutter.endMill(5, 0, 30),
        UP,
        new Vec3(10, 12, -5),
        new Vec3(30, 25, -5));
  }

  @Test
  void cutThinnerThanACell() {
    assertGroove(40 * 0.05, Cutter.endMill(25, 0, 5), UP, 0.05);
  }

  @Test
  void drilledHole() {
    double point = 3.4 / Math.tan(Math.toRadians(59));
    assertRemoves(
        PI * 3.4 * 3.4 * (12 - point * 2 / 3),
        Cutter.pointed(3.4, 0, 118, 40),
        UP,
        new Vec3(20, 20, 2),
        new Vec3(20, 20, -12));
  }

  @Test
  void ballGroove() {
    assertGroove(PI * 9 / 2, Cutter.endMill(3, 3, 20), UP, 3);
  }

  @Test
  void bullNoseGroove() {
    assertGroove(10 * 4 - 2 * (4 - PI), Cutter.endMill(5, 2, 20), UP, 4);
  }

  @Test
  void chamferGroove() {
    assertGroove((2 + 10) / 2 * 4, Cutter.pointed(8, 1, 90, 7), UP, 4);
  }

  @Test
  void tiltedGroove() {
    double tilt = Math.toRadians(30);
    assertGroove(
        8 * 6 / Math.cos(tilt),
        Cutter.endMill(4, 0, 30),
        new Vec3(0, Math.sin(tilt), Math.cos(tilt)),
        6);
  }

  @Test
  void tiltedHole() {
    Vec3 axis = new Vec3(1, 2, 4).unit();
    Vec3 entry = new Vec3(20, 20, 0);
    assertRemoves(
        PI * 16 * 12,
        Cutter.endMill(4, 0, 30),
        axis,
        entry.plus(axis.times(10)),
        entry.minus(axis.times(12)));
  }

  @Test
  void undercutLeavesItsRoof() {
    assertGroove(16 * 4 + 6 * 6, Cutter.endMill(8, 0, 4).withShank(3), UP, 10);
  }

  @Test
  void threadMillCutsItsTeethIntoAWall() {
    double depth = 1.5;
    double tooth = depth * depth * Math.tan(PI / 6);
    Stock fine = new MilledStock(new Box(new Vec3(0, 0, -8), new Vec3(10, 4, 0)), 0.05);
    double cut =
        removed(
            fine,
            feed(
                0,
                Cutter.threadMill(5, 2, 6),
                UP,
                new Vec3(-9, depth - 5, -7),
                new Vec3(19, depth - 5, -7)));
    assertEquals(3 * tooth * 10, cut, 0.005 * 3 * tooth * 10);
  }

  @Test
  void meshKeepsCornersAndKnowsItsMoves() {
    Stock coarse = new MilledStock(BLOCK, 1);
    removed(
        coarse,
        feed(7, Cutter.endMill(5, 0, 30), UP, new Vec3(-9, 20.3, -5.2), new Vec3(49, 20.3, -5.2)));
    Mesh mesh = coarse.mesh();
    assertEquals(40 * (40 * 20 - 10 * 5.2), Cuts.closedVolume(mesh), 2);
    for (int i = 0; i < mesh.triangles(); i++) {
      Vec3 middle =
          mesh.corner(i, 0).plus(mesh.corner(i, 1)).plus(mesh.corner(i, 2)).times(1 / 3.0);
      boolean inSlot =
          Math.abs(middle.y() - 20.3) < 5.01
              && middle.z() > -5.21
              && middle.z() < -0.01
              && Math.abs(middle.x() - 20) < 19.99;
      assertEquals(inSlot ? 7 : Stock.UNCUT, mesh.moves()[i], middle::toString);
    }
  }

  @Test
  void meshOfRandomCutsIsClosed() {
    Random random = new Random(4);
    for (int round = 0; round < 8; round++) {
      Stock coarse = new MilledStock(new Box(new Vec3(-8, -8, -8), new Vec3(8, 8, 8)), 0.6);
      for (int i = 0; i < 25; i++) {
        removed(
            coarse,
            feed(
                i,
                Cutter.endMill(0.3 + random.nextDouble(), i % 3, 30),
                point(random, 1).unit(),
                point(random, 9),
                point(random, 9)));
      }
      assertEquals(coarse.volume(), Cuts.closedVolume(coarse.mesh()), 0.03 * coarse.volume());
    }
  }

  @Test
  void copyIsIndependent() {
    Cutter cutter = Cutter.endMill(5, 0, 30);
    removed(stock, feed(0, cutter, UP, new Vec3(20, 20, 0), new Vec3(20, 20, -2)));
    Stock copy = stock.copy();
    double volume = copy.volume();
    assertTrue(removed(stock, feed(1, cutter, UP, new Vec3(20, 20, -2), new Vec3(20, 20, -9))) > 0);
    assertEquals(volume, copy.volume());
  }

  @Test
  void sweepAgreesWithManyStillPlaces() {
    Random random = new Random(11);
    Sweep sweep = new Sweep();
    int met = 0;
    for (int i = 0; i < 1500; i++) {
      Zone zone =
          List.of(
                  new Zone(0, 6, 3, 3, true),
                  Zone.cylinder(1, 5, 3),
                  new Zone(0, 2, 0, 3, false),
                  new Zone(1, 3, 3, 1, false))
              .get(i % 4);
      Vec3 axis = i % 3 == 0 ? UP : point(random, 1).unit();
      Vec3 way =
          i % 5 == 0 ? axis.times(3) : i % 5 == 1 ? point(random, 4).with(2, 0) : point(random, 4);
      int along = random.nextInt(3);
      Vec3 ray = point(random, 4);
      sweep.set(zone, Vec3.ZERO, way, axis);
      boolean meets =
          sweep.meets(along, ray.get(Grid.rowAxis(along)), ray.get(Grid.columnAxis(along)));
      if (meets) {
        met++;
        assertEquals(0, outside(zone, axis, way, ray.with(along, sweep.enters)), 1e-5);
        assertEquals(0, outside(zone, axis, way, ray.with(along, sweep.leaves)), 1e-5);
      }
      for (double s = -10; s < 10; s += 0.5) {
        assertEquals(
            meets && s > sweep.enters && s < sweep.leaves,
            outside(zone, axis, way, ray.with(along, s)) < 0);
      }
    }
    assertTrue(met > 300);
  }

  /** Negative inside the sweep. The measure is convex in time, so thirds find its least. */
  private static double outside(Zone zone, Vec3 axis, Vec3 way, Vec3 point) {
    DoubleUnaryOperator measure =
        t -> {
          Vec3 seen = point.minus(way.times(t));
          double h = seen.dot(axis);
          return zone.ball()
              ? seen.distanceTo(axis.times(zone.lower())) - zone.lower()
              : Math.max(
                  Math.max(zone.bottom() - h, h - zone.top()),
                  seen.distanceTo(axis.times(h))
                      - zone.lower()
                      - zone.slope() * (h - zone.bottom()));
        };
    double low = 0;
    double high = 1;
    while (high - low > 1e-8) {
      double third = (high - low) / 3;
      if (measure.applyAsDouble(low + third) < measure.applyAsDouble(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return measure.applyAsDouble(low);
  }

  @Test
  void shortcutsOfAnUprightToolChangeNothing() {
    Random random = new Random(5);
    Stock other = stock.copy();
    Vec3 nearlyUp = new Vec3(1e-7, 0, 1).unit();
    for (int i = 0; i < 24; i++) {
      Cutter cutter =
          i % 4 == 3 ? Cutter.pointed(3, 0, 90, 30) : Cutter.endMill(3, i % 4 * 1.5, 30);
      Vec3 from = point(random, 15).plus(new Vec3(20, 20, -5));
      Vec3 to = from.plus(point(random, 6));
      assertEquals(
          removed(other, feed(i, cutter, nearlyUp, from, to)),
          removed(stock, feed(i, cutter, UP, from, to)),
          0.02);
    }
  }

  private static Vec3 point(Random random, double reach) {
    return new Vec3(
        random.nextDouble(-reach, reach),
        random.nextDouble(-reach, reach),
        random.nextDouble(-reach, reach));
  }
}
