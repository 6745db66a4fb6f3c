package org.swarf.contour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.swarf.geometry.Arc;
import org.swarf.geometry.GeometryException;
import org.swarf.geometry.Line;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Vec2;

class ParallelTest {
  private static List<Parallel.Element> polyline(double... xy) {
    return IntStream.range(0, xy.length / 2 - 1)
        .mapToObj(
            i ->
                new Parallel.Element(
                    new Line(
                        new Vec2(xy[2 * i], xy[2 * i + 1]), new Vec2(xy[2 * i + 2], xy[2 * i + 3])),
                    Parallel.Joint.NORMAL))
        .toList();
  }

  /** Lines and arcs long enough for the tool, with corners both ways and tangent joints. */
  private static List<Parallel.Element> wander(Random random) {
    List<Parallel.Element> elements = new ArrayList<>();
    Vec2 at = Vec2.ZERO;
    Vec2 heading = new Vec2(1, 0);
    for (int i = 0; i < 8; i++) {
      heading = heading.rotated(random.nextInt(3) == 0 ? 0 : random.nextDouble(-1.5, 1.5));
      double radius = random.nextDouble(20, 60) * (random.nextBoolean() ? 1 : -1);
      Segment shape =
          random.nextBoolean()
              ? new Line(at, at.plus(heading.times(random.nextDouble(20, 50))))
              : Arc.sweeping(
                  at.plus(heading.left().times(radius)), at, random.nextDouble(20, 40) / radius);
      elements.add(new Parallel.Element(shape, Parallel.Joint.NORMAL));
      at = shape.end();
      heading = shape.endDirection();
    }
    return elements;
  }

  @Property(seed = "2", tries = 500)
  void pathIsUnbrokenAndKeepsTheRadiusFromItsElementAndNeighbours(
      @ForAll long seed, @ForAll boolean left) throws GeometryException {
    List<Parallel.Element> contour = wander(new Random(seed));
    List<Parallel.Piece> path = Parallel.exact(contour, left ? 4 : -4);
    for (int i = 0; i < path.size(); i++) {
      Segment shape = path.get(i).shape();
      assertTrue(i == 0 || shape.start().coincides(path.get(i - 1).shape().end()));
      int own = path.get(i).element();
      for (double fraction = 0; fraction <= 1; fraction += 0.25) {
        Vec2 point = shape.pointAt(shape.length() * fraction);
        double nearest =
            contour.subList(Math.max(0, own - 1), Math.min(contour.size(), own + 2)).stream()
                .mapToDouble(element -> element.shape().distanceTo(point))
                .min()
                .orElseThrow();
        assertEquals(4, nearest, 1e-3);
      }
    }
  }

  @Test
  void stepLowerThanTheToolIsRefusedOrRolledOver() throws GeometryException {
    List<Parallel.Element> step = polyline(0, 0, 10, 0, 10, -1, 30, -1);
    assertEquals(1, assertThrows(Parallel.TooLarge.class, () -> Parallel.exact(step, 5)).element());
    List<Parallel.Piece> rolled = Parallel.reachable(step, 5);
    assertEquals(3, rolled.size());
    // A circle of radius 5 about (10, 0) is at height 4 three further on.
    assertTrue(rolled.get(2).shape().start().coincides(new Vec2(13, 4)));
  }

  @Test
  void pathTurnsRoundTheEndOfALineThatDoublesBack() throws GeometryException {
    assertEquals(
        -Math.PI,
        ((Arc) Parallel.exact(polyline(0, 0, 10, 0, 0, 0), 2).get(1).shape()).sweep(),
        1e-9);
  }

  @Property(seed = "3", tries = 300)
  void roundingTouchesBothElements(@ForAll long seed) throws GeometryException {
    List<Parallel.Element> contour = wander(new Random(seed));
    Corner corner = Corner.rounded(contour.get(0).shape(), contour.get(1).shape(), 3);
    Segment form = corner.form().isEmpty() ? corner.after() : corner.form().get(0);
    assertEquals(1, corner.before().endDirection().dot(form.startDirection()), 1e-8);
    assertTrue(
        corner.form().isEmpty()
            || form.endDirection().dot(corner.after().startDirection()) > 1 - 1e-8);
  }
}
