package org.swarf.teach.din;

import org.swarf.geometry.Box;
import org.swarf.geometry.Decimals;
import org.swarf.text.Phrase;

/** The blank and its clamping. */
record BlankCycles(Job job) implements Runnable {
  @Override
  public void run() {
    if (job.kind().equals("blank-bar")) {
      job.add("G20" + job.words("X:diameter Z:length K:face I:bore B:clamped J:clamping"));
      return;
    }
    Shape shape = Shape.named(job);
    Box bounds = shape.outline().bounds();
    double rear = bounds.min().x();
    if (rear >= 0) {
      throw Shape.impossible(
          Phrase.of(
              "The blank must reach behind Z0, and its contour ends at Z{0}. Shift it.",
              Decimals.of(rear)));
    }
    job.add(
        "G21"
            + Job.word("X", job.number("chuckX", 2 * bounds.max().y()))
            + Job.word("Z", -rear)
            + Job.word("B", Math.max(0, job.number("chuckZ", rear) + job.number("clamped") - rear))
            + job.words("J:clamping"));
    shape.write(job);
  }
}
