package org.swarf.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeometryTest {
  @ParameterizedTest
  @CsvSource({
    "-1,false,26.771,97.181",
    "1,false,53.229,97.181",
    "-1,true,53.229,262.819",
    "1,true,26.771,262.819"
  })
  void findsTheFourArcsOfOneRadius(int sense, boolean overHalf, double centreY, double degrees) {
    Arc arc = Arc.ofRadius(new Vec2(40, 40), new Vec2(70, 40), 20, sense, overHalf).orElseThrow();
    assertEquals(0, arc.centre().distanceTo(new Vec2(55, centreY)), 1e-3);
    assertEquals(sense * degrees, Math.toDegrees(arc.sweep()), 1e-3);
  }

  @Property(seed = "1", tries = 300)
  void tangentArcLeavesInItsDirectionAndReachesItsEnd(
      @ForAll @DoubleRange(min = -3, max = 3) double heading,
      @ForAll @DoubleRange(min = 0.1, max = 6.1) double bearing) {
    Vec2 end = Vec2.polar(25, heading + bearing);
    Arc arc = Arc.tangent(Vec2.ZERO, Vec2.polar(1, heading), end).orElseThrow();
    assertEquals(1, arc.startDirection().dot(Vec2.polar(1, heading)), 1e-9);
    assertEquals(0, arc.pointAt(arc.length()).distanceTo(end), 1e-6);
  }

  @Test
  void circlesMeetInTwoOneOrNoPoints() {
    Carrier circle = new Carrier.Round(Vec2.ZERO, 5);
    assertEquals(
        0,
        circle
            .intersectNear(new Carrier.Round(new Vec2(6, 0), 5), new Vec2(0, 9))
            .orElseThrow()
            .distanceTo(new Vec2(3, 4)),
        1e-12);
    assertEquals(List.of(new Vec2(5, 0)), circle.intersect(new Carrier.Round(new Vec2(8, 0), 3)));
    assertEquals(List.of(), circle.intersect(new Carrier.Round(new Vec2(9, 0), 3)));
  }

  @ParameterizedTest
  @CsvSource({
    "1.5,1.5",
    "-0.00004,0",
    "100,100",
    "-0.05,-0.05",
    "12.00006,12.0001",
    "1e7,10000000",
    "1e15,1000000000000000"
  })
  void writesPlainNumbers(double value, String text) {
    assertEquals(text, Decimals.of(value));
  }
}
