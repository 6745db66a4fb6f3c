package org.swarf.lathe;

import java.util.Map;
import org.swarf.catalog.Arguments;
import org.swarf.din.DinLanguage;
import org.swarf.engine.Feed;
import org.swarf.engine.Guidance;
import org.swarf.geometry.Decimals;
import org.swarf.model.Place;
import org.swarf.text.Phrase;

/** The two spindles and the feed, in all their modes. */
final class Technology {
  private enum FeedMode {
    PER_MINUTE,
    PER_REVOLUTION,
    PER_TOOTH
  }

  private static final double FOOT = 0.3048;

  private static final class Spindle {
    double speed;
    boolean cuttingSpeed;
    double limit = Double.POSITIVE_INFINITY;
    boolean on;
    int sense = 1;
  }

  private final Lathe lathe;
  private final Spindle main = new Spindle();
  private final Spindle driven = new Spindle();
  private FeedMode mode = FeedMode.PER_REVOLUTION;
  private Spindle feeding = main;
  private Spindle lastSet = main;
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
        Phrase.of("Spindle"),
        (main.cuttingSpeed ? "G96 S" : "G97 S")
            + Decimals.of(main.speed)
            + (main.on ? "" : ", " + Phrase.of("off")),
        Phrase.of("Programmed F"),
        switch (mode) {
          case PER_MINUTE -> Phrase.of("{0} per minute", Decimals.of(feed));
          case PER_REVOLUTION -> Phrase.of("{0} per rev", Decimals.of(feed));
          case PER_TOOTH -> Phrase.of("{0} per tooth", Decimals.of(feed));
        });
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
      case "M3", "M4" -> start(main, words);
      case "M5" -> main.on = false;
      case "M103", "M104" -> start(driven, words);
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

  private static void start(Spindle spindle, Arguments words) {
    spindle.on = true;
    spindle.sense = words.entry().name().endsWith("3") ? 1 : -1;
  }

  /** +1 after M3 or M103, -1 after M4 or M104. */
  int sense(boolean ofDrivenTool) {
    return (ofDrivenTool ? driven : main).sense;
  }

  void stopMainSpindle() {
    main.on = false;
  }

  boolean isOn(boolean drivenTool) {
    return (drivenTool ? driven : main).on;
  }

  /** The main spindle's speed with the tip at a radius; 0 if none is programmed. */
  double rpm(double radius) {
    return rpm(main, 2 * Math.abs(radius));
  }

  /** NaN if it depends on a diameter that is not known. */
  double drivenRpm() {
    return rpm(driven, lathe.turret.tool().diameter());
  }

  private double rpm(Spindle spindle, double diameter) {
    return Math.min(
        highest(spindle),
        spindle.cuttingSpeed && spindle.speed > 0
            ? 1000 * spindle.speed / (Math.PI * diameter)
            : spindle.speed);
  }

  private double highest(Spindle spindle) {
    if (spindle == driven && lathe.settings.isGiven("spindle.driven.max")) {
      return Math.min(spindle.limit, lathe.settings.number("spindle.driven.max"));
    }
    return Math.min(
        spindle.limit,
        spindle.cuttingSpeed || !lathe.run.machine().builtIn()
            ? lathe.run.machine().maxRpm()
            : Double.POSITIVE_INFINITY);
  }

  /** Whether the feed in force counts revolutions or teeth of the driven tool. */
  boolean feedsByDrivenTool() {
    return feeding == driven;
  }

  /** The time of some turns of the spindle that the feed counts; 0 if it has no speed. */
  double secondsOf(double revolutions, double radius) {
    double rpm = feeding == driven ? drivenRpm() : rpm(radius);
    return rpm > 0 ? 60 * revolutions / rpm : 0;
  }

  private void setFeed(FeedMode newMode, Spindle spindle, Arguments words) {
    // A value per minute must never be carried over as one per revolution.
    feed = words.has("feed") ? words.number("feed") : newMode == mode ? feed : 0;
    mode = newMode;
    feeding = spindle;
  }

  boolean lastSpeedIsOfDrivenTool() {
    return lastSet == driven;
  }

  private void setSpeed(Spindle spindle, boolean cuttingSpeed, Arguments words) {
    lastSet = words.has("speed") ? spindle : lastSet;
    spindle.speed =
        words.has("speed")
            ? words.number("speed") * (cuttingSpeed && lathe.isInch() ? FOOT : 1)
            : cuttingSpeed == spindle.cuttingSpeed ? spindle.speed : 0;
    spindle.cuttingSpeed = cuttingSpeed;
  }

  Feed feed() {
    return feed(feed);
  }

  /** The feed for a chamfer or rounding, which may have its own or a factor. */
  Feed cornerFeed(Arguments words) {
    return cornerFeed(words, feed());
  }

  private Feed cornerFeed(Arguments words, Feed base) {
    if (words.has("cornerFeed") && words.number("cornerFeed") > 0) {
      return feed(words.number("cornerFeed"));
    }
    return words.has("cornerFactor") && words.number("cornerFactor") > 0
        ? base.times(words.number("cornerFactor"))
        : base;
  }

  /** The feed along a piece of a contour, by its attributes and its own E. */
  Feed feed(Contour.Piece piece) {
    Map<String, Arguments> given = piece.attributes();
    boolean plain = piece.kind() == Contour.Kind.PLAIN;
    Arguments own = given.get(plain ? "G38" : "G39");
    Feed base =
        own != null && own.has("feed") ? perRevolution(own.number("feed"), false) : feed(given);
    base = own != null && own.has("factor") ? base.times(own.number("factor")) : base;
    return plain ? base : cornerFeed(piece.step().words(), base);
  }

  private Feed feed(Map<String, Arguments> attributes) {
    if (attributes.containsKey("G95")) {
      return perRevolution(attributes.get("G95").number("feed"), false);
    }
    if (attributes.containsKey("G94")) {
      return feed(attributes.get("G94").number("feed"), FeedMode.PER_MINUTE, main);
    }
    if (attributes.containsKey(DinLanguage.FEED_AND_SPEED)) {
      return feed(attributes.get(DinLanguage.FEED_AND_SPEED).number("feed"));
    }
    Arguments surface = attributes.get("G10");
    double nose = lathe.turret.tool().noseRadius();
    if (surface == null || nose == 0) {
      return feed();
    }
    // A round nose leaves ridges of the height f * f / 8 r, whose mean roughness is a quarter of
    // that.
    double height =
        surface.number("roughness")
            * (surface.choice("measure").equals("mean") ? 4 : 1)
            * lathe.unit()
            / (lathe.isInch() ? 1e6 : 1e3);
    return perRevolution(Math.sqrt(8 * nose * height), false);
  }

  /** A cycle's own feed word, which is read in the mode in force. */
  Feed feed(double amount) {
    return feed(amount, mode, feeding);
  }

  Feed perRevolution(double amount, boolean ofDrivenTool) {
    return feed(amount, FeedMode.PER_REVOLUTION, ofDrivenTool ? driven : main);
  }

  private Feed feed(double amount, FeedMode unit, Spindle spindle) {
    if (amount <= 0) {
      if (!missingReported) {
        lathe.run.error(
            lathe.place,
            "no-feed",
            Phrase.of("No feed above 0 is in force for this move. Program G94 F or G95 F first."));
      }
      missingReported = true;
      return unknown();
    }
    if (unit == FeedMode.PER_MINUTE) {
      return new Feed.Steady(amount);
    }
    double perRevolution =
        unit == FeedMode.PER_TOOTH ? amount * lathe.turret.tool().teeth() : amount;
    if (spindle == main && main.cuttingSpeed && main.speed > 0) {
      return new Feed.CuttingSpeed(perRevolution, main.speed, highest(main));
    }
    double rpm = rpm(spindle, lathe.turret.tool().diameter());
    if (!(rpm * perRevolution > 0)) {
      String cause =
          spindle.speed > 0
              ? Phrase.of(
                  "the tool's diameter I or number of teeth K is not known. Enter it in tools.csv.")
              : spindle == main
                  ? Phrase.of("its spindle has no speed. Program G96 or G97.")
                  : Phrase.of("its spindle has no speed. Program G196 or G197.");
      lathe.run.warnOnce(
          "",
          lathe.place,
          "no-speed",
          Phrase.of(
              "The time of this move is unknown: the feed is per revolution, but {0}", cause));
      return unknown();
    }
    return new Feed.Steady(perRevolution * rpm);
  }

  private Feed unknown() {
    lathe.run.leaveIncomplete();
    return new Feed.Steady(Double.NaN);
  }
}
