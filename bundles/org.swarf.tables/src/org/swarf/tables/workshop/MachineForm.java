package org.swarf.tables.workshop;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarf.catalog.Setting;
import org.swarf.catalog.Unit;
import org.swarf.control.Cells;
import org.swarf.control.Control;
import org.swarf.control.Machine;
import org.swarf.control.MachineFile;
import org.swarf.control.MachineSource;
import org.swarf.engine.Drive;
import org.swarf.geometry.Decimals;
import org.swarf.tables.Table.Refusal;
import org.swarf.text.Phrase;

/** A machine file as a form. An entry changes one line, and keeps its comment and all others. */
public final class MachineForm {
  private static final List<String> LINEAR = List.of("x", "y", "z");
  private static final double MILLIMETRES_IN_A_METRE = 1000;

  private final MachineSource source;
  private final List<Control> controls;
  private final Control control;
  private final List<Field> fields = new ArrayList<>();
  private String group;

  /** A file that names no control is shown for the one that its name or its settings suit. */
  public MachineForm(MachineSource source, List<Control> controls) {
    this.source = source;
    this.controls = controls;
    List<Control> suited =
        controls.stream().filter(each -> objection(source, each).isEmpty()).toList();
    boolean lathe =
        String.valueOf(source.path().getFileName()).toLowerCase(Locale.ROOT).contains("lathe");
    control =
        source
            .control(controls)
            .or(
                () ->
                    suited.stream()
                        .filter(each -> lathe == (each.family() == Control.Family.LATHE))
                        .findFirst())
            .or(() -> suited.stream().findFirst())
            .orElse(controls.get(0));
  }

  public Control control() {
    return control;
  }

  /** Why programs cannot run on the file as it stands. */
  public Optional<String> problem() {
    return objection(source, control);
  }

  /** Whether the file is of a format that this Swarf must not change. */
  public boolean isNewer() {
    return Cells.number(source.value("format")).orElse(0) > MachineFile.FORMAT;
  }

  private Optional<String> objection(MachineSource tried, Control under) {
    try {
      tried.read(under, controls);
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(
          e.getMessage()
              .replaceFirst(
                  "^" + Pattern.quote(tried.path().toString()) + ":(?=\\d)",
                  Phrase.of("Line") + " "));
    }
  }

  /** The text with a setting changed; an empty value takes it out. */
  public String with(String key, String typed) throws Refusal {
    String value = typed.replaceAll("[\\p{Cc}\\h]+", " ").strip();
    if (isNewer()) {
      throw new Refusal(problem().orElseThrow());
    }
    if (value.contains("#")) {
      throw new Refusal(Phrase.of("A value cannot have a #, which begins a comment."));
    }
    MachineSource alone = new MachineSource(source.path(), "format = 1\n" + key + " = " + value);
    Optional<String> objection =
        value.isEmpty()
            ? Optional.empty()
            : objection(alone, alone.control(controls).orElse(control));
    String edited =
        withLine(
            source.value("format").isEmpty()
                ? withLine(source.text(), "format", "1")
                : source.text(),
            key,
            value);
    if (objection.isEmpty() && problem().isEmpty()) {
      objection = new MachineForm(new MachineSource(source.path(), edited), controls).problem();
    }
    if (objection.isPresent()) {
      throw new Refusal(
          objection.get().replaceFirst("^\\S+ \\d+: ", "").replace(source.path() + ": ", ""));
    }
    return edited;
  }

  private static String withLine(String text, String key, String value) {
    Matcher line =
        Pattern.compile(
                "(?im)^\\h*+" + Pattern.quote(key) + "\\h*+=\\h*+([^#\\r\\n]*?)\\h*+(#.*+)?$(\\R?)")
            .matcher(text);
    if (line.find()) {
      return !value.isEmpty()
          ? text.substring(0, line.start(1)) + value + text.substring(line.end(1))
          : text.substring(0, line.start())
              + text.substring(line.group(2) == null ? line.end() : line.start(2));
    }
    String lineEnd = text.contains("\r\n") ? "\r\n" : text.contains("\r") ? "\r" : "\n";
    return value.isEmpty()
        ? text
        : text
            + (text.isEmpty() || text.endsWith(lineEnd) ? "" : lineEnd)
            + key
            + " = "
            + value
            + lineEnd;
  }

  /** Every setting of the control, with what holds while it is left out. */
  public List<Field> fields() {
    fields.clear();
    boolean lathe = control.family() == Control.Family.LATHE;
    Machine unset = control.builtInMachine();
    Machine machine;
    try {
      machine = source.read(control, controls);
    } catch (IOException shownAsTheProblem) {
      machine = unset;
    }
    group = Phrase.of("Machine");
    add("name", Phrase.of("Name"), "", "");
    fields.add(
        new Field(
            group,
            "control",
            Phrase.of("Control"),
            "",
            source.value("control"),
            Phrase.of("as each program looks"),
            controls.stream().map(Control::id).toList()));
    add("spindle.max", Phrase.of("Top speed of the spindle"), "1/min", unset.maxRpm());
    add(
        "tolerance",
        Phrase.of("By how much a corner may be cut"),
        "mm",
        unset.dynamics().tolerance());
    own("units|spindle\\..*");
    places(unset, lathe);
    drives(machine, lathe);
    group = lathe ? Phrase.of("Chuck") : Phrase.of("Kinematics");
    own("chuck\\..*|kinematics|centre\\..|swivel\\..|head\\..*|slant|cycle19\\..*");
    group = Phrase.of("Clearances");
    own("clearance\\..*|thread\\..*");
    group = Phrase.of("Machine parameters");
    own("(?!correction).*");
    group = Phrase.of("Additive corrections");
    own(".*");
    return List.copyOf(fields);
  }

