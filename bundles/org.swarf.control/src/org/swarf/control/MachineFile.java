package org.swarf.control;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.swarf.catalog.Catalog;
import org.swarf.catalog.Setting;
import org.swarf.catalog.Unit;
import org.swarf.engine.Drive;
import org.swarf.engine.Dynamics;
import org.swarf.geometry.Box;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Vec3;
import org.swarf.model.Excerpt;
import org.swarf.model.TextFile;
import org.swarf.text.Phrase;

/**
 * Reads a machine from lines of {@code name = value}. What is left out is as the built-in has it.
 */
public final class MachineFile {
  public static final int FORMAT = 1;
  private static final double MILLIMETRES_IN_A_METRE = 1000;

  private final Path path;
  private final Map<String, Double> values = new HashMap<>();

  private final Map<String, String> settings = new HashMap<>();
  private final Catalog catalog;

  private MachineFile(Path path, Catalog catalog) {
    this.path = path;
    this.catalog = catalog;
  }

  /** The exception's message names the file, the line and the cause. */
  public static Machine read(Path path, Control control) throws IOException {
    return read(path, TextFile.read(path).text(), control);
  }

  /** The same for a text, which may differ from what the file holds. */
  public static Machine read(Path path, String text, Control control) throws IOException {
    MachineFile file = new MachineFile(path, control.catalog());
    List<String> lines = Cells.settingLines(text);
    // The format goes first: a later one may have names that this Swarf does not know.
    for (boolean format : List.of(true, false)) {
      for (int i = 0; i < lines.size(); i++) {
        if (lines.get(i).matches("(?i)format ?=.*") == format) {
          file.parse(lines.get(i), i + 1);
        }
      }
    }
    if (!file.values.containsKey("format")) {
      throw new IOException(
          Phrase.of("{0} is no machine file: it lacks the line 'format = {1}'.", path, FORMAT));
    }
    if (control.family() == Control.Family.LATHE) {
      for (MachineSetting point :
          List.of(MachineSetting.HOME, MachineSetting.TRAVEL_MIN, MachineSetting.TRAVEL_MAX)) {
        file.values.computeIfPresent(point.key(0), (key, diameter) -> diameter / 2);
      }
    }
    Machine base = control.builtInMachine();
    return new Machine(
        false,
        file.dynamics(base.dynamics()),
        file.values.getOrDefault(MachineSetting.SPINDLE.key(), base.maxRpm()),
        file.point(MachineSetting.HOME, base.home()),
        file.point(MachineSetting.FIXED_POINT, base.fixedPoint()),
        file.travel(base.travel()),
        Map.copyOf(file.settings));
  }

  /**
   * A linear axis with no speed of its own goes at the rapid, and the rapid at the fastest axis.
   */
  private Dynamics dynamics(Dynamics base) {
    List<Drive> drives = new ArrayList<>();
    double fastest = 0;
    for (int axis = 0; axis < 3; axis++) {
      Drive drive = base.drives().get(axis);
      double speed =
          values.getOrDefault(
              MachineSetting.SPEED.key(axis),
              values.getOrDefault(MachineSetting.RAPID.key(), drive.speed()));
      drives.add(
          new Drive(
              speed,
              metres(MachineSetting.ACCELERATION.key(axis), drive.acceleration()),
              metres(MachineSetting.JERK.key(axis), drive.jerk())));
      fastest = Math.max(fastest, speed);
    }
    for (int axis = 0; axis < 3; axis++) {
      Drive drive = base.drives().get(3 + axis);
      drives.add(
          new Drive(
              values.getOrDefault(MachineSetting.ROTARY_SPEED.key(axis), drive.speed()),
              values.getOrDefault(
                  MachineSetting.ROTARY_ACCELERATION.key(axis), drive.acceleration()),
              values.getOrDefault(MachineSetting.ROTARY_JERK.key(axis), drive.jerk())));
    }
    return new Dynamics(
        drives,
        values.getOrDefault(MachineSetting.RAPID.key(), fastest),
        values.getOrDefault(MachineSetting.TOLERANCE.key(), base.tolerance()),
        values.getOrDefault(MachineSetting.TOOL_CHANGE.key(), base.toolChange()));
  }

