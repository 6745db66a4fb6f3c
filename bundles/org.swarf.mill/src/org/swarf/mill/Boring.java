package org.swarf.mill;

import org.swarf.engine.Feed;
import org.swarf.geometry.Vec2;
import org.swarf.model.Fault;
import org.swarf.text.Phrase;

/** The cycles for a boring bar, whose one edge can leave the wall once the spindle has stopped. */
final class Boring {
  private static final double DISENGAGEMENT = 0.2;

  /** The stock needs some body to follow, however little room the bar has. */
  private static final double THINNEST_BAR = 0.5;

  private Boring() {}

  /** Cycle 202. */
  static void bore(CycleCall cycle) {
    Heights.of(cycle)
        .ifPresent(
            heights -> {
              Vec2 aside = direction(cycle).times(DISENGAGEMENT);
              Vec2 centre = aside.length() == 0 ? cycle.mill.cycleWay.at() : cycle.here();
              Feed out = cycle.feed("retractFeed", "plungeFeed");
              cycle.rapidTo(heights.above());
              cycle.feedTo(heights.bottom(), cycle.feed("plungeFeed"));
              cycle.dwell(cycle.get("dwellAtDepth"));
              narrow(cycle, 2 * DISENGAGEMENT);
              stopped(
                  cycle,
                  () -> {
                    cycle.moveTo(centre.plus(aside), out);
                    cycle.feedTo(heights.above(), out);
                    cycle.rapidTo(heights.safe());
                    cycle.moveTo(centre, Feed.RAPID);
                  });
              remount(cycle);
            });
  }

  /** Cycle 204. The tool's length is that of the bar's end, which leads the edge. */
  static void backBore(CycleCall cycle) {
    double counterbore = cycle.get("counterbore");
    if (counterbore == 0) {
      cycle.warn(
          "zero-depth",
          Phrase.of(
              "{0} is 0, so the control does not run the cycle. Give a positive depth.",
              cycle.name("counterbore")));
      return;
    }
    double edgeAtUnderside = cycle.get("thickness") + cycle.get("edgeHeight");
    Heights heights =
        new Heights(
            cycle.get("surface"),
            edgeAtUnderside - Math.abs(counterbore),
            -Math.signum(counterbore),
            cycle.get("clearance"),
            cycle.get("secondClearance"));
    double beyond = heights.at(edgeAtUnderside + heights.clearance());
    Vec2 centre = cycle.here();
    Vec2 aside = centre.plus(direction(cycle).times(cycle.get("eccentricity")));
    Feed positioning = cycle.feed("positioningFeed");
    Feed sinking = cycle.feed("sinkingFeed");
    double dwell = cycle.get("dwellAtDepth");
    cycle.mill.run.warnOnce(
        "",
        cycle.mill.place(),
        "counterbore-not-shown",
        Phrase.of(
            "Swarf shows the moves of {0}, but its stock keeps the material of the"
                + " counterbore. Check that by the drawing.",
            cycle.label()));
    cycle.rapidTo(heights.above());
    narrow(cycle, 2 * cycle.get("eccentricity"));
    stopped(
        cycle,
        () -> {
          cycle.moveTo(aside, positioning);
          cycle.feedTo(beyond, positioning);
          cycle.moveTo(centre, positioning);
        });
    cycle.feedTo(heights.bottom(), sinking);
    cycle.dwell(dwell);
    cycle.feedTo(beyond, positioning);
    stopped(
        cycle,
        () -> {
          cycle.moveTo(aside, positioning);
          cycle.feedTo(heights.above(), positioning);
          cycle.rapidTo(heights.safe());
          cycle.moveTo(centre, Feed.RAPID);
        });
    remount(cycle);
  }

  private static Vec2 direction(CycleCall cycle) {
    String choice = cycle.choice("disengage");
    return new Vec2(choice.endsWith("first") ? 1 : 0, choice.endsWith("second") ? 1 : 0)
        .times(choice.startsWith("-") ? -1 : 1);
  }

  private static void stopped(CycleCall cycle, Runnable moves) {
    if (cycle.mill.settings.number("mp7442") == 0) {
      throw Fault.error(
          "no-orientation",
          Phrase.of(
              "The cycle has to orient the spindle, which MP7442 switches off. Use another"
                  + " cycle."));
    }
    Feeds spindle = cycle.mill.feeds;
    int state = spindle.spindleState();
    boolean wasOn = spindle.isSpindleOn();
    spindle.stopSpindle();
    moves.run();
    if (wasOn) {
      spindle.startSpindle(state == 0);
    }
  }

  /** The bar is thinner than the circle of its edge, and would else seem to hit the wall. */
  private static void narrow(CycleCall cycle, double by) {
    double radius = cycle.mill.tooling.radius() > 0 ? cycle.mill.tooling.radius() : THINNEST_BAR;
    cycle.mill.way.catchUp();
    cycle.mill.tooling.narrow(Math.max(Math.min(THINNEST_BAR, radius / 2), radius - by));
  }

  private static void remount(CycleCall cycle) {
    cycle.mill.way.catchUp();
    cycle.mill.tooling.remount();
  }
}
