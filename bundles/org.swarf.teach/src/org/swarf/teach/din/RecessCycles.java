package org.swarf.teach.din;

import java.util.Optional;
import java.util.stream.Stream;
import org.swarf.contour.area.Chains;
import org.swarf.geometry.Line;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.model.Fault;
import org.swarf.teach.Switch;
import org.swarf.text.Phrase;

/** Recessing and recess turning, once or in a row. */
record RecessCycles(Job job) implements Runnable {
  @Override
  public void run() {
    job.beginTurning();
    Optional<Shape> shape =
        job.kind().startsWith("icp")
            ? Optional.of(named())
            : job.is(Switch.EXPANDED) ? Optional.of(Shape.valley(job)) : Optional.empty();
    Vec2 inside =
        shape
            .map(Shape::segments)
            .map(chain -> Chains.pointAt(chain, Chains.length(chain) / 2))
            .orElse(job.to());
    Vec2 out = Shape.towards(Shape.depthAxis(job), job.start().minus(inside));
    Vec2 spacing = new Vec2(job.number("spacingZ", 0), job.number("spacingX", 0));
    int count = (int) job.number("count", 1);
    if (count > 1 && spacing.length() == 0) {
      throw Fault.error(
          "cycle-field",
          Phrase.of("The {0} recesses have no distance between them. Enter DX or DZ.", count));
    }
    Vec2 at = job.start();
    for (int i = 0; i < count; i++) {
      Vec2 shift = spacing.times(i);
      job.rapidAround(at, job.start().plus(shift), out);
      at = job.start().plus(shift);
      job.add(
          function(shape.isPresent())
              + (shape.isPresent() ? "" : Job.at(job.to().plus(shift)))
              + words());
      shape.ifPresent(one -> one.shifted(shift).write(job));
    }
    job.rapidAround(at, job.start(), out);
  }

  private boolean turns() {
    return job.kind().contains("turn");
  }

  private Shape named() {
    Shape shape = Shape.named(job);
    if (job.is(Switch.FINISHING) && !turns()) {
      Vec2 chord = Chains.end(shape.segments()).minus(shape.start());
      Vec2 middle = Chains.pointAt(shape.segments(), Chains.length(shape.segments()) / 2);
      Vec2 out = Shape.towards(Shape.depthAxis(job), job.start().minus(middle));
      return Oversized.of(job, shape, chord.cross(out) > 0 ? 1 : -1);
    }
    if (!job.has("fromX") && !job.has("fromZ")) {
      return shape;
    }
    // A rising contour is closed by a flank down from where the blank begins.
    job.need("fromX");
    job.need("fromZ");
    Vec2 depth = Shape.depthAxis(job);
    Vec2 foot = job.from().plus(depth.times(shape.start().minus(job.from()).dot(depth)));
    return Shape.of(
        Stream.concat(
                Stream.of(new Line(job.from(), foot), new Line(foot, shape.start()))
                    .filter(line -> line.length() > Tolerance.POINT),
                shape.segments().stream())
            .toList());
  }

  /** The numbers of the axial functions are those of the radial ones, less 1 or plus 10. */
  private String function(boolean contour) {
    boolean axial = job.cycle.kind().isAcross();
    return "G"
        + (turns()
            ? (contour ? 815 : 811) + (axial ? 10 : 0)
            : (contour ? 862 : 866) + (job.is(Switch.FINISHING) ? 2 : 0) - (axial ? 1 : 0));
  }

  private String words() {
    if (turns()) {
      return job.words(
              "P:infeed I:oversizeX K:oversizeZ U:turning B:offset O:plungeFeed R:depthCorrection")
          + (job.is(Switch.FINISHING) ? " Q2" : " Q1");
    }
    return job.is(Switch.FINISHING)
        ? ""
        : job.words("P:step I:oversizeX K:oversizeZ E:dwell") + " Q0";
  }
}