  private static List<String> linear(boolean lathe) {
    return lathe ? List.of("x", "z") : LINEAR;
  }

  private void places(Machine unset, boolean lathe) {
    group = Phrase.of("Tool change and times");
    add("toolchange", Phrase.of("Time of a tool change"), "s", unset.dynamics().toolChange());
    for (String axis : linear(lathe)) {
      boolean diameter = lathe && axis.equals("x");
      add(
          "home." + axis,
          lathe
              ? Phrase.of("Tool change point in {0}", upper(axis))
              : Phrase.of("Machine zero in {0}", upper(axis)),
          diameter ? "Ø mm" : "mm",
          unset.home().get(LINEAR.indexOf(axis)) * (diameter ? 2 : 1));
    }
    for (String axis : lathe ? List.<String>of() : LINEAR) {
      add("m92." + axis, Phrase.of("Point of M92 in {0}, from machine zero", upper(axis)), "mm", 0);
    }
    own("time\\..*");
    group = Phrase.of("Travel of the tool tip");
    String none = Phrase.of("no limit");
    for (String axis : lathe ? linear(true) : List.of("x", "y", "z", "a", "b", "c")) {
      String unit = !LINEAR.contains(axis) ? "°" : lathe && axis.equals("x") ? "Ø mm" : "mm";
      add(
          "travel.min." + axis,
          Phrase.of("Lowest {0}, from the workpiece zero", upper(axis)),
          unit,
          none);
      add(
          "travel.max." + axis,
          Phrase.of("Highest {0}, from the workpiece zero", upper(axis)),
          unit,
          none);
    }
    own("protection\\..*|zero\\..*");
  }

  private void drives(Machine machine, boolean lathe) {
    group = Phrase.of("Speeds and accelerations");
    add("rapid", Phrase.of("Rapid along the path"), "mm/min", machine.dynamics().rapidRate());
    for (String axis : (lathe ? "xzc" : "xyzabc").split("")) {
      Drive drive = machine.dynamics().drives().get("xyzabc".indexOf(axis));
      boolean linear = LINEAR.contains(axis);
      double scale = linear ? MILLIMETRES_IN_A_METRE : 1;
      add(
          "speed." + axis,
          Phrase.of("Top speed in {0}", upper(axis)),
          linear ? "mm/min" : "°/min",
          drive.speed());
      add(
          "acceleration." + axis,
          Phrase.of("Acceleration in {0}", upper(axis)),
          linear ? "m/s²" : "°/s²",
          drive.acceleration() / scale);
      add(
          "jerk." + axis,
          Phrase.of("Jerk in {0}", upper(axis)),
          linear ? "m/s³" : "°/s³",
          drive.jerk() / scale);
    }
  }

  /** Adds the settings of the control's catalog that match and have no place yet. */
  private void own(String keys) {
    for (Setting setting : control.catalog().settings().values()) {
      if (setting.key().matches(keys)
          && fields.stream().noneMatch(field -> field.key().equals(setting.key()))) {
        List<String> choices =
            setting.key().equals("kinematics")
                ? List.of(
                    "3-axis",
                    "table a",
                    "table c",
                    "head b",
                    "table-table ac",
                    "table-table bc",
                    "head-table bc",
                    "head-head ab")
                : setting.pattern().matches("[a-z]+(\\|[a-z]+)+")
                    ? List.of(setting.pattern().split("\\|"))
                    : List.of();
        String meaning = setting.meaning();
        fields.add(
            new Field(
                group,
                setting.key(),
                upper(meaning.substring(0, 1)) + meaning.substring(1),
                setting.pattern().isEmpty() ? unit(setting.unit()) : "",
                source.value(setting.key()),
                setting.fallback(),
                choices));
      }
    }
  }

  private static String unit(Unit unit) {
    return switch (unit) {
      case LENGTH -> "mm";
      case DIAMETER -> "Ø mm";
      case ANGLE -> "°";
      case FEED -> "mm/min";
      case SPEED -> "1/min";
      case SECONDS -> "s";
      default -> "";
    };
  }

  private static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }

  private void add(String key, String meaning, String unit, double fallback) {
    add(key, meaning, unit, Decimals.of(fallback));
  }

  private void add(String key, String meaning, String unit, String fallback) {
    fields.add(new Field(group, key, meaning, unit, source.value(key), fallback, List.of()));
  }
}
