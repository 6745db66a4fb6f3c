package org.swarf.teach.din;

import org.swarf.geometry.Vec2;
import org.swarf.teach.Switch;

/** The undercuts, and parting. */
record UndercutCycles(Job job) implements Runnable {
  @Override
  public void run() {
    job.beginTurning();
    Vec2 corner = job.from();
    switch (job.kind()) {
      case "parting" ->
          job.add("G859" + Job.at(corner) + job.words("I:slowFrom XE:bore E:slowFeed B:edgeForm"));
      case "undercut-h" -> job.add("G857" + Job.at(corner) + job.words("K:width R:radius W:ramp"));
      case "undercut-k" -> formK(corner);
      case "undercut-u" -> {
        job.add("G856" + job.words("I:undercutDiameter K:width B:edgeForm"));
        job.rapid(corner);
        if (job.has("toX")) {
          job.cut(job.to());
        }
        job.add("G80");
      }
      case "undercut-76" ->
          withCylinder("G853" + job.words("FP:pitch I:undercutDiameter P:firstCut"));
      default ->
          withCylinder(
              (job.kind().endsWith("e") ? "G851" : "G852")
                  + job.words("I:undercutDepth U:grinding P:faceDepth A:faceAngle"));
    }
  }

  /** G858 would compensate the nose, which the teach-in cycle does not. */
  private void formK(Vec2 corner) {
    Vec2 away = job.start().minus(corner);
    Vec2 out = Shape.towards(new Vec2(1, 0), away).plus(Shape.towards(new Vec2(0, 1), away));
    Vec2 above = corner.plus(out.times(job.shop.clearance(out.y() < 0)));
    job.rapid(above);
    job.cut(corner.minus(out.times(job.number("undercutDepth"))));
    job.rapid(above);
    job.rapid(job.start());
  }

  private void withCylinder(String function) {
    job.add(
        function
            + job.words(
                "K:width W:ramp R:radius B:leadIn RB:leadInRadius WB:leadInAngle E:slowFeed")
            + (job.is(Switch.RETURN) ? " H0" : " H1"));
    job.rapid(job.from());
    job.cut(new Vec2(job.to().x(), job.from().y()));
    job.cut(job.to());
    job.add("G80");
  }
}
