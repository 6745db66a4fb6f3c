package org.swarf.teach.din;

import java.util.List;
import org.swarf.model.Fault;
import org.swarf.teach.Switch;
import org.swarf.text.Phrase;

/** The block that repeats the next drilling or milling function, and the way back from it. */
record Patterns(Job job) {
  boolean isOn() {
    return job.is(Switch.LINE) || job.is(Switch.CIRCLE);
  }

  /** Runs a driven tool's cycle, once or at each place. */
  void around(Runnable cycle) {
    job.spindles.drive(job);
    cycle.run();
    if (isOn()) {
      job.rapid(job.start());
    }
    job.spindles.stopDriving(job);
  }

  /** The tool crosses from place to place at the level of the start point. */
  void write() {
    if (!isOn()) {
      return;
    }
    String count = Job.word("Q", job.number("places"));
    String circle =
        Job.word("K", job.number("circle", job.number("startX")))
            + job.words("A:firstAngle WI:angleStep");
    if (job.cycle.kind().isRadial()) {
      String place =
          job.words("Z:patternZ")
              + Job.word("C", job.number("patternAngle", job.spindles.angle()))
              + job.words("X:startX");
      job.add(
          job.is(Switch.LINE)
              ? "G744" + place + job.words("ZE:lastZ WI:angleStep") + count
              : "G746" + place + circle + count);
    } else if (job.is(Switch.LINE)) {
      job.add("G743" + onFace(job.number("startX")) + job.words("Z:startZ") + row() + count);
    } else {
      job.add("G745" + onFace(0) + job.words("Z:startZ") + circle + count);
    }
  }

  private String onFace(double diameter) {
    for (String role : List.of("patternX", "patternY")) {
      job.atMostOne(role, "patternDiameter");
      job.atMostOne(role, "patternAngle");
    }
    return job.has("patternX") || job.has("patternY")
        ? Job.word("XK", job.number("patternX", 0)) + Job.word("YK", job.number("patternY", 0))
        : Job.word("X", job.number("patternDiameter", diameter))
            + Job.word("C", job.number("patternAngle", job.spindles.angle()));
  }

  private String row() {
    job.atMostOne("lastX", "stepX");
    job.atMostOne("lastY", "stepY");
    String words = job.words("I:lastX J:lastY II:stepX JI:stepY");
    if (words.isEmpty() && job.number("places") > 1) {
      throw Fault.error(
          "cycle-field",
          Phrase.of("The places have no distance between them. Enter I and J, or Ii and Ji."));
    }
    return words;
  }
}
