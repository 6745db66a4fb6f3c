package org.swarf.mill;

import org.swarf.catalog.Arguments;
import org.swarf.engine.Feed;
import org.swarf.geometry.Decimals;
import org.swarf.model.Severity;
import org.swarf.text.Phrase;

/** The spindle and the modal feed. */
final class Feeds {
  /** In an inch program a feed counts tenths of an inch a minute. */
  private static final double INCH_FEED = 2.54;

  /**
   * A feed as written.
   *
   * @param mode empty for F with a number, else MAX, AUTO, FU, FZ, FT or FMAXT
   */
  record Given(String mode, double value) {
    static final Given MAX = new Given("MAX", 0);

    /** The feed word of a block, or null. */
    static Given in(Arguments words, String role) {
      if (!words.has(role)) {
        return null;
      }
      if (!words.symbol(role).isEmpty()) {
        return new Given(words.symbol(role), 0);
      }
      return new Given(
          words.address(role).equals("F") ? "" : words.address(role), words.number(role));
    }
  }

  private record Rate(double amount, boolean perRevolution) {}

  private final Mill mill;
  private Rate modal;
  private Rate ofToolCall;
  private boolean feedPerRevolution;
  private boolean missingReported;
  private boolean coolant;
  private double rpm;
  private double topFeed;
  private int spindle = -1;

  Feeds(Mill mill) {
    this.mill = mill;
  }

  double speed() {
    return rpm;
  }

  boolean isCoolantOn() {
    return coolant;
  }

  void setCoolant(boolean on) {
    coolant = on;
  }

  /** The modal feed in mm/min; 0 if there is none. */
  double perMinute() {
    return modal == null ? 0 : modal.amount() * (modal.perRevolution() ? rpm : 1);
  }

  /** Gives what puts the modal feed back as it is now. */
  Runnable keep() {
    Rate kept = modal;
    return () -> modal = kept;
  }

  /** The feed at which PLANE or cycle 19 turns the axes: its own, the modal one, or a rapid. */
  Feed ofTurn(Given feed) {
    boolean own = feed != null && !(feed.mode().isEmpty() && feed.value() == 0);
    return own || perMinute() > 0 ? of(own ? feed : null, 0) : Feed.RAPID;
  }

  void setSpeed(double value) {
    rpm = value;
  }

  void startSpindle(boolean clockwise) {
    spindle = clockwise ? 0 : 1;
  }

  void stopSpindle() {
    spindle += isSpindleOn() ? 2 : 0;
  }

  boolean isSpindleOn() {
    return spindle == 0 || spindle == 1;
  }

  /** As in Q110: -1 never started, 0 M3, 1 M4, 2 and 3 stopped after those. */
  int spindleState() {
    return spindle;
  }

  String describeSpindle() {
    return "S" + Decimals.of(rpm) + " M" + (isSpindleOn() ? 3 + spindle : 5);
  }

  /** M136 and M137. */
  void feedPerRevolution(boolean on) {
    feedPerRevolution = on;
  }

  void setFromToolCall(Given feed) {
    if (feed != null && !feed.mode().matches("MAX|AUTO")) {
      ofToolCall = rate(feed);
      modal = ofToolCall;
    }
  }

  /** Takes a block's feed word, which stays in force unless it is a rapid or a time. */
  void take(Given feed) {
    if (feed != null && !lastsOneBlock(feed)) {
      modal = rate(feed);
    }
  }

  private static boolean lastsOneBlock(Given feed) {
    return feed.mode().equals("MAX") || feed.mode().endsWith("T") && !feed.mode().equals("AUTO");
  }

  /** The feed of a move with or without a feed word of its own. Nothing modal changes. */
  Feed of(Given feed, double length) {
    if (mill.recorder.isRecording()) {
      return Feed.RAPID;
    }
    if (feed != null && lastsOneBlock(feed)) {
      return feed.mode().equals("MAX") ? Feed.RAPID : new Feed.Steady(60 * length / feed.value());
    }
    Rate rate = feed == null ? modal : rate(feed);
    double perMinute = rate == null ? 0 : rate.amount() * (rate.perRevolution() ? rpm : 1);
    if (perMinute <= 0) {
      if (!missingReported) {
        missingReported = true;
        String message =
            rate != null && rate.amount() > 0
                ? Phrase.of(
                    "The feed is per revolution, but no spindle speed is set. Give S in TOOL CALL.")
                : Phrase.of(
                    "No feed above 0 is in force for this move. Give F or FMAX here, or F in TOOL"
                        + " CALL.");
        // A program that calls no tool is most likely run by another, which sets the feed.
        mill.run.report(
            mill.place(),
            mill.tooling.name().isEmpty() ? Severity.WARNING : Severity.ERROR,
            "no-feed",
            message);
        mill.run.leaveIncomplete();
      }
      return new Feed.Steady(Double.NaN);
    }
    return new Feed.Steady(Math.min(perMinute, topFeed()));
  }

  private double topFeed() {
    if (topFeed == 0) {
      topFeed =
          mill.settings.isGiven("mp7470")
              ? mill.settings.number("mp7470")
              : Double.POSITIVE_INFINITY;
    }
    return topFeed;
  }

  private Rate rate(Given feed) {
    return switch (feed.mode()) {
      case "AUTO" -> ofToolCall;
      case "FU" -> new Rate(feed.value() * mill.unit(), true);
      case "FZ" -> new Rate(feed.value() * mill.unit() * mill.tooling.teeth(), true);
      default ->
          feedPerRevolution
              ? new Rate(feed.value() * mill.unit(), true)
              : new Rate(feed.value() * (mill.unit() == 1 ? 1 : INCH_FEED), false);
    };
  }
}
