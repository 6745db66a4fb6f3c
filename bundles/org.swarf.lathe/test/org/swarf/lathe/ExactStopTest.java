package org.swarf.lathe;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExactStopTest {
  private static List<Boolean> stops(Turned turned) {
    assertEquals("", turned.problems());
    return turned.moves().stream().map(move -> move.setup().guidance().exactStop()).toList();
  }

  @Test
  void g9ActsOnItsOwnBlockWhereverItStandsThere() {
    assertEquals(
        List.of(false, true, false, true),
        stops(Turned.of("G1 Z0 | G9 G1 Z-5 | G1 Z-10 | G1 X30 G9")));
  }

  @Test
  void g7HoldsUntilG8() {
    assertEquals(
        List.of(false, true, true, false),
        stops(
            Turned.of(
                "G1 Z0 | G7 G1 Z-5 | G1 Z-10 | G8 G1 X30", new Pilot4290(), Turned.BESIDE_TOOLS)));
  }
}
