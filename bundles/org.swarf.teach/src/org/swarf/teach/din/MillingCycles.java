package org.swarf.teach.din;

import org.swarf.geometry.Vec2;
import org.swarf.model.Fault;
import org.swarf.text.Phrase;

/** Slots, figures and contours on the face and on the lateral surface. */
record MillingCycles(Job job) implements Runnable {
  private static final String CUTS = "P:infeed F:plungeFeed E:arcFeed H:direction O:stage";

  @Override
  public void run() {
    if (job.kind().equals("c-position")) {
      job.spindles.call(job);
      job.spindles.position(job);
      if (job.has("toX") || job.has("toZ")) {
        job.rapid(job.to());
      }
      return;
    }
    new Patterns(job)
        .around(
            switch (job.kind().replaceFirst("-(axial|radial)", "")) {
              case "slot" -> this::slot;
              case "figure" -> this::figure;
              case "icp-mill" -> this::contour;
              case "flats" -> this::flats;
              default -> this::helix;
            });
  }

  private boolean isRadial() {
    return job.cycle.kind().isRadial();
  }

  private void unrollOn(double diameter) {
    if (isRadial()) {
      job.add("G120" + Job.word("X", diameter));
    }
  }

  private void slot() {
    Patterns pattern = new Patterns(job);
    job.atMostOne("slotEnd", "length");
    job.atMostOne("slotAngle", "length");
    String way =
        job.has("slotEnd") || job.has("slotAngle")
            ? Job.word(
                    isRadial() ? "Z" : "X",
                    job.number("slotEnd", job.number(isRadial() ? "startZ" : "startX")))
                + Job.word("C", job.number("slotAngle", job.spindles.angle()))
            : Job.word("K", job.need("length")) + job.words("A:slope");
    unrollOn(2 * job.from().y());
    pattern.write();
    job.add(
        (isRadial() ? "G792" : "G791")
            + way
            + job.words(isRadial() ? "X:toX" : "Z:toZ")
            + (job.has("fromX") || job.has("fromZ") ? Job.word("J", depth()) : "")
            + job.words("P:infeed F:plungeFeed"));
  }

  private double depth() {
    if (job.to().minus(job.from()).dot(job.to().minus(job.start())) <= 0) {
      throw Fault.error(
          "no-depth",
          Phrase.of("The floor does not lie below the top edge. Correct one of the two."));
    }
    return job.from().distanceTo(job.to());
  }

  private String levels() {
    return isRadial()
        ? Job.word("X", 2 * job.from().y()) + job.words("XE:toX I:floorOversize K:wall")
        : Job.word("Z", job.from().x()) + job.words("ZE:toZ I:wall K:floorOversize");
  }

  private void call() {
    job.add(
        (isRadial() ? "G794" : "G793")
            + levels()
            + job.words(CUTS + " U:overlap R:approach Q:location"));
  }

  private void figure() {
    unrollOn(2 * job.from().y());
    call();
    job.add(shape(false), "G80");
  }

  /** Of a polygon, B is the width across its flats where the cycle mills those. */
  private String shape(boolean acrossFlats) {
    String family = isRadial() ? "G31" : "G30";
    String centre =
        Job.word(isRadial() ? "Z" : "X", job.number("centre"))
            + Job.word("C", job.number("centreAngle", job.spindles.angle()));
    int sides = (int) job.number("sides");
    String rest = job.words("A:slope R:corners");
    if (sides == 0) {
      return family + 4 + centre + Job.word("R", job.need("corners"));
    }
    if (sides < 3) {
      throw Fault.error(
          "cycle-field",
          acrossFlats
              ? Phrase.of("One or two flats lie about the turning axis. Empty X1.")
              : Phrase.of(
                  "A figure cannot have {0} sides. Enter 0 for a circle, or 3 and more.", sides));
    }
    if (sides == 4) {
      double length = acrossFlats && !job.has("length") ? job.need("breadth") : job.need("length");
      return family
          + 5
          + centre
          + Job.word("K", length)
          + Job.word("B", job.number("breadth", length))
          + rest;
    }
    job.atMostOne("length", "breadth");
    return family
        + 7
        + centre
        + " Q"
        + sides
        + Job.word(
            "K", acrossFlats && job.has("breadth") ? -job.number("breadth") : job.need("length"))
        + rest;
  }

  private void contour() {
    Shape shape = Shape.named(job);
    double turn = job.number("turn", 0);
    if (turn != 0) {
      job.add("G152" + Job.word("C", turn));
    }
    unrollOn(shape.outline().drawing().diameter());
    new Patterns(job).write();
    call();
    shape.write(job);
    if (turn != 0) {
      job.add("G152 C0");
    }
  }

  private void flats() {
    String function =
        "G797" + job.words("X:limit") + levels() + job.words(CUTS + " U:overlap J:ways");
    boolean oblong = job.number("sides") == 4 && job.has("length") && job.has("breadth");
    if (job.number("sides") == 0 || oblong || job.number("centre") != 0) {
      job.add(function + " Q0", shape(true), "G80");
      return;
    }
    job.atMostOne("length", "breadth");
    job.add(
        function
            + (job.has("length") ? job.words("V:length") : Job.word("B", job.need("breadth")))
            + job.words("Q:sides R:corners A:slope"));
  }

  private void helix() {
    Vec2 out = new Vec2(0, 1);
    job.rapidAround(job.start(), job.from(), out);
    job.add(
        "G798"
            + job.words("Z:toZ")
            + Job.word("C", job.number("helixAngle"))
            + job.words("F:lead P:runIn K:runOut U:depth I:infeed E:shrinking"));
    job.rapidAround(job.from(), job.start(), out);
  }
}
