package org.swarf.mill;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Vec3;
import org.swarf.model.Excerpt;
import org.swarf.model.Fault;
import org.swarf.model.program.Command;
import org.swarf.model.program.CycleDefinition;
import org.swarf.model.program.Symbol;
import org.swarf.model.program.Word;

/**
 * Where the program's zero lies in the blank's coordinates. While a transformation is active that
 * is not simulated, no position is known, so that no move is shown in the wrong place.
 */
final class Datum {
  private static final String LEFT_OUT = "The moves are left out until it is reset.";

  private final Mill mill;
  private final Set<String> unsimulated = new HashSet<>();
  private Vec3 shift = Vec3.ZERO;
  private Vec3 rotary = Vec3.ZERO;
  private boolean axesTilted;
  private boolean followsTip;
  private Double blanksPreset;

  Datum(Mill mill) {
    this.mill = mill;
  }

  /** What is added to a programmed point to give the tip of the real tool. */
  Vec3 zero() {
    return shift.plus(mill.plane.normal().times(mill.tooling.lengthOversize()));
  }

  Vec3 rotary() {
    return rotary;
  }

  boolean hidesMoves() {
    return !unsimulated.isEmpty() || !followsTip && (axesTilted || !(rotary.length() == 0));
  }

  String describeShift() {
    return Double.isNaN(shift.length())
        ? "?"
        : "X"
            + Decimals.of(shift.x())
            + " Y"
            + Decimals.of(shift.y())
            + " Z"
            + Decimals.of(shift.z());
  }

  boolean followsTip() {
    return followsTip;
  }

  /** Under M128 and TCPM, X, Y and Z are the tip on the workpiece whatever the rotary axes do. */
  void followTip(boolean on) {
    followsTip = on;
  }

  void turnTo(Vec3 angles) {
    rotary = angles;
    axesTilted &= !(angles.length() == 0);
    if (!followsTip && !(angles.length() == 0)) {
      mill.unsupported(
          "Turning a rotary axis", "The moves are left out until the rotary axes are back at 0.");
    }
  }

  /** Cycles 7, 8, 10, 11, 19, 26 and 247. */
  void define(String number, CycleDefinition cycle) {
    if (number.equals("247")) {
      preset(cycle);
    } else if (cycle.getNumber().matches("\\d+(\\.0+)?")) {
      return;
    } else if (number.equals("7")) {
      cycle.getWords().forEach(this::shift);
    } else {
      boolean scales = number.equals("11") || number.equals("26");
      if (cycle.getWords().isEmpty()) {
        unsimulated.removeIf(active -> active.startsWith(number + " "));
      }
      for (Word word : cycle.getWords()) {
        String axis = number.matches("10|11|8") ? "" : word.getAddress();
        boolean neutral =
            word.getValue() != null
                && mill.arithmetic.evaluate(word.getValue()) == (scales ? 1 : 0);
        if (axis.matches("[XYZUVWABC]?") && !(neutral && word.getAddress().startsWith("I"))) {
          set(number + " " + axis, !neutral, mill.label(cycle));
        }
      }
      if (number.equals("19")) {
        computeAngles(unsimulated.stream().anyMatch(active -> active.startsWith("19 ")));
      }
    }
  }

  private void shift(Word word) {
    String address = word.getAddress();
    if (word.getValue() == null
        || word.getValue() instanceof Symbol
        || !address.matches("#|I?[XYZUVWABC]")) {
      throw Fault.error(
          "cycle-word",
          "A datum shift takes an axis with a value, such as X+10, or # and a table row. Correct "
              + Excerpt.of(address)
              + ".");
    }
    double value = mill.arithmetic.evaluate(word.getValue());
    int axis = "XYZ".indexOf(address.charAt(address.length() - 1));
    if (address.equals("#")) {
      shift = Vec3.UNKNOWN;
      mill.unsupported(
          "A datum shift from a table", "The moves are left out until each axis is shifted again.");
    } else if (axis >= 0) {
      shift =
          shift.with(axis, value * mill.unit() + (address.startsWith("I") ? shift.get(axis) : 0));
    } else {
      set(
          "7 " + address.replace("I", ""),
          value != 0,
          "A datum shift of the axis " + address.replace("I", ""));
    }
  }

  /** The blank is taken to lie at the preset that is active for the first cut. */
  private void preset(CycleDefinition cycle) {
    double row = mill.parameters.get("Q339");
    shift = Vec3.ZERO;
    unsimulated.removeIf(active -> active.matches("(7|8|10|11|26) .*"));
    if (!mill.positioning.hasCut()) {
      blanksPreset = row;
    }
    set(
        "247",
        blanksPreset == null || blanksPreset != row,
        "A second preset, " + mill.label(cycle) + ",");
  }

  /** PLANE and TRANS. Those that change nothing, as at the start of most CAM programs, do run. */
  void transform(Command command) {
    Set<String> words =
        command.getWords().stream().map(Word::getAddress).collect(Collectors.toSet());
    if (command.getName().startsWith("TRANS")) {
      if (words.contains("RESET") && command.getName().equals("TRANS DATUM")) {
        shift = Vec3.ZERO;
      } else if (command.getName().equals("TRANS DATUM") && words.contains("AXIS")) {
        command.getWords().stream()
            .filter(word -> !word.getAddress().equals("AXIS"))
            .forEach(this::shift);
      } else {
        set(
            "TRANS " + command.getWords().stream().map(Word::getAddress).findFirst().orElse(""),
            !words.contains("RESET"),
            mill.label(command));
      }
      return;
    }
    List<Word> angles =
        command.getWords().stream().filter(word -> word.getAddress().matches("SP[ABC]")).toList();
    boolean level =
        command.getName().equals("PLANE RESET")
            || command.getName().equals("PLANE SPATIAL")
                && angles.size() == 3
                && angles.stream()
                    .allMatch(
                        word ->
                            word.getValue() != null
                                && mill.arithmetic.evaluate(word.getValue()) == 0);
    unsimulated.removeIf(active -> active.startsWith("19 "));
    set("PLANE", !level, mill.label(command));
    computeAngles(!level);
    if (words.contains("MOVE") || words.contains("TURN")) {
      if (!level || axesTilted || !(rotary.length() == 0)) {
        mill.way.lose(Vec3.UNKNOWN);
      }
      axesTilted = !level;
      rotary = level ? Vec3.ZERO : rotary;
    }
  }

  private void computeAngles(boolean tilted) {
    for (int number = 120; number <= 122; number++) {
      mill.parameters.set("Q" + number, tilted ? Double.NaN : 0);
    }
  }

  private void set(String key, boolean active, String what) {
    if (active) {
      unsimulated.add(key);
      mill.unsupported(what, LEFT_OUT);
    } else {
      unsimulated.remove(key);
    }
  }
}
