package org.swarf.teach.din;

import java.util.stream.Stream;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Line;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.model.Fault;
import org.swarf.model.Severity;
import org.swarf.teach.Switch;
import org.swarf.text.Phrase;

/** Straight and tapered threads, new or recut. */
record ThreadCycles(Job job) implements Runnable {
  /** The depth that has the control calculate it. */
  private static final double CALCULATED = 999;

  /** The calculated depths, as shares of the pitch. */
  private static final double OUTSIDE_DEPTH = 0.6134;

  private static final double INSIDE_DEPTH = 0.5413;

  @Override
  public void run() {
    boolean straight = job.kind().equals("thread");
    Line crest = straight ? new Line(job.start(), job.to()) : cone();
    Vec2 along = Shape.towards(new Vec2(1, 0), crest.end().minus(crest.start()));
    Vec2 begin = job.is(Switch.RECUT) ? inStep(crest, along.x()) : crest.start();
    job.spindles.turnSteadily(job, 2 * crest.start().y());
    job.rapid(job.start());
    boolean backs = job.is(Switch.RECUT) && begin.minus(job.start()).dot(along) < -Tolerance.POINT;
    if (backs) {
      job.rapid(new Vec2(begin.x(), job.start().y()));
    }
    job.add(
        (straight
                ? (job.is(Switch.EXPANDED) ? "G351" : "G350") + Job.word("Z", crest.end().x())
                : (job.kind().endsWith("api") ? "G352" : "G353")
                    + Job.at(crest.end())
                    + Job.word("XS", 2 * begin.y())
                    + Job.word("ZS", begin.x()))
            + job.words("F:pitch")
            + depths()
            + job.words("A:infeedAngle D:starts WE:fadeAngle J:leastInfeed E:pitchChange"));
    if (backs) {
      job.rapid(job.start());
    }
  }

  private String depths() {
    boolean inside = job.is(Switch.INSIDE);
    double depth =
        job.number(
            "depth",
            job.is(Switch.LAST_CUT)
                ? job.number("pitch") * (inside ? INSIDE_DEPTH : OUTSIDE_DEPTH)
                : CALCULATED);
    return Job.word("U", inside ? depth : -depth)
        + Job.word("I", job.is(Switch.LAST_CUT) ? depth : job.number("infeed"));
  }

  private Line cone() {
    if (Stream.of("fromX", "toX", "taper").filter(job::has).count() != 2) {
      throw Fault.error("cycle-field", Phrase.of("The taper needs just two of X1, X2 and W."));
    }
    double length = Math.abs(job.number("toZ") - job.number("fromZ"));
    double rise = length * Math.tan(Math.toRadians(job.number("taper")));
    return new Line(
        job.point("from", new Vec2(0, job.number("toX") / 2 - rise)),
        job.point("to", new Vec2(0, job.number("fromX") / 2 + rise)));
  }

  /**
   * The DIN functions begin each cut at the spindle angle 0. So the start moves back, by less than
   * a pitch, to where the measured groove is at that angle.
   */
  private Vec2 inStep(Line crest, double way) {
    double pitch = job.number("pitch");
    double turns = job.number("measuredAngle") / 360 * (Spindles.rotation(job) == 3 ? 1 : -1);
    double ahead = (job.number("measuredZ") - crest.start().x()) * way / pitch - turns;
    double back = pitch * (Math.ceil(ahead - Tolerance.ZERO) - ahead);
    job.note(
        Severity.WARNING,
        "recut-assumed",
        Phrase.of(
            "The thread starts {0} mm earlier, to meet the measured groove. The lag of the slide"
                + " is not known, so try the first cut in the air.",
            Decimals.of(back)));
    return crest.pointAt(-back / Math.abs(crest.startDirection().x()));
  }
}
