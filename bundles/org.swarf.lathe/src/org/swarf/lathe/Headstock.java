package org.swarf.lathe;

import java.util.Optional;
import org.swarf.control.Settings;
import org.swarf.geometry.Box;
import org.swarf.geometry.Vec3;
import org.swarf.model.Limits;
import org.swarf.stock.Obstacle;
import org.swarf.text.Phrase;

/** What the machine file puts in the way behind the blank. */
final class Headstock {
  private Headstock() {}

  /** The chuck's body, a ring behind the jaws; empty if the machine file gives no diameter. */
  static Optional<Obstacle> chuck(Settings settings, Obstacle jaws) {
    Vec3 back = jaws.box().min();
    double radius = settings.number("chuck.diameter");
    return radius > back.x()
        ? Optional.of(
            new Obstacle(
                Obstacle.Kind.CHUCK,
                new Box(
                    new Vec3(back.x(), 0, back.z() - settings.number("chuck.length")),
                    new Vec3(radius, 0, back.z())),
                source("chuck.diameter")))
        : Optional.empty();
  }

  static Optional<Obstacle> protectionZone(Settings settings) {
    double far = Limits.COORDINATE;
    return settings.isGiven("protection.z")
        ? Optional.of(
            new Obstacle(
                Obstacle.Kind.ZONE,
                new Box(
                    new Vec3(-far, 0, -2 * far), new Vec3(far, 0, settings.number("protection.z"))),
                source("protection.z")))
        : Optional.empty();
  }

  static String source(String key) {
    return Phrase.of("{0} in the machine file", key);
  }
}
