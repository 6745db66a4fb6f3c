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
import org.swarf.model.ParsedBlock;
import org.swarf.model.Program;
import org.swarf.model.program.Command;
import org.swarf.stock.Obstacle;

/** The chuck's jaws, from the clamping range B and the kind of clamping J of G20 and G21. */
final class Jaws {
  /** The least that a jaw stands off the face that it grips. */
  private static final double HEIGHT = 10;

  private Jaws() {}

  /** The jaws that the last blank before the running block gives. */
  static Optional<Obstacle> before(Lathe lathe) {
    Program program = lathe.run.program();
    for (int block = lathe.place.block(); block >= 0 && lathe.run.blank().isPresent(); block--) {
      ParsedBlock parsed = program.parse(block);
      Optional<Command> blank =
          parsed.flaw().isPresent()
              ? Optional.empty()
              : parsed
                  .statements(Command.class)
                  .filter(
                      command -> "G20".equals(command.getName()) || "G21".equals(command.getName()))
                  .findFirst();
      if (blank.isPresent()) {
        int line = program.line(block);
        return blank
            .filter(command -> lathe.catalog.find(command).isPresent())
            .flatMap(
                command -> of(lathe.arguments(command), lathe.run.blank().orElseThrow(), line));
      }
    }
    return Optional.empty();
  }

  private static Optional<Obstacle> of(Arguments words, Blank blank, int line) {
    if (!words.has("clamped")
        || !words.has("clamping")
        || !(words.number("clamped") > 0)
        || !(blank instanceof Blank.Turned turned)) {
      return Optional.empty();
    }
    double rear = blank.bounds().min().z();
    DoubleSummaryStatistics radii =
        turned.outline().stream()
            .map(Segment::start)
            .filter(point -> point.x() < rear + Tolerance.POINT)
            .mapToDouble(Vec2::y)
            .summaryStatistics();
    boolean outside = words.number("clamping") == 1;
    if (!outside && (words.number("clamping") != 2 || radii.getMin() <= 0)) {
      return Optional.empty();
    }
    double inner = outside ? radii.getMax() : Math.max(0, radii.getMin() - HEIGHT);
    double outer = outside ? inner + HEIGHT : radii.getMin();
    return Optional.of(
        new Obstacle(
            Obstacle.Kind.CHUCK,
            new Box(
                new Vec3(inner, 0, rear - HEIGHT),
                new Vec3(outer, 0, rear + words.number("clamped"))),
            "B and J on line " + line));
  }
}
