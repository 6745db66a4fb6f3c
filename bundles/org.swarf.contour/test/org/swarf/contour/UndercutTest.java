package org.swarf.contour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.swarf.geometry.GeometryException;
import org.swarf.geometry.Line;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Vec2;

class UndercutTest {
  private static final Line CYLINDER = new Line(new Vec2(0, 15), new Vec2(-30, 15));
  private static final Line FACE = new Line(new Vec2(-30, 15), new Vec2(-30, 25));

  @ParameterizedTest
  @EnumSource(Undercut.Standard.class)
  void undercutIsUnbrokenAndAsDeepAndWideAsItsSizes(Undercut.Standard standard)
      throws GeometryException {
    Undercut sized = Undercut.standard(standard).sizedFor(CYLINDER, FACE);
    Corner corner = sized.layInto(CYLINDER, FACE);
    Vec2 at = corner.before().end();
    assertEquals(-30 + sized.length(), at.x(), 1e-9);
    double lowest = 15;
    for (Segment piece : corner.form()) {
      assertEquals(0, at.distanceTo(piece.start()), 1e-9);
      at = piece.end();
      lowest = Math.min(lowest, at.y());
    }
    assertEquals(0, at.distanceTo(corner.after().start()), 1e-9);
    assertEquals(-30, at.x(), 1e-9);
    assertEquals(15 - sized.depth(), lowest, 1e-9);
    Corner backwards = sized.layInto(FACE.reversed(), CYLINDER.reversed());
    assertEquals(0, backwards.before().end().distanceTo(at), 1e-9);
  }

  @Test
  void sizesComeFromTheStandards() {
    Undercut thread = UndercutStandards.of(Undercut.Standard.DIN_76, 16, 1.5, false);
    assertEquals(
        List.of(1.15, 5.2, 0.8, 30.0),
        List.of(thread.depth(), thread.length(), thread.radius(), thread.angle()));
    Undercut ground = UndercutStandards.of(Undercut.Standard.DIN_509_E, 60, Double.NaN, false);
    assertEquals(
        List.of(0.3, 2.5, 0.6, 15.0),
        List.of(ground.depth(), ground.length(), ground.radius(), ground.angle()));
  }

  @Test
  void undercutNeedsASquareCornerWithRoom() {
    Undercut undercut = Undercut.standard(Undercut.Standard.DIN_76);
    assertThrows(
        GeometryException.class,
        () -> undercut.layInto(CYLINDER, new Line(FACE.start(), new Vec2(-35, 25))));
    assertThrows(
        GeometryException.class,
        () -> undercut.layInto(new Line(new Vec2(-29, 15), FACE.start()), FACE));
  }
}
