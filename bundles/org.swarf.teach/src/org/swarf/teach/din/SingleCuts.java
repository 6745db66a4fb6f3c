package org.swarf.teach.din;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Line;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.model.Fault;
import org.swarf.model.Limits;
import org.swarf.teach.Switch;
import org.swarf.text.Phrase;

/** Positioning, single lines and arcs, and M functions. */
record SingleCuts(Job job) implements Runnable {
  @Override
  public void run() {
    switch (job.kind()) {
      case "rapid" -> {
        job.spindles.call(job);
        if (!job.has("toX")) {
          job.need("toZ");
        }
        if (job.has("startX") || job.has("startZ")) {
          job.rapid(job.start());
        }
        job.rapid(job.point("to", Vec2.UNKNOWN));
      }
      case "tool-change" -> {
        job.add("G14" + Job.word("Q", job.number("order")));
        job.spindles.call(job);
      }
      case "m-function" -> job.add("M" + (int) job.number("function"));
      case "spindle-stop" -> job.spindles.stopAt(job);
      default -> cut(element());
    }
  }

  private Segment element() {
    if (job.kind().matches("chamfer|rounding")) {
      return edge();
    }
    Vec2 from = job.from();
    Vec2 to = job.kind().equals("line-angle") ? target(from) : job.to();
    if (from.coincides(to)) {
      throw Shape.impossible(
          Phrase.of("The contour starts where it ends. Correct one of the points."));
    }
    if (job.kind().startsWith("line")) {
      return new Line(from, to);
    }
    return Arc.ofRadius(from, to, job.number("radius"), job.kind().equals("arc-cw") ? -1 : 1, false)
        .orElseThrow(
            () ->
                Shape.impossible(
                    Phrase.of(
                        "The radius {0} is too small for points that are {1} apart. Correct R or a"
                            + " point.",
                        Decimals.of(job.number("radius")), Decimals.of(from.distanceTo(to)))));
  }

  private Vec2 target(Vec2 from) {
    if (Stream.of("toX", "toZ", "angle").filter(job::has).count() != 2) {
      throw Fault.error("cycle-field", Phrase.of("The line needs just two of X2, Z2 and A."));
    }
    if (!job.has("angle")) {
      return job.to();
    }
    Vec2 direction = Vec2.polar(1, Math.PI - Math.toRadians(job.number("angle")));
    Vec2 axis = job.has("toX") ? new Vec2(0, 1) : new Vec2(1, 0);
    double length = job.to().minus(from).dot(axis) / direction.dot(axis);
    if (!(length > 0 && length < Limits.COORDINATE)) {
      throw Shape.impossible(
          Phrase.of(
              "A line at {0} degrees never reaches {1}. Correct one of the two.",
              Decimals.of(job.number("angle")), job.label(job.has("toX") ? "toX" : "toZ")));
    }
    return from.plus(direction.times(length));
  }

  /** From the corner into the material: -Z at a front edge, and -X at an outside one. */
  private Vec2 inwards() {
    int edge = (int) Math.abs(job.number("edge"));
    return new Vec2(edge % 2 == 1 ? -1 : 1, edge <= 2 ? -1 : 1);
  }

  private Segment edge() {
    Vec2 size = job.has("radius") ? new Vec2(1, 1).times(job.number("radius")) : chamfer();
    Vec2 inZ = new Vec2(inwards().x() * size.x(), 0);
    Vec2 inX = new Vec2(0, inwards().y() * size.y());
    Vec2 onFace = job.from().plus(inX);
    Vec2 onCylinder = job.from().plus(inZ);
    Segment shape =
        job.has("radius")
            ? Arc.about(onFace.plus(inZ), onFace, onCylinder, (int) Math.signum(inZ.cross(inX)))
            : new Line(onFace, onCylinder);
    return job.number("edge") > 0 ? shape : shape.reversed();
  }

  /** Its widths in Z and X. */
  private Vec2 chamfer() {
    if (job.has("widthX") && job.has("widthZ")) {
      job.atMostOne("widthZ", "chamferAngle");
      return new Vec2(job.number("widthZ"), job.number("widthX"));
    }
    double slope = Math.tan(Math.toRadians(job.number("chamferAngle", 45)));
    return job.has("widthX")
        ? new Vec2(1 / slope, 1).times(job.number("widthX"))
        : new Vec2(1, slope).times(job.need("widthZ"));
  }

  /** The tool comes and goes parallel to the axes, on the legs that continue the element best. */
  private void cut(Segment element) {
    job.beginTurning();
    Vec2 start = job.start();
    Shape shape = Shape.of(List.of(element));
    Vec2 chord = element.end().minus(element.start());
    boolean compensated = job.is(Switch.RETURN) && !job.kind().matches("line-[xz]");
    Vec2 before = beside(element.start(), chord.times(-1), element.startDirection().times(-1));
    if (!before.coincides(start)) {
      job.rapid(before);
    }
    if (compensated) {
      int side =
          job.cycle.field("edge").isPresent()
              ? (int) Math.signum(inwards().cross(chord))
              : shape.side(job);
      job.add(side > 0 ? "G41" : "G42");
    }
    if (compensated || !before.coincides(element.start())) {
      job.cut(element.start());
    }
    shape.writeElements(job);
    if (job.is(Switch.RETURN)) {
      Vec2 after = beside(element.end(), chord, element.endDirection());
      job.add((compensated ? "G40 " : "") + "G1" + Job.at(after));
      job.rapid(start);
    }
  }

  /** Of the two corners between a point and the start point, the one that lies more ahead. */
  private Vec2 beside(Vec2 point, Vec2 chord, Vec2 direction) {
    Vec2 way = job.start().minus(point);
    Vec2 inZ = new Vec2(way.x(), 0);
    Vec2 inX = new Vec2(0, way.y());
    ToDoubleFunction<Vec2> lead =
        leg -> leg.length() < Tolerance.POINT ? 0 : leg.unit().dot(direction.plus(chord.unit()));
    return point.plus(lead.applyAsDouble(inZ) > lead.applyAsDouble(inX) ? inZ : inX);
  }
}
