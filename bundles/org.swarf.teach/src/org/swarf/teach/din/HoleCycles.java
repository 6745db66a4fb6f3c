package org.swarf.teach.din;

import org.swarf.model.Fault;
import org.swarf.teach.Switch;
import org.swarf.text.Phrase;

/** Drilling, tapping and thread milling. */
record HoleCycles(Job job) implements Runnable {
  @Override
  public void run() {
    Patterns pattern = new Patterns(job);
    boolean onAxis = !job.cycle.kind().isRadial() && job.start().y() == 0 && !pattern.isOn();
    // A tool that is not in the list is taken to be driven only where it has to be.
    if (onAxis
        && !job.kind().startsWith("thread-mill")
        && job.tool().filter(Shop.Tool::driven).isEmpty()) {
      job.spindles.turnSteadily(job, job.tool().map(Shop.Tool::diameter).orElse(Double.NaN));
      job.rapid(job.start());
      job.add(hole(" Q0"));
      return;
    }
    pattern.around(
        () -> {
          if (job.cycle.kind().isRadial() && job.is(Switch.CIRCLE)) {
            job.add("G120" + Job.word("X", 2 * job.from().y()));
          }
          pattern.write();
          job.add(hole(" Q1"));
        });
  }

  private String hole(String spindle) {
    boolean radial = job.cycle.kind().isRadial();
    double depth = job.from().distanceTo(job.to());
    if (job.to().minus(job.from()).dot(job.to().minus(job.start())) <= 0) {
      throw Fault.error(
          "no-depth",
          Phrase.of(
              "The hole does not lead away from the start point. Correct its start or its end."));
    }
    if (job.kind().startsWith("thread-mill")) {
      return "G799"
          + Job.word("Z", job.from().x())
          + Job.word("K", depth)
          + job.words("I:threadDiameter R:approachRadius F:pitch J:hand H:direction");
    }
    String place =
        job.words(radial ? "X:toX" : "Z:toZ")
            + (job.has("fromX") || job.has("fromZ") ? Job.word("K", depth) : "");
    if (job.kind().startsWith("tap")) {
      return "G36"
          + place
          + job.words("F:pitch B:runIn S:returnSpeed J:pullOut")
          + spindle
          + (radial ? " H1" : "");
    }
    return (job.kind().startsWith("deep") ? "G74" : "G71")
        + place
        + job.words(
            "P:peck I:reduction J:leastPeck B:retraction A:slowLength E:dwell V:slow D:return");
  }
}
