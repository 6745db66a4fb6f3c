package org.swarf.teach.din;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.contour.CornerForm;
import org.swarf.contour.area.Chains;
import org.swarf.contour.drawing.ContourFile;
import org.swarf.contour.drawing.Drawing;
import org.swarf.contour.drawing.Outline;
import org.swarf.contour.drawing.Part;
import org.swarf.contour.drawing.Surface;
import org.swarf.contour.drawing.Transforms;
import org.swarf.contour.text.DinWriter;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.GeometryException;
import org.swarf.geometry.Line;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.model.Excerpt;
import org.swarf.model.Fault;
import org.swarf.text.Phrase;

/** A cycle's contour, from its fields or from an ICP file. */
record Shape(Outline outline) {
  private static final Vec2 Z = new Vec2(1, 0);
  private static final Vec2 X = new Vec2(0, 1);

  /** The axis that a cycle's floor runs along. */
  static Vec2 floorAxis(Job job) {
    return job.cycle.kind().isAcross() ? X : Z;
  }

  static Vec2 depthAxis(Job job) {
    return job.cycle.kind().isAcross() ? Z : X;
  }

  /** An axis, pointing as the first of some ways does that has a length along it. */
  static Vec2 towards(Vec2 axis, Vec2... ways) {
    return Stream.of(ways)
        .filter(way -> Math.abs(way.dot(axis)) > Tolerance.POINT)
        .findFirst()
        .map(way -> axis.times(Math.signum(way.dot(axis))))
        .orElseThrow(
            () ->
                impossible(
                    Phrase.of(
                        "The points have the same {0}, so they give no direction. Correct one.",
                        axis.equals(Z) ? "Z" : "X")));
  }

  static Fault impossible(String message) {
    return Fault.error("contour-impossible", message);
  }

  private static double tangent(Job job, String role) {
    return Math.tan(Math.toRadians(job.number(role)));
  }

  /** From the floor of a shoulder to the air. On a floor without a wall, the tool tells. */
  static Vec2 up(Job job) {
    return towards(
        depthAxis(job),
        job.to().minus(job.from()),
        job.tool().map(tool -> tool.towards().times(-1)).orElse(Vec2.ZERO),
        job.start().minus(job.from()));
  }

  /** A floor from the contour's start and a wall up to its end, each with its slope. */
  static Shape shoulder(Job job) {
    Vec2 from = job.from();
    Vec2 way = job.to().minus(from);
    Vec2 along = towards(floorAxis(job), way, from.minus(job.start()));
    Vec2 up = up(job);
    double rise = tangent(job, "startAngle");
    double lean = tangent(job, "endAngle");
    double floor = way.dot(along) - way.dot(up) * lean;
    double wall = way.dot(up) - way.dot(along) * rise;
    List<Vec2> points = new ArrayList<>(List.of(from, job.to()));
    if (Math.abs(floor) > Tolerance.DIMENSION && Math.abs(wall) > Tolerance.DIMENSION) {
      double share = 1 - rise * lean;
      if (!(floor * share > 0 && wall * share > 0)) {
        throw impossible(
            Phrase.of(
                "The slopes of {0} and {1} degrees do not meet between the start and the end of"
                    + " the contour. Correct A, W or a point.",
                Decimals.of(job.number("startAngle")), Decimals.of(job.number("endAngle"))));
      }
      points.add(1, from.plus(along.plus(up.times(rise)).times(floor / share)));
    }
    return through(job, points, up, along);
  }

  /** A flank down from the contour's start, a floor, and a flank up to the level of the start. */
  static Shape valley(Job job) {
    Vec2 from = job.from();
    Vec2 way = job.to().minus(from);
    Vec2 along = towards(floorAxis(job), way);
    Vec2 down = towards(depthAxis(job), way);
    double depth = way.dot(down);
    double first = depth * tangent(job, "startAngle");
    double second = way.dot(along) - depth * tangent(job, "endAngle");
    if (second < first - Tolerance.DIMENSION) {
      throw impossible(
          Phrase.of(
              "The flanks meet above the floor: they need a width of {0}, and there is {1}."
                  + " Correct A, W or a point.",
              Decimals.of(first + way.dot(along) - second), Decimals.of(way.dot(along))));
    }
    Vec2 floor = from.plus(down.times(depth));
    List<Vec2> points =
        new ArrayList<>(
            List.of(from, floor.plus(along.times(first)), from.plus(along.times(way.dot(along)))));
    if (second > first + Tolerance.DIMENSION) {
      points.add(2, floor.plus(along.times(second)));
    }
    return through(job, points, along, along);
  }

