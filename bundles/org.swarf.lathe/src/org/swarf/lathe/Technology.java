package org.swarf.lathe;

import java.util.Locale;
import java.util.Map;
import org.swarf.catalog.Arguments;
import org.swarf.din.DinLanguage;
import org.swarf.engine.Feed;
import org.swarf.engine.Guidance;
import org.swarf.geometry.Decimals;
import org.swarf.model.Place;

/** The two spindles and the feed, in all their modes. */
final class Technology {
  private enum FeedMode {
    PER_MINUTE,
    PER_REVOLUTION,
    PER_TOOTH
  }

  private static final class Spindle {
    double speed;
    boolean cuttingSpeed;
    double limit = Double.POSITIVE_INFINITY;
    boolean on;
  }

  private final Lathe lathe;
  private final Spindle main = new Spindle();
  private final Spindle driven = new Spindle();
  private FeedMode mode = FeedMode.PER_REVOLUTION;
  private Spindle feeding = main;
  private double feed;
  private boolean missingReported;
  private boolean stopsAlways;

  /** The block that has a G9. */
  private Place stopsOnce;

  Technology(Lathe lathe) {
    this.lathe = lathe;
  }

  boolean isSpindleOn() {
    return main.on || driven.on;
  }

  Map<String, String> describe() {
    return Map.of(
        "Spindle",
        (main.cuttingSpeed ? "G96 S" : "G97 S")
            + Decimals.of(main.speed)
            + (main.on ? "" : ", off"),
        "Programmed F",
        Decimals.of(feed) + " " + mode.name().toLowerCase(Locale.ROOT).replace('_', ' '));
  }

  Guidance guidance() {
    return Guidance.DEFAULT.withExactStop(stopsAlways || lathe.place.equals(stopsOnce));
  }

  /** Runs a function, and tells whether it was one of the feed or the spindles. */
  boolean run(Arguments words) {
    switch (words.entry().name()) {
      case "G7", "G8" -> stopsAlways = words.entry().name().equals("G7");
      case "M0", "M1" -> lathe.watch.stopping(words.entry().name().equals("M1"));
      case "G9" -> stopsOnce = lathe.place;
      case "G94" -> setFeed(FeedMode.PER_MINUTE, main, words);
      case "G95" -> setFeed(FeedMode.PER_REVOLUTION, main, words);
      case "G195" -> setFeed(FeedMode.PER_REVOLUTION, driven, words);
      case "G193" -> setFeed(FeedMode.PER_TOOTH, driven, words);
      case "G96", "G97" -> setSpeed(main, words.entry().name().equals("G96"), words);
      case "G196", "G197" -> setSpeed(driven, words.entry().name().equals("G196"), words);
      case "G26" -> main.limit = words.number("speed");
      case "G126" -> driven.limit = words.number("speed");
      case "M3", "M4" -> main.on = true;
      case "M5" -> main.on = false;
      case "M103", "M104" -> driven.on = true;
      case "M105" -> driven.on = false;
      case DinLanguage.FEED_AND_SPEED -> {
        setFeed(mode, feeding, words);
        setSpeed(main, main.cuttingSpeed, words);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void setFeed(FeedMode newMode, Spindle spindle, Arguments words) {
    // A value per minute must never be carried over as one per revolution.
    feed = words.has("feed") ? words.number("feed") : newMode == mode ? feed : 0;
    mode = newMode;
    feeding = spindle;
  }

  private static void setSpeed(Spindle spindle, boolean cuttingSpeed, Arguments words) {
    spindle.speed =
        words.has("speed")
            ? words.number("speed")
            : cuttingSpeed == spindle.cuttingSpeed ? spindle.speed : 0;
    spindle.cuttingSpeed = cuttingSpeed;
  }

  Feed feed() {
    return feed(feed);
  }

  /** The feed for a chamfer or rounding, which may have its own or a factor. */
  Feed cornerFeed(Arguments words) {
    if (words.has("cornerFeed") && words.number("cornerFeed") > 0) {
      return feed(words.number("cornerFeed"));
    }
    return words.has("cornerFactor") && words.number("cornerFactor") > 0
        ? feed().times(words.number("cornerFactor"))
        : feed();
  }

  private Feed feed(double amount) {
    if (amount <= 0) {
      if (!missingReported) {
        lathe.run.error(
            lathe.place,
            "no-feed",
            "No feed above 0 is in force for this move. Program G94 F or G95 F first.");
      }
      missingReported = true;
      return unknown();
    }
    if (mode == FeedMode.PER_MINUTE) {
      return new Feed.Steady(amount);
    }
    double perRevolution =
        mode == FeedMode.PER_TOOTH ? amount * lathe.turret.tool().teeth() : amount;
    double highest =
        Math.min(
            feeding.limit,
            feeding.cuttingSpeed || !lathe.run.machine().builtIn()
                ? lathe.run.machine().maxRpm()
                : Double.POSITIVE_INFINITY);
    if (feeding == main && main.cuttingSpeed && main.speed > 0) {
      return new Feed.CuttingSpeed(perRevolution, main.speed, highest);
    }
    double rpm =
        feeding.cuttingSpeed
            ? 1000 * feeding.speed / (Math.PI * lathe.turret.tool().diameter())
            : feeding.speed;
    if (!(rpm * perRevolution > 0) || Double.isInfinite(rpm)) {
      String cause =
          feeding.speed > 0
              ? "the tool's diameter I or number of teeth K is not known. Enter it in tools.csv."
              : "its spindle has no speed. Program "
                  + (feeding == main ? "G96 or G97." : "G196 or G197.");
      lathe.run.warnOnce(
          "",
          lathe.place,
          "no-speed",
          "The time of this move is unknown: the feed is per revolution, but " + cause);
      return unknown();
    }
    return new Feed.Steady(perRevolution * Math.min(rpm, highest));
  }

  private Feed unknown() {
    lathe.run.leaveIncomplete();
    return new Feed.Steady(Double.NaN);
  }
}
