package org.swarf.classroom.manual;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.swarf.assist.NewProgram;
import org.swarf.classroom.Folders;
import org.swarf.classroom.Shelf;
import org.swarf.control.Control;
import org.swarf.control.Options;
import org.swarf.control.ToolCrib;
import org.swarf.engine.Blank;
import org.swarf.engine.Feed;
import org.swarf.engine.Move;
import org.swarf.engine.MoveKind;
import org.swarf.engine.Origin;
import org.swarf.engine.Setup;
import org.swarf.engine.Turn;
import org.swarf.geometry.Box;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec3;
import org.swarf.model.TextFile;
import org.swarf.station.Outcome;
import org.swarf.station.Station;
import org.swarf.stock.Tool;
import org.swarf.text.Phrase;

/**
 * A mill or a lathe in manual mode, with a blank clamped somewhere on it. The control knows only
 * its slides, its datum and the tool dimensions that it was given, so the display is right only
 * once those are. Points are in the blank's coordinates, with X as a radius on a lathe. One thread
 * at a time may use it.
 */
public final class ManualMachine {
  /** The largest increment that the iTNC takes. */
  public static final double LARGEST_STEP = 10;

  private static final double TRAVEL = 400;
  private static final double ABOVE_BLANK = 25;
  private static final double USUAL_LENGTH = 100;
  private static final Pattern TOOL_CALL =
      Pattern.compile("(?i)^[^;\\[]*(TOOL +CALL|(?<![A-Z#_])T ?\\d).*");

  /**
   * All that the panel shows.
   *
   * @param display the position as the control believes it, with X as a diameter on a lathe
   * @param tip where the tool really is
   * @param datum where the control's zero really is
   * @param dimensions of the tool, as the control has them
   * @param touching whether the last move met the material
   */
  public record Status(
      Vec3 display,
      Vec3 tip,
      Vec3 datum,
      String tool,
      Tool body,
      Vec3 dimensions,
      boolean spindleOn,
      boolean touching,
      Map<String, String> modal,
      Shape shape) {}

  private final boolean lathe;
  private final Blank blank;
  private final Mdi mdi;
  private final Vec3 changePoint;
  private final Map<String, Vec3> trueDimensions = new LinkedHashMap<>();

  /** By how much a tool is longer than the control believes. */
  private final Map<String, Vec3> errors = new HashMap<>();

  private Workpiece workpiece;
  private Mdi.State state;
  private Vec3 tip;
  private Vec3 datum;
  private boolean touching;

  /** With the classroom's tools and a blank of its own. */
  public static ManualMachine standard(Station station, boolean lathe) throws IOException {
    NewProgram program =
        lathe
            ? new NewProgram(
                NewProgram.Kind.MANUALPLUS, "blank", false, List.of(50.0, 80.0, 0.0, 0.0))
            : new NewProgram(
                NewProgram.Kind.KLARTEXT,
                "blank",
                false,
                List.of(0.0, 0.0, -20.0, 80.0, 60.0, 0.0));
    Path path = Shelf.besideTools(program.fileName());
    Outcome run = station.run(path, program.text(), Options.DEFAULT, move -> {}, () -> false);
    return new ManualMachine(station, run.control(), run.blank().orElseThrow(), path);
  }

  /**
   * With the tools beside a program, or the classroom's if it has none. No file is ever changed.
   */
  public ManualMachine(Station station, Control control, Blank blank, Path program)
      throws IOException {
    this.blank = blank;
    lathe = control.family() == Control.Family.LATHE;
    ToolCrib crib = (ToolCrib) control;
    String own = Folders.equipment(control, program, Options.DEFAULT).get(crib.toolFile());
    Path table =
        own == null
            ? Shelf.besideTools(crib.toolFile())
            : Folders.scratch(Map.of(crib.toolFile(), Folders.bytes(own))).resolve(crib.toolFile());
    for (Map<String, String> row : crib.toolRows(TextFile.read(table).text())) {
      if (row.getOrDefault("T", "").matches("0*[1-9]\\d{0,4}")) {
        int number = Integer.parseInt(row.get("T"));
        trueDimensions.put(String.valueOf(number), dimensions(number, row.getOrDefault("L", "")));
      }
    }
    mdi = new Mdi(station, table.resolveSibling(lathe ? "mdi.nc" : "mdi.h"), lathe);
    workpiece = new Workpiece(blank, lathe);
    Box box = blank.bounds();
    changePoint =
        lathe
            ? new Vec3(box.max().x() + ABOVE_BLANK, 0, box.max().z() + ABOVE_BLANK)
            : box.min().plus(box.max()).times(0.5).with(2, box.max().z() + ABOVE_BLANK);
    tip = changePoint;
    datum =
        lathe
            ? new Vec3(0, 0, box.min().z() - 86.35)
            : box.min().plus(new Vec3(-212.43, -156.87, 305.26));
    mountFirstTool();
  }

  /** A lathe's table has no setting dimensions, so each tool gets some of its own. */
  private Vec3 dimensions(int number, String length) {
    if (lathe) {
      return new Vec3(58 + number * 3.37 % 20, 0, 32 + number * 7.19 % 30);
    }
    double given =
        length.matches("\\+?\\d+([.,]\\d*)?") ? Double.parseDouble(length.replace(',', '.')) : 0;
    return new Vec3(0, 0, given > 0 ? given : USUAL_LENGTH);
  }

