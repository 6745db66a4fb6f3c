package org.swarf.station;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.swarf.control.Control;
import org.swarf.control.Workplace;
import org.swarf.engine.Move;
import org.swarf.engine.MoveKind;
import org.swarf.geometry.Box;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;
import org.swarf.model.Place;
import org.swarf.model.Problem;
import org.swarf.model.Severity;
import org.swarf.stock.Contact;
import org.swarf.stock.Cutter;
import org.swarf.stock.Obstacle;
import org.swarf.stock.Pass;
import org.swarf.stock.Tool;
import org.swarf.text.Phrase;

/**
 * Turns contacts into problems. One that rests on a guess is a warning that names the guess, and of
 * those only the first few of a kind are listed.
 */
final class Findings {
  private static final int MOST_DOUBTFUL = 5;
  private static final Pattern ZONE_OFF = Pattern.compile("(?i)^[^\\[]*G ?60(?!\\d)");

  private final Outcome outcome;
  private final Passes passes;
  private final Workplace workplace;
  private final Map<List<Object>, Problem> problems = new LinkedHashMap<>();
  private final Map<String, Integer> doubtful = new HashMap<>();
  private final Set<String> guesses = new LinkedHashSet<>();
  private final Set<List<String>> guessedTools = new HashSet<>();
  private final Set<String> hindrances = new HashSet<>();

  /** Why the stock may differ from the real one, by the first move that this holds for. */
  private final NavigableMap<Long, String> stockDoubts = new TreeMap<>();

  Findings(Outcome outcome, Passes passes) {
    this.outcome = outcome;
    this.passes = passes;
    workplace = outcome.workplace();
    workplace
        .firstUncertainMove()
        .ifPresent(first -> doubtStock(first, Phrase.of("blocks before it were not simulated")));
  }

  void doubtStock(long firstMove, String why) {
    stockDoubts.putIfAbsent(firstMove, why);
  }

  /** Why the stock at the end may differ from the real one; empty if nothing speaks for that. */
  String stockDoubt() {
    return stockDoubts.isEmpty() ? "" : stockDoubts.firstEntry().getValue();
  }

  void guess(String what) {
    guesses.add(what);
  }

  List<String> guesses() {
    return List.copyOf(guesses);
  }

  List<Problem> problems() {
    return List.copyOf(problems.values());
  }

  /** Whether every move could be cut. */
  boolean isComplete() {
    return hindrances.isEmpty();
  }

  void warnOfRun(String code, String message) {
    add(new Place(outcome.program(), 0), Severity.WARNING, code, message);
  }

  /** Checks what needs no stock, for the moves in their order. */
  void inspect(int index) {
    Move move = passes.move(index);
    checkTravel(index, move);
    if (move.kind() == MoveKind.DWELL) {
      return;
    }
    String hindrance = passes.hindrance(index, move);
    if (!hindrance.isEmpty()) {
      if (hindrances.add(hindrance)) {
        add(
            workplace.place(move.origin()),
            Severity.UNSUPPORTED,
            "removal-not-simulated",
            Phrase.of(
                "Material removal {0} is not simulated. Such moves cut nothing and are not"
                    + " checked for collisions.",
                Phrase.of(hindrance)));
        doubtStock(index, Phrase.of("cuts before it were not simulated"));
      }
    } else if (move.cuts() && !passes.tool(index, move).guess().isEmpty()) {
      Tool tool = passes.tool(index, move);
      if (guessedTools.add(List.of(move.setup().tool(), tool.guess()))) {
        String guess = toolGuess(move, tool);
        guesses.add(guess);
        doubtStock(index + 1, guess);
      }
    }
  }

  private static String toolGuess(Move move, Tool tool) {
    return move.setup().tool().isEmpty()
        ? Phrase.of("the shape of the tool is taken from {0}", tool.guess())
        : Phrase.of("the shape of tool {0} is taken from {1}", move.setup().tool(), tool.guess());
  }

  private void checkTravel(int index, Move move) {
    Box travel = workplace.machine().travel();
    Move before = index == 0 ? null : passes.move(index - 1);
    Move slides = move.ofSlides(before);
    SlideWay slide =
        outcome.control().family() == Control.Family.LATHE
            ? SlideWay.ofLathe(before, move)
            : SlideWay.of(slides);
    Box way = slide.bounds();
    boolean appears =
        before == null || slides.from().equals(slides.to()) && !move.from().equals(before.to());
    for (int axis = 0; axis < 3; axis++) {
      // The move that leaves the range is at fault, not those that come back.
      double start = appears ? Double.NaN : slide.from().get(axis);
      boolean over =
          way.max().get(axis) > travel.max().get(axis) + Tolerance.POINT
              && !(way.max().get(axis) <= start + Tolerance.POINT);
      boolean under =
          way.min().get(axis) < travel.min().get(axis) - Tolerance.POINT
              && !(way.min().get(axis) >= start - Tolerance.POINT);
      if (over || under) {
        String name = "XYZ".substring(axis, axis + 1);
        report(
            move,
            "travel-limit",
            Phrase.of(
                "The tool goes to {0}{1}, beyond the travel limit {2}{3}.",
                name,
                Decimals.signed(outcome.shown(over ? way.max() : way.min()).get(axis)),
                name,
                Decimals.signed(outcome.shown(over ? travel.max() : travel.min()).get(axis))),
            Phrase.of("Change the move, or set the part up elsewhere."),
            workplace.machine().builtIn()
                ? Phrase.of("the built-in machine (give --machine)")
                : move.setup().guess().isEmpty() ? pathDoubt(index) : move.setup().guess());
      }
    }
  }