  /** A value that is written in metres, in millimetres. */
  private double metres(String key, double base) {
    return values.containsKey(key) ? values.get(key) * MILLIMETRES_IN_A_METRE : base;
  }

  private Box travel(Box base) throws IOException {
    Box travel =
        new Box(
            point(MachineSetting.TRAVEL_MIN, base.min()),
            point(MachineSetting.TRAVEL_MAX, base.max()));
    for (int axis = 0; axis < 3; axis++) {
      if (travel.min().get(axis) > travel.max().get(axis)) {
        throw new IOException(
            Phrase.of(
                "{0}: {1} is above {2}. Swap them.",
                path, MachineSetting.TRAVEL_MIN.key(axis), MachineSetting.TRAVEL_MAX.key(axis)));
      }
    }
    return travel;
  }

  private void parse(String line, int number) throws IOException {
    if (line.isEmpty()) {
      return;
    }
    String where = path + ":" + number + ": ";
    String[] parts = line.split(" ?= ?", 2);
    String key = parts[0].toLowerCase(Locale.ROOT);
    if (parts.length == 2 && key.matches("name|control")) {
      if (settings.put(key, parts[1]) != null) {
        throw new IOException(Phrase.of("{0} is set twice.", where + key));
      }
      return;
    }
    if (parts.length == 2 && catalog.settings().containsKey(key)) {
      take(catalog.settings().get(key), parts[1], where);
      return;
    }
    Optional<MachineSetting> setting = MachineSetting.named(key);
    if (parts.length < 2 || setting.isEmpty()) {
      throw new IOException(
          Phrase.of(
              "{0} is no setting. Write name = value, with one of: {1}{2}.",
              where + Excerpt.of(line),
              "name, control, " + MachineSetting.names(),
              catalog.settings().keySet().stream()
                  .map(own -> own.replaceFirst("\\.\\d+(?=\\.|$)", ".N"))
                  .distinct()
                  .map(own -> ", " + own)
                  .collect(Collectors.joining())));
    }
    double value =
        Cells.number(parts[1])
            .orElseThrow(
                () ->
                    new IOException(Phrase.of("{0} is no number.", where + Excerpt.of(parts[1]))));
    if (key.equals("format") && value != FORMAT) {
      throw new IOException(
          Phrase.of(
              "{0}this is format {1}, and this Swarf reads format {2}. Use a newer Swarf.",
              where, parts[1], FORMAT));
    }
    Optional<String> objection = setting.get().objection(value, parts[1]);
    if (objection.isPresent()) {
      throw new IOException(where + key + " " + objection.get());
    }
    if (values.put(key, value) != null) {
      throw new IOException(Phrase.of("{0} is set twice.", where + key));
    }
  }

  private void take(Setting setting, String written, String where) throws IOException {
    String value = written.toLowerCase(Locale.ROOT);
    if (setting.pattern().isEmpty()) {
      double number =
          Cells.number(written)
              .orElseThrow(
                  () ->
                      new IOException(Phrase.of("{0} is no number.", where + Excerpt.of(written))));
      if (!setting.allows(number)) {
        throw new IOException(
            setting.unit() == Unit.WHOLE
                ? Phrase.of(
                    "{0} ({1}) must be a whole number from {2} to {3}, not {4}.",
                    where + setting.key(),
                    setting.meaning(),
                    Decimals.of(setting.min()),
                    Decimals.of(setting.max()),
                    Excerpt.of(written))
                : Phrase.of(
                    "{0} ({1}) must be from {2} to {3}, not {4}.",
                    where + setting.key(),
                    setting.meaning(),
                    Decimals.of(setting.min()),
                    Decimals.of(setting.max()),
                    Excerpt.of(written)));
      }
      value = Double.toString(number);
    } else if (!value.matches(setting.pattern())) {
      throw new IOException(
          Phrase.of(
              "{0} is no value of {1}: {2}.",
              where + Excerpt.of(written), setting.key(), setting.meaning()));
    }
    if (settings.put(setting.key(), value) != null) {
      throw new IOException(Phrase.of("{0} is set twice.", where + setting.key()));
    }
  }

  private Vec3 point(MachineSetting setting, Vec3 base) {
    return new Vec3(
        values.getOrDefault(setting.key(0), base.x()),
        values.getOrDefault(setting.key(1), base.y()),
        values.getOrDefault(setting.key(2), base.z()));
  }
}