  private void mountFirstTool() throws IOException {
    String cause = Phrase.of("The tool table has no tools.");
    for (String tool : trueDimensions.keySet()) {
      try {
        state =
            mdi.run(
                    List.of(
                        lathe
                            ? "T" + tool + " G95 F0.2 G97 S800"
                            : "TOOL CALL " + tool + " Z S2000"),
                    tip)
                .state();
        return;
      } catch (Halt e) {
        cause = e.getMessage();
      }
    }
    throw new IOException(cause);
  }

  public boolean isLathe() {
    return lathe;
  }

  public Box blank() {
    return blank.bounds();
  }

  /** In cubic millimetres. */
  public double volume() {
    return workpiece.volume();
  }

  public Status status() {
    Vec3 shown = position();
    return new Status(
        lathe ? shown.with(0, 2 * shown.x()) : shown,
        tip,
        datum,
        state.tool(),
        state.mount().tool(),
        trueDimensions.getOrDefault(state.tool(), Vec3.ZERO).minus(error()),
        state.spindleOn(),
        touching,
        state.modal(),
        workpiece.shape());
  }

  private Vec3 error() {
    return errors.getOrDefault(state.tool(), Vec3.ZERO);
  }

  private Vec3 position() {
    return tip.minus(datum).plus(error());
  }

  private double onSlide(int axis, double shown) {
    return lathe && axis == 0 ? shown / 2 : shown;
  }

  /** Moves an axis by so much on the display, as a direction key or the handwheel does. */
  public void jog(int axis, double by, boolean rapid) throws Halt {
    travel(
        Move.straight(
            tip,
            tip.with(axis, tip.get(axis) + onSlide(axis, by)),
            rapid ? Feed.RAPID : new Feed.Steady(1),
            new Setup(state.tool(), state.spindleOn(), Vec3.ZERO),
            new Origin("", 1, null)));
  }

  private void travel(Move move) throws Halt {
    if (!(move.to().distanceTo(changePoint) <= TRAVEL + blank().max().distanceTo(blank().min()))) {
      throw new Halt(
          Phrase.of(
              "That would leave the machine's travel, so the tool has not moved. Is the datum"
                  + " set?"));
    }
    Workpiece.Travel travel = workpiece.follow(move, state.mount());
    tip = travel.end();
    touching = travel.touched();
    if (travel.stop().isPresent()) {
      throw new Halt(
          switch (travel.stop().get()) {
            case SPINDLE_STOPPED ->
                Phrase.of(
                    "The tool touches the workpiece. It goes no further while the spindle stands.");
            case RAPID ->
                Phrase.of(
                    "A rapid into the workpiece: on a machine that is a crash. Swarf has stopped"
                        + " the tool.");
            default ->
                Phrase.of(
                    "The shank or the holder would strike the workpiece. Swarf has stopped the tool"
                        + " before this move.");
          });
    }
  }

  /** Sets the display of an axis to a value, by moving the datum. */
  public void setDatum(int axis, double value) {
    datum = datum.with(axis, datum.get(axis) + position().get(axis) - onSlide(axis, value));
  }

  /**
   * Sets the display of an axis to the coordinate that the tool touches, by changing the tool's
   * dimension.
   */
  public void measureTool(int axis, double value) {
    errors.put(
        state.tool(),
        error().with(axis, error().get(axis) - position().get(axis) + onSlide(axis, value)));
  }

  /** Makes the tool one that has not been measured yet. */
  public void forgetTool() {
    errors.put(state.tool(), trueDimensions.getOrDefault(state.tool(), Vec3.ZERO));
  }

  /** Takes the tool to the tool change point, by a way that is not checked. */
  public void retract() {
    tip = changePoint;
    touching = false;
  }

  /** Clamps a new blank in the same place. */
  public void newBlank() {
    retract();
    workpiece = new Workpiece(blank, lathe);
  }

  public void changeTool(String number) throws Halt {
    run(lathe ? "T" + number : "TOOL CALL " + number + " Z");
  }

  public void setSpeed(double rpm) throws Halt {
    run((lathe ? "G97 S" : "TOOL CALL S") + Decimals.of(rpm));
  }

  /**
   * Runs blocks, as NC START does in MDI, and gives their warnings. A tool is changed at the tool
   * change point. A faulty block stops the run, and none of the moves since the last tool call is
   * made.
   */
  public List<String> run(String blocks) throws Halt {
    List<String> warnings = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (String line : blocks.lines().filter(one -> !one.isBlank()).toList()) {
      if (TOOL_CALL.matcher(line).matches()) {
        warnings.addAll(obey(lines));
        warnings.addAll(obey(List.of(line)));
        lines.clear();
      } else {
        lines.add(line);
      }
    }
    warnings.addAll(obey(lines));
    return warnings;
  }

  private List<String> obey(List<String> lines) throws Halt {
    if (lines.isEmpty()) {
      return List.of();
    }
    Vec3 start = position();
    Mdi.Result result = mdi.run(lines, start);
    boolean changed = !result.state().tool().equals(state.tool());
    state = result.state();
    if (changed) {
      retract();
      if (result.moves().stream().anyMatch(move -> move.length() > Tolerance.JOINT)) {
        throw new Halt(Phrase.of("The tool is changed. Give the move in a block of its own."));
      }
      return result.warnings();
    }
    Vec3 shift = tip.minus(start);
    for (Move move : result.moves()) {
      if (move.kind() != MoveKind.DWELL) {
        Turn turn =
            move.turn() == null
                ? null
                : new Turn(
                    move.turn().centre().plus(shift), move.turn().normal(), move.turn().sweep());
        travel(
            new Move(
                move.kind(),
                move.from().plus(shift),
                move.to().plus(shift),
                turn,
                move.feed(),
                0,
                move.setup(),
                move.origin()));
      }
    }
    return result.warnings();
  }
}
