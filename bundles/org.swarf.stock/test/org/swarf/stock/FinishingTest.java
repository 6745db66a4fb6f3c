package org.swarf.stock;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.swarf.engine.Feed;
import org.swarf.engine.Move;
import org.swarf.engine.Setup;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Box;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;

/** Cutting ray by ray leaves what cutting pass by pass does. */
class FinishingTest {
  private static final Box BLANK = new Box(new Vec3(0, 0, -8), new Vec3(12, 10, 0));
  private static final Setup RUNNING = new Setup("1", true, Vec3.ZERO);
  private static final int BATCH = 1000;

  /** Rows at an angle, a spiral or a random walk, over a surface; with some arcs and lifts. */
  private static List<Pass> way(Random random, Cutter cutter, DoubleBinaryOperator surface) {
    int style = random.nextInt(3);
    double angle = random.nextBoolean() ? 0 : random.nextDouble(Math.PI);
    List<Pass> passes = new ArrayList<>();
    Vec3 at = new Vec3(6, 5, 1);
    for (int i = 0; i < 3 * BATCH; i++) {
      double step = (i / 60 % 2 == 0 ? i % 60 : 59 - i % 60) * 0.25 - 7;
      Vec2 next =
          style == 0
              ? Vec2.polar(step, angle).plus(Vec2.polar(i / 60 * 0.2 - 5, angle + Math.PI / 2))
              : style == 1
                  ? Vec2.polar(Math.sqrt(i) / 8, 2 * Math.sqrt(i))
                  : new Vec2(at.x() - 6, at.y() - 5)
                      .times(0.99)
                      .plus(Vec2.polar(0.4, random.nextDouble(2 * Math.PI)));
      Vec3 to =
          new Vec3(next.x() + 6, next.y() + 5, surface.applyAsDouble(next.x(), next.y()))
              .plus(new Vec3(0, 0, i % 701 == 0 ? 6 : 0));
      Vec2 from = Plane.XY.project(at);
      Vec2 end = Plane.XY.project(to);
      Move move =
          i % 53 == 1
              ? Move.along(
                  new Arc(from, end, from.plus(end).times(0.5), Math.PI),
                  Plane.XY,
                  at.z(),
                  to.z(),
                  new Feed.Steady(100),
                  RUNNING,
                  null)
              : Move.straight(at, to, new Feed.Steady(100), RUNNING, null);
      passes.add(new Pass(i, move, cutter, Cuts.UP));
      at = to;
    }
    return passes;
  }

  private static List<List<Pass>> batches(List<Pass> passes) {
    return IntStream.range(0, passes.size() / BATCH)
        .mapToObj(i -> passes.subList(i * BATCH, (i + 1) * BATCH))
        .toList();
  }

  /** Gives the contacts. The blank has an undercut, so that rays have several spans. */
  private static List<Contact> assertSameBothWays(List<Pass> passes, double cell) {
    MilledStock single = new MilledStock(BLANK, cell);
    Cuts.removed(
        single,
        Cuts.feed(
            0,
            Cutter.endMill(1, 0, 50),
            new Vec3(1, 0, 0),
            new Vec3(5, 3, -3),
            new Vec3(5, 6, -3)));
    Stock untouched = single.copy();
    double before = untouched.volume();
    Stock gathered = untouched.copy();
    List<Contact> expected = single.cut(passes, List.of(), () -> false);
    List<Contact> found = new ArrayList<>();
    gathered.cutAll(batches(passes).iterator(), List.of(), found::add, () -> false);
    assertEquals(expected, found);
    assertEquals(before, untouched.volume());
    assertTrue(single.volume() < before - 10);
    assertEquals(single.volume(), gathered.volume());
    Mesh one = single.mesh();
    Mesh other = gathered.mesh();
    assertArrayEquals(one.points(), other.points());
    assertArrayEquals(one.normals(), other.normals());
    assertArrayEquals(one.moves(), other.moves());
    return found;
  }

  @Property(seed = "9", tries = 45, shrinking = ShrinkingMode.OFF)
  void leavesTheSameStock(@ForAll long seed) {
    Random random = new Random(seed);
    double radius = random.nextDouble(0.8, 2.5);
    double height = random.nextInt(4) == 0 ? 0 : random.nextDouble(3);
    double depth = random.nextDouble(1, 7);
    double wave = random.nextDouble(1, 4);
    double corner = random.nextBoolean() ? radius : radius * random.nextDouble(0.17, 0.99);
    Cutter cutter = Cutter.endMill(radius, corner, random.nextBoolean() ? Tool.LONG : 12);
    List<Pass> passes =
        way(random, cutter, (x, y) -> height * Math.sin(x / wave) * Math.cos(y / 2) - depth);
    assertTrue(Finishing.suits(passes, new Grid(BLANK, 1)));
    assertEquals(List.of(), assertSameBothWays(passes, random.nextDouble(0.2, 0.5)));
  }

  @Test
  void aRapidIntoMaterialAmongThePassesIsFound() {
    Cutter cutter = Cutter.endMill(1.5, 1.5, 20);
    List<Pass> passes = way(new Random(3), cutter, (x, y) -> -2);
    Vec3 at = passes.get(1499).move().to();
    Move crash = Move.straight(at, new Vec3(6, 5, -5), Feed.RAPID, RUNNING, null);
    passes.set(1500, new Pass(1500, crash, cutter, Cuts.UP));
    assertEquals(
        List.of(1500),
        assertSameBothWays(passes, 0.3).stream().map(contact -> contact.pass().index()).toList());
  }

  @Test
  void aShankThatRubsIsFound() {
    List<Pass> passes = way(new Random(4), Cutter.endMill(1.5, 1.5, 3), (x, y) -> -5);
    assertEquals(Contact.Kind.SHANK, assertSameBothWays(passes, 0.3).get(0).kind());
  }

  @Test
  void otherCuttersAreLeftToTheGeneralWay() {
    for (Cutter cutter :
        List.of(
            Cutter.endMill(2, 0, 20),
            Cutter.pointed(2, 0, 90, 20),
            Cutter.threadMill(2, 1, 20),
            Cutter.endMill(2, 2, 3).withShank(1.5),
            Cutter.endMill(2, 2, 3).withShank(3))) {
      assertFalse(Finishing.suits(way(new Random(5), cutter, (x, y) -> -5), new Grid(BLANK, 1)));
    }
  }

  @Test
  void canBeCancelledAfterTheLastBatch() {
    List<Pass> passes = way(new Random(6), Cutter.endMill(2, 2, 20), (x, y) -> -2);
    int[] asked = new int[1];
    Stock stock = new MilledStock(BLANK, 0.3);
    assertThrows(
        CancellationException.class,
        () ->
            stock.cutAll(
                batches(passes).iterator(),
                List.of(),
                contact -> {},
                () -> ++asked[0] > 2 * passes.size() + 10));
  }
}