  private String pathDoubt(int index) {
    return index >= workplace.firstUncertainMove().orElse(Long.MAX_VALUE)
        ? Phrase.of("blocks before it were not simulated")
        : "";
  }

  void add(Contact contact) {
    Move move = contact.pass().move();
    String where = where(contact.at());
    String doubt = doubt(contact);
    switch (contact.kind()) {
      case RAPID ->
          report(
              move,
              "rapid-into-stock",
              Phrase.of("The tool runs into material at rapid{0}", where),
              Phrase.of("Retract first, or move at a feed."),
              doubt);
      case SPINDLE_STOPPED ->
          report(
              move,
              "spindle-stopped-in-stock",
              Phrase.of("The tool cuts while the spindle stands{0}", where),
              Phrase.of("Program M3 or M4 first."),
              doubt);
      case SHANK ->
          report(
              move,
              "shank-contact",
              Phrase.of("The shank meets material above the cutting edges{0}", where),
              Phrase.of("Cut less deep, or use a tool with longer edges."),
              doubt);
      case HOLDER ->
          report(
              move,
              "holder-contact",
              Phrase.of("The holder meets material{0}", where),
              Phrase.of("Cut less deep, or use a tool that reaches further."),
              doubt);
      case OBSTACLE -> obstacle(contact, where, doubt);
    }
  }

  private String where(Vec3 point) {
    boolean turned = outcome.control().family() == Control.Family.LATHE;
    Vec2 across = Plane.XY.project(point);
    String second =
        turned
            ? Math.abs(point.y()) < Tolerance.JOINT
                ? ""
                : " C" + Decimals.of(Math.toDegrees(across.angle()), 1)
            : " Y" + Decimals.of(point.y(), 2);
    return Phrase.of(
        " at X{0}{1} Z{2}.",
        Decimals.of(turned ? 2 * across.length() : point.x(), 2),
        second,
        Decimals.of(point.z(), 2));
  }

  /** Threads and holes are meant to go into a contour, which does not describe them. */
  void gouge(int index, Vec3 at) {
    Move move = passes.move(index);
    if (passes.turnsContour(index)) {
      Tool insert = passes.tool(index, move);
      Place place = workplace.place(move.origin());
      if (!problems.containsKey(List.of(place, "gouge"))
          && doubtful.merge("gouge", 1, Integer::sum) <= MOST_DOUBTFUL) {
        add(
            place,
            Severity.WARNING,
            "gouge",
            insert.guess().isEmpty()
                ? Phrase.of(
                    "The tool cuts into the finished contour{0} Check the move, the compensation"
                        + " and the tool's angles.",
                    where(at))
                : Phrase.of(
                    "The tool cuts into the finished contour{0} This rests on a guess: {1}.",
                    where(at), toolGuess(move, insert)));
      }
    }
  }

  private void obstacle(Contact contact, String where, String doubt) {
    Move move = contact.pass().move();
    Obstacle.Kind kind = contact.obstacle().kind();
    boolean zone = kind == Obstacle.Kind.ZONE;
    String name = kind.name().toLowerCase(Locale.ROOT);
    if (!zone || !says(move, ZONE_OFF)) {
      report(
          move,
          zone ? "protection-zone" : name + "-contact",
          Phrase.of(
              meeting(kind),
              contact.byHolder() ? Phrase.of("The holder") : Phrase.of("The tool"),
              contact.obstacle().source(),
              where),
          Phrase.of("Change the move or the set-up."),
          doubt);
    }
  }

  private static String meeting(Obstacle.Kind kind) {
    return switch (kind) {
      case ZONE -> Phrase.key("{0} enters the protection zone of {1}{2}");
      case CLAMP -> Phrase.key("{0} meets the clamp of {1}{2}");
      case CHUCK -> Phrase.key("{0} meets the chuck of {1}{2}");
    };
  }

  private String doubt(Contact contact) {
    Pass pass = contact.pass();
    if (pass.tentative()) {
      return passes.guessedWay(pass);
    }
    if (!pass.move().setup().guess().isEmpty()) {
      return pass.move().setup().guess();
    }
    if (!pass.tool().guess().isEmpty()) {
      return toolGuess(pass.move(), pass.tool());
    }
    if (contact.byHolder()
        && pass.tool() instanceof Cutter cutter
        && !cutter.holderGuess().isEmpty()) {
      return cutter.holderGuess();
    }
    if (contact.kind() == Contact.Kind.OBSTACLE) {
      return pathDoubt(pass.index());
    }
    return stockDoubts.floorKey((long) pass.index()) == null ? "" : stockDoubt();
  }

  private boolean says(Move move, Pattern word) {
    Place place = workplace.place(move.origin());
    return word.matcher(place.program().text(place.block())).find();
  }

  private void report(Move move, String code, String what, String remedy, String doubt) {
    Place place = workplace.place(move.origin());
    if (doubt.isEmpty()) {
      add(place, Severity.ERROR, code, what + " " + remedy);
    } else if (!problems.containsKey(List.of(place, code))) {
      int count = doubtful.merge(code + doubt, 1, Integer::sum);
      if (count <= MOST_DOUBTFUL) {
        add(
            place,
            Severity.WARNING,
            code,
            count == MOST_DOUBTFUL
                ? Phrase.of(
                    "{0} This rests on a guess: {1}. Later ones like it are not listed.",
                    what, doubt)
                : Phrase.of("{0} This rests on a guess: {1}.", what, doubt));
      }
    }
  }

  private void add(Place place, Severity severity, String code, String message) {
    problems.merge(
        List.of(place, code),
        place.problem(severity, code, message),
        (first, later) ->
            first.severity() == Severity.WARNING && severity == Severity.ERROR ? later : first);
  }
}
