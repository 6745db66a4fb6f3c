package org.swarf.teach.din;

import org.swarf.geometry.Vec2;
import org.swarf.model.Fault;
import org.swarf.teach.Cycle;
import org.swarf.teach.Group;
import org.swarf.teach.Switch;
import org.swarf.text.Phrase;

/** Roughing and finishing, along Z or along X. */
record TurningCycles(Job job) implements Runnable {
  @Override
  public void run() {
    if (job.number("infeed") == 0) {
      throw Fault.error(
          "no-infeed", Phrase.of("The infeed P is 0. Enter how deep a pass may cut."));
    }
    if (isLinked()) {
      link();
      return;
    }
    job.beginTurning();
    if (job.kind().startsWith("turn") && !job.is(Switch.EXPANDED)) {
      rectangle();
      return;
    }
    Shape shape =
        job.kind().startsWith("icp")
            ? Shape.named(job)
            : job.kind().startsWith("plunge") ? Shape.valley(job) : Shape.shoulder(job);
    if (job.is(Switch.FINISHING)) {
      finish(shape);
    } else {
      rough(shape);
    }
  }

  /** Whether it goes on where the cycle before has left the same tool on the contour. */
  private boolean isLinked() {
    return job.kind().startsWith("turn")
        && stays(job.cycle)
        && job.start().distanceTo(job.from()) <= job.shop.clearance(false)
        && job.before()
            .filter(TurningCycles::stays)
            .filter(one -> one.value("tool") == job.number("tool"))
            .isPresent();
  }

  /** Expanded and ICP cycles stay on the contour, so that the next can go on from there. */
  private static boolean stays(Cycle cycle) {
    return cycle.kind().group() == Group.TURNING
        ? cycle.is(Switch.FINISHING)
            && (cycle.is(Switch.EXPANDED) || cycle.kind().surface().isPresent())
        : cycle.kind().name().matches("undercut-\\d.*") && !cycle.is(Switch.RETURN);
  }

  /** G89 would lift off first. A shoulder has no hollow, so plain compensation can cut it. */
  private void link() {
    Shape shape = Shape.shoulder(job);
    job.spindles.turn(job);
    job.add(side(shape) > 0 ? "G41" : "G42");
    job.cut(shape.start());
    shape.writeElements(job);
    job.add("G40");
  }

  private void rectangle() {
    boolean across = job.cycle.kind().isAcross();
    if (!job.is(Switch.FINISHING)) {
      job.add(
          (across ? "G82" : "G81")
              + Job.at(job.to())
              + job.words(across ? "K:infeed" : "I:infeed")
              + " V1");
      return;
    }
    // Along the axes the theoretical tip needs no compensation.
    job.rapid(job.from());
    job.cut(job.to());
    job.cut(job.start().plus(job.to().minus(job.from())));
    job.rapid(job.start());
  }

  private void rough(Shape shape) {
    boolean across = job.cycle.kind().isAcross();
    String words =
        Job.word("P", Math.abs(job.number("infeed"))) + job.words("I:oversizeX K:oversizeZ");
    if (job.kind().startsWith("icp-parallel")) {
      job.add("G836" + words + job.words("J:skin") + (across ? " Q1" : " Q0"));
    } else {
      job.add(
          (across ? "G82" : "G81")
              + (job.kind().startsWith("turn") ? "8" : "9")
              + words
              + (job.number("infeed") > 0 ? " H0" : " H2"));
    }
    shape.write(job);
  }

  private void finish(Shape shape) {
    int side = side(shape);
    job.add(stays(job.cycle) ? "G89 K0" : "G89", side > 0 ? "G41" : "G42");
    Oversized.of(job, shape, side).write(job);
    job.add("G40");
  }

  private int side(Shape shape) {
    if (job.kind().startsWith("icp")) {
      return shape.side(job);
    }
    Vec2 way = job.to().minus(job.from());
    Vec2 outside = job.start().minus(job.from());
    Vec2 up =
        job.kind().startsWith("plunge")
            ? Shape.towards(Shape.depthAxis(job), way.times(-1))
            : Shape.up(job);
    return Shape.towards(Shape.floorAxis(job), way, outside.times(-1)).cross(up) > 0 ? 1 : -1;
  }
}
