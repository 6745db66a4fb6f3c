package org.swarf.lathe;

import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.swarf.catalog.Arguments;
import org.swarf.catalog.Catalog;
import org.swarf.catalog.Effect;
import org.swarf.catalog.Entry;
import org.swarf.control.Run;
import org.swarf.control.Settings;
import org.swarf.control.Watch;
import org.swarf.control.path.Stamp;
import org.swarf.engine.Feed;
import org.swarf.engine.Origin;
import org.swarf.engine.Setup;
import org.swarf.geometry.Vec3;
import org.swarf.model.Arithmetic;
import org.swarf.model.Language;
import org.swarf.model.Place;
import org.swarf.model.Program;
import org.swarf.model.program.Command;
import org.swarf.model.program.Expression;
import org.swarf.model.program.Symbol;
import org.swarf.model.program.TextLiteral;
import org.swarf.model.program.Word;
import org.swarf.text.Phrase;

/**
 * The state of a lathe during a run: the parts that blocks act on, and the block that is running.
 */
final class Lathe {
  private static final double INCH = 25.4;

  final Run run;

  /** The blocks to run: those of the user, or those that were made from cycles. */
  final Program main;

  /** That of subprograms. */
  final Language language;

  final Watch watch;
  final Catalog catalog;

  /** Whether the control's programs have sections, and functions that the catalog may lack. */
  final boolean sectioned;

  final Variables variables;
  final Arithmetic arithmetic;
  final Technology technology = new Technology(this);
  final Flow flow;
  final Corrections corrections = new Corrections(this);
  final InterruptedFeed interruptedFeed = new InterruptedFeed();
  final Jaws jaws = new Jaws(this);
  final Sections sections = new Sections();
  final Contours contours = new Contours(this);
  final ContourEnds contourEnds = new ContourEnds(this);
  final Clearances clearances = new Clearances(this);
  final Interpreter interpreter;
  final Turret turret;
  final Slide slide;
  final Turning turning;
  final Settings settings;
  final Roughing roughing;
  final Recessing recessing;
  final Threading threading;
  final Holes holes;
  final CAxis cAxis;
  final List<Subject> subjects;
  Place place;
  Command command;
  private final MachineFunctions machineFunctions = new MachineFunctions(this);
  private boolean inch;

  Lathe(Run run, Program main, Language language, Catalog catalog, Watch watch, boolean sectioned)
      throws IOException {
    this.main = main;
    this.language = language;
    this.watch = watch;
    this.run = run;
    this.catalog = catalog;
    settings = new Settings(catalog, run.machine());
    jaws.noteMachine();
    place = new Place(main, 0);
    this.sectioned = sectioned;
    inch = settings.text("units").equals("inch");
    variables = new Variables(this);
    arithmetic = new Arithmetic(variables);
    flow = new Flow(this);
    interpreter = new Interpreter(this);
    turret = new Turret(this);
    slide = new Slide(this);
    turning = new Turning(this);
    roughing = new Roughing(this);
    recessing = new Recessing(this);
    threading = new Threading(this);
    holes = new Holes(this);
    cAxis = new CAxis(this);
    subjects =
        List.of(
            cAxis,
            holes,
            threading,
            recessing,
            roughing,
            clearances,
            corrections,
            interruptedFeed,
            machineFunctions);
  }

  boolean isInch() {
    return inch;
  }

  void setInch(boolean value) {
    inch = value;
  }

  /** The millimetres in the program's unit of length. */
  double unit() {
    return inch ? INCH : 1;
  }

  Stamp stamp(Feed feed) {
    return stamp(feed, place);
  }

  /** For a move that counts as a block of the running cycle's contour. */
  Stamp stamp(Feed feed, Place block) {
    Origin origin = flow.origin(block);
    watch.moving(origin, this::state);
    interruptedFeed.note(origin);
    return new Stamp(
        block,
        origin,
        feed,
        new Setup(turret.name(), technology.isSpindleOn(), Vec3.ZERO, technology.guidance()));
  }

  Watch.State state() {
    return new Watch.State(technology.describe(), variables.describe());
  }

  Effect effectOf(Command given) {
    return catalog.find(given).map(Entry::effect).orElse(Effect.NONE);
  }

  Arguments arguments(Command given) {
    return new Arguments(catalog.find(given).orElseThrow(), given, arithmetic, unit());
  }

  /** The words with the values that their variables have now. */
  Arguments frozen(Command given) {
    Map<Expression, Double> values = new IdentityHashMap<>();
    Arithmetic remembering =
        new Arithmetic(variable -> values.computeIfAbsent(variable, variables::valueOf));
    given.getWords().stream()
        .map(Word::getValue)
        .filter(
            value -> value != null && !(value instanceof Symbol) && !(value instanceof TextLiteral))
        .forEach(remembering::evaluate);
    return new Arguments(catalog.find(given).orElseThrow(), given, remembering, unit());
  }

  void unsupported(String what, String consequence) {
    run.unsupported(place, what, consequence);
  }

  /** Reports something that moves the tool in a way that is not simulated. */
  void unsupportedMove(String what) {
    unsupported(
        what,
        Phrase.of(
            "Its moves are left out, and so are the next ones until the position is known"
                + " again."));
    turning.losePosition();
  }
}
