package org.swarf.lathe;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.swarf.catalog.Arguments;
import org.swarf.engine.Blank;
import org.swarf.geometry.Box;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;
import org.swarf.stock.Obstacle;
import org.swarf.text.Phrase;

/** The chuck's jaws, from B and J of G20 and G21, or from a line of the clamps' section. */
final class Jaws {
  /** How far the jaws reach behind the blank. */
  private static final double BEHIND = 10;

  /**
   * How the blank is held.
   *
   * @param length that the jaws cover, or else that stands out of them
   */
  private record Grip(boolean outside, double length, boolean covered, String source) {}

  private final Lathe lathe;
  private Grip grip;
  private boolean mounted;

  Jaws(Lathe lathe) {
    this.lathe = lathe;
  }

  /** Takes what the machine file says. A program's own grip goes before it. */
  void noteMachine() {
    Headstock.protectionZone(lathe.settings).ifPresent(lathe.run::addClamp);
    if (lathe.settings.isGiven("chuck.grip")) {
      grip =
          new Grip(true, lathe.settings.number("chuck.grip"), true, Headstock.source("chuck.grip"));
    }
  }

  void noteBlank(Step blank) {
    Arguments words = blank.words();
    if (words.has("clamped") && words.has("clamping")) {
      double kind = words.number("clamping");
      grip =
          kind > 0
              ? new Grip(
                  kind == 1,
                  words.number("clamped"),
                  true,
                  Phrase.of("B and J on line {0}", blank.place().line()))
              : null;
    }
  }

  void noteClamp(Step clamp) {
    Arguments words = clamp.words();
    if (words.has("length")) {
      grip =
          new Grip(
              words.number("form") != 5,
              words.number("length"),
              words.choice("meaning").equals("clamped"),
              Phrase.of("J on line {0}", clamp.place().line()));
    }
  }

  /** Puts the jaws on the blank, once, when work on it begins. */
  void mount() {
    if (!mounted && grip != null && lathe.run.blank().orElse(null) instanceof Blank.Turned blank) {
      mounted = true;
      Optional<Obstacle> jaws = on(blank);
      jaws.ifPresent(lathe.run::addClamp);
      jaws.flatMap(held -> Headstock.chuck(lathe.settings, held)).ifPresent(lathe.run::addClamp);
    }
  }

  private Optional<Obstacle> on(Blank.Turned blank) {
    double rear = blank.bounds().min().z();
    double front = grip.covered() ? rear + grip.length() : blank.bounds().max().z() - grip.length();
    DoubleSummaryStatistics radii =
        blank.outline().stream()
            .map(Segment::start)
            .filter(point -> point.x() < rear + Tolerance.POINT)
            .mapToDouble(Vec2::y)
            .summaryStatistics();
    if (!(front > rear) || radii.getCount() == 0 || !grip.outside() && radii.getMin() <= 0) {
      return Optional.empty();
    }
    double height = lathe.settings.number("chuck.jaw");
    double inner = grip.outside() ? radii.getMax() : Math.max(0, radii.getMin() - height);
    double outer = grip.outside() ? inner + height : radii.getMin();
    return Optional.of(
        new Obstacle(
            Obstacle.Kind.CHUCK,
            new Box(new Vec3(inner, 0, rear - BEHIND), new Vec3(outer, 0, front)),
            grip.source()));
  }
}