  /** The first and the last corner are those with lines that arrive and leave in two directions. */
  private static Shape through(Job job, List<Vec2> points, Vec2 arriving, Vec2 leaving) {
    if (points.get(0).coincides(points.get(1))) {
      throw impossible(Phrase.of("The contour starts where it ends. Correct one of the points."));
    }
    int last = points.size() - 1;
    Drawing drawing =
        Drawing.of(
            Surface.TURNING,
            List.of(
                IntStream.range(0, last)
                    .<Segment>mapToObj(i -> new Line(points.get(i), points.get(i + 1)))
                    .toList()));
    IntFunction<String> roles = i -> i == 0 ? "startForm" : i == last ? "endForm" : "rounding";
    for (int i = 0; i <= last; i++) {
      double size = job.number(roles.apply(i), 0);
      Part.Form form = Part.Form.of(CornerForm.of(size));
      Part.Form placed =
          i % last == 0
              ? form.withNeighbour(Math.toDegrees((i == 0 ? arriving : leaving).angle()))
              : form;
      drawing = size == 0 ? drawing : drawing.with(i, part -> part.withForm(placed));
    }
    Outline outline = Outline.of(drawing);
    if (!outline.faults().isEmpty()) {
      Map.Entry<Integer, String> fault = outline.faults().entrySet().iterator().next();
      throw impossible(job.label(roles.apply(fault.getKey())) + ": " + fault.getValue());
    }
    return new Shape(outline);
  }

  static Shape of(List<Segment> chain) {
    return new Shape(Outline.of(Drawing.of(Surface.TURNING, List.of(chain))));
  }

  /** The contour that the cycle names. */
  static Shape named(Job job) {
    String given = job.cycle.name().strip();
    String name = given.matches("(?i).*\\.icp") ? given : given + ".icp";
    Path file =
        job.shop
            .file(name)
            .orElseThrow(
                () ->
                    Fault.error(
                        "contour-not-found",
                        Phrase.of(
                            "There is no contour {0} beside the program. Draw it, or correct N.",
                            Excerpt.of(name))));
    try {
      Drawing read = ContourFile.read(file);
      Surface wanted = job.cycle.kind().surface().orElseThrow();
      if (read.surface() != wanted) {
        throw new GeometryException(
            Phrase.of(
                "Its kind is \"{0}\", and the cycle needs \"{1}\".",
                read.surface().title(), wanted.title()));
      }
      // Words that a contour has kept from a program mean nothing in a cycle.
      Outline outline =
          Outline.finished(
              read.with(read.parts().stream().map(part -> part.withText("", "")).toList()));
      if (outline.chains().size() != 1) {
        throw new GeometryException(Phrase.of("It must be one unbroken chain of elements."));
      }
      return new Shape(outline);
    } catch (IOException | GeometryException e) {
      throw impossible(
          Phrase.of("The contour {0} cannot be used. {1}", Excerpt.of(name), e.getMessage()));
    }
  }

  List<Segment> segments() {
    return outline.pieces().stream().map(Outline.Piece::shape).toList();
  }

  Vec2 start() {
    return Chains.start(segments());
  }

  Shape shifted(Vec2 by) {
    return by.length() == 0 ? this : new Shape(Outline.of(Transforms.shift(outline.drawing(), by)));
  }

  /**
   * +1 if the tool works on the left of the contour, else -1. Its tip tells, or else the start
   * point.
   */
  int side(Job job) {
    Vec2 chord = Chains.end(segments()).minus(start());
    double byTool = job.tool().map(tool -> tool.towards().cross(chord)).orElse(0.0);
    double byStart =
        segments().stream()
            .mapToDouble(one -> one.end().minus(one.start()).cross(job.start().minus(one.start())))
            .sum();
    return (Math.abs(byTool) > chord.length() / 2 || Math.abs(byStart) < Tolerance.POINT
                ? byTool
                : byStart)
            > 0
        ? 1
        : -1;
  }

  /** Writes it from its start point up to G80. Elements may have their own feed. */
  void write(Job job) {
    DinWriter writer = writer(job);
    job.add(writer.start(writer.chains().get(0).get(0).shape().start()));
    writeElements(job);
    job.add("G80");
  }

  void writeElements(Job job) {
    DinWriter writer = writer(job);
    writer.chain(writer.chains().get(0));
    writer.blocks().forEach(job::add);
  }

  private DinWriter writer(Job job) {
    return new DinWriter(
        outline,
        job.cycle.field("feed").isPresent() ? Spindles.feed(job) : Double.NaN,
        outline.drawing().surface() == Surface.TURNING ? "G95" : "G195",
        "B");
  }
}
