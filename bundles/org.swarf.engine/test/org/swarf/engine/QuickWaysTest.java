package org.swarf.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.swarf.geometry.Box;
import org.swarf.geometry.Vec3;

/** The short cuts for long programs give what the general ways do. */
class QuickWaysTest {
  private final Random random = new Random(9);

  private Vec3 near(Vec3 point) {
    Vec3 moved = point;
    for (int axis = 0; axis < 3; axis++) {
      moved =
          random.nextBoolean() ? moved : moved.with(axis, point.get(axis) + random.nextGaussian());
    }
    return moved;
  }

  private List<Move> walk(int count) {
    List<Move> moves = new ArrayList<>();
    Vec3 at = Vec3.ZERO;
    Setup setup = new Setup("1", true, Vec3.ZERO);
    Feed feed = new Feed.Steady(500);
    for (int line = 1; line <= count; line++) {
      setup = random.nextInt(9) > 0 ? setup : new Setup("" + line % 3, true, near(setup.rotary()));
      feed = random.nextInt(9) > 0 ? feed : line % 4 == 0 ? Feed.RAPID : new Feed.Steady(line);
      Vec3 to = near(at);
      moves.add(Move.straight(at, to, feed, setup, new Origin("", line, null)));
      at = to;
    }
    return moves;
  }

  @Test
  void aStraightLegHasTheLimitsOfACurveWithoutBend() {
    Dynamics machine =
        new Dynamics(
            Stream.generate(
                    () ->
                        new Drive(
                            random.nextDouble(100, 9000),
                            random.nextDouble(50, 3000),
                            random.nextDouble(500, 50_000)))
                .limit(6)
                .toList(),
            9000,
            0.02,
            5);
    List<Move> moves = walk(5000);
    for (int i = 1; i < moves.size(); i++) {
      Course course = new Course(moves.get(i - 1), moves.get(i), i);
      if (course.length > 0) {
        double wanted = course.wanted(0, machine);
        assertEquals(course.curvedLeg(1, wanted, machine), course.leg(1, wanted, machine));
      }
    }
  }

  @Test
  void theExtentsAreThoseOfAllCuts() {
    Tally tally = new Tally();
    List<Move> moves = walk(5000);
    moves.forEach(tally::add);
    assertEquals(
        moves.stream().filter(Move::cuts).map(Move::bounds).reduce(Box.EMPTY, Box::including),
        tally.totals().extents());
  }

  @Test
  void aLongToolpathGivesBackEveryMove() {
    Toolpath toolpath = new Toolpath();
    List<Move> moves = walk(140_000);
    moves.forEach(toolpath::add);
    for (int i = 0; i < moves.size(); i++) {
      assertEquals(moves.get(i), toolpath.get(i));
    }
    assertArrayEquals(new int[] {65_535, 65_536}, toolpath.movesOfLines(65_536, 65_537));
  }
}
