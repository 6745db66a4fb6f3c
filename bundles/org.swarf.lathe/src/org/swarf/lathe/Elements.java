package org.swarf.lathe;

import java.util.List;
import java.util.function.Supplier;
import org.swarf.catalog.Arguments;
import org.swarf.control.path.Corners;
import org.swarf.control.path.Stamp;
import org.swarf.control.path.ToolWay;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Line;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;
import org.swarf.model.Fault;

/** Constructs the line or arc of a block whose end point is given, or says why there is none. */
final class Elements {
  private static final List<String> DIMENSIONS =
      List.of("X", "Z", "angle", "radius", "centreX", "centreZ");

  private Elements() {}

  /** Whether the block leaves something for its neighbours to settle. */
  static boolean needsSolving(Arguments words) {
    if (DIMENSIONS.stream().anyMatch(role -> !words.symbol(role).isEmpty())) {
      return true;
    }
    int ends = (words.has("X") ? 1 : 0) + (words.has("Z") ? 1 : 0);
    if (words.entry().parameter("R").isEmpty()) {
      return words.has("angle") && ends == 0;
    }
    return words.has("centreX") || words.has("centreZ")
        ? ends < 2 || isAbsolute(words) && !(words.has("centreX") && words.has("centreZ"))
        : ends == 0 || !words.has("radius");
  }

  private static boolean isAbsolute(Arguments words) {
    return words.entry().name().matches("G1[23]");
  }

  /** The end point as Z and radius, in the blank's coordinates. */
  static Vec2 end(Arguments words, Vec2 start, Vec2 zero) {
    Vec2 end =
        new Vec2(
            coordinate(words, "Z", start.x(), zero.x()),
            coordinate(words, "X", start.y(), zero.y()));
    if (!words.has("angle") || words.has("X") && words.has("Z")) {
      return end;
    }
    double angle = Math.toRadians(words.number("angle"));
    Vec2 direction = new Vec2(-Math.cos(angle), Math.sin(angle));
    double rate = words.has("Z") ? direction.x() : direction.y();
    if (Math.abs(rate) < Tolerance.ANGLE) {
      throw Fault.error(
          "angle-contradicts",
          "A line at "
              + Decimals.of(words.number("angle"))
              + " degrees never reaches another "
              + (words.has("Z") ? "Z" : "X")
              + ". Give the other coordinate, or another angle.");
    }
    return start.plus(
        direction.times((words.has("Z") ? end.x() - start.x() : end.y() - start.y()) / rate));
  }

  private static double coordinate(Arguments words, String axis, double present, double zero) {
    return words.has(axis)
        ? words.number(axis) + (words.isIncremental(axis) ? present : zero)
        : present;
  }

  static Segment shape(Arguments words, Vec2 start, Vec2 zero) {
    Vec2 end = end(words, start, zero);
    if (words.entry().parameter("R").isEmpty()) {
      return new Line(start, end);
    }
    int sense = words.entry().name().endsWith("3") ? 1 : -1;
    Vec2 centre =
        new Vec2(
                words.has("centreZ") ? words.number("centreZ") : 0,
                words.has("centreX") ? words.number("centreX") : 0)
            .plus(isAbsolute(words) ? zero : start);
    double radius = words.has("radius") ? words.number("radius") : start.distanceTo(centre);
    if (Double.isNaN(start.plus(end).plus(centre).length() + radius)) {
      return new Arc(start, end, centre, Double.NaN);
    }
    if (!words.has("centreX") && !words.has("centreZ")) {
      return Arc.ofRadius(start, end, radius, sense, false)
          .orElseThrow(
              () ->
                  Fault.error(
                      "arc-radius-too-small",
                      "No arc of radius "
                          + Decimals.of(radius)
                          + " joins ends that are "
                          + Decimals.of(start.distanceTo(end))
                          + " mm apart. Correct R or the end point."));
    }
    double off =
        Math.max(
            Math.abs(end.distanceTo(centre) - radius), Math.abs(start.distanceTo(centre) - radius));
    if (off > Tolerance.CIRCLE_END || radius <= Tolerance.POINT) {
      throw Fault.error(
          "arc-end-off-circle",
          "The arc misses its circle by "
              + Decimals.of(off)
              + " mm: the centre is "
              + Decimals.of(start.distanceTo(centre))
              + " from the start and "
              + Decimals.of(end.distanceTo(centre))
              + " from the end. Correct I, K, R or the end point.");
    }
    return Arc.about(centre, start, end, sense);
  }

  /** Asks for the chamfer or rounding that a block has at its end, if any. */
  static void breakCorner(Arguments words, ToolWay way, Supplier<Stamp> stamp) {
    double size = words.has("corner") ? words.number("corner") : 0;
    if (Double.isNaN(size)) {
      way.lose(Vec3.UNKNOWN);
    } else if (size != 0) {
      way.breakCorner(new Corners.Form(size > 0, Math.abs(size), stamp.get(), List.of(Plane.ZX)));
    }
  }
}
