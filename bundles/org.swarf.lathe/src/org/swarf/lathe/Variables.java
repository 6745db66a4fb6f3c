package org.swarf.lathe;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.swarf.control.Cells;
import org.swarf.control.Watch;
import org.swarf.geometry.Decimals;
import org.swarf.model.Arithmetic;
import org.swarf.model.Excerpt;
import org.swarf.model.Fault;
import org.swarf.model.program.Assignment;
import org.swarf.model.program.Expression;
import org.swarf.model.program.FunctionCall;
import org.swarf.model.program.Variable;
import org.swarf.text.Phrase;

/**
 * The # and V variables. One that outlives a program is unknown, NaN, until the program or the
 * machine file sets it.
 */
final class Variables implements Arithmetic.Scope {
  /** What the name of a transfer value begins with. */
  static final String TRANSFER = "#__";

  private static final Pattern LOCAL = Pattern.compile("#(25[6-9]|2[67]\\d|28[0-5]|L\\d+|__.*)");
  private static final Pattern GLOBAL =
      Pattern.compile("#([1-3]?\\d|4[0-5]|[A-Z_].*)|_.*|V([1-9]\\d?|[12]\\d\\d)|[MD]\\d+\\[.*");
  private static final int WHOLE_LIMIT = 32_768;

  private final Lathe lathe;
  private final ControlData data;
  private final Map<String, Double> globals = new HashMap<>();
  private final Map<String, String> aliases = new HashMap<>();

  Variables(Lathe lathe) {
    this.lathe = lathe;
    data = new ControlData(lathe);
    for (String pair : lathe.settings.text("variables").toUpperCase(Locale.ROOT).split(" ")) {
      String[] parts = pair.split(":");
      if (parts.length == 2) {
        globals.put(
            parts[0].matches("\\d+|[GX]\\d+") ? "#" + parts[0] : parts[0],
            Cells.number(parts[1]).orElse(Double.NaN));
      }
    }
  }

  @Override
  public double valueOf(Expression expression) {
    if (expression instanceof Variable variable) {
      return lathe.run.loops().note(valueOf(name(variable)));
    }
    if (expression instanceof FunctionCall call) {
      return lathe.run.loops().note(valueOf(call));
    }
    throw Fault.error(
        "not-a-number", Phrase.of("A number is needed here, not a text or a question mark."));
  }

  private double valueOf(FunctionCall call) {
    List<Expression> arguments = call.getArguments();
    if (call.getName().endsWith("DEF")
        && arguments.size() == 1
        && arguments.get(0) instanceof Variable variable) {
      String name = name(variable);
      boolean set = home(name).containsKey(name);
      return !set && !isLocal(name) ? unknown(name) : set == call.getName().equals("DEF") ? 1 : 0;
    }
    if (!call.getName().equals("PARA") || arguments.size() != 3) {
      throw Fault.error(
          "arithmetic",
          Phrase.of(
              "{0} has the wrong values in its brackets. PARA takes three numbers, SQRTA and"
                  + " SQRTS two, and DEF and NDEF a variable.",
              call.getName()));
    }
    String name =
        arguments.stream()
            .map(lathe.arithmetic::evaluate)
            .map(number -> number.isNaN() ? "?" : Decimals.of(number))
            .collect(Collectors.joining(",", "PARA(", ")"));
    // Machine parameter 7 holds the machine dimensions, and the manual numbers the first two.
    String dimension =
        Map.of("PARA(1,7,1)", "M1[X]", "PARA(1,7,2)", "M1[Z]").getOrDefault(name, name);
    return valueOf(globals.containsKey(dimension) ? dimension : name);
  }

  private double valueOf(String name) {
    Double value = home(name).get(name);
    if (value != null) {
      return value;
    }
    if (isLocal(name)) {
      String address = name.replace(TRANSFER, "");
      String what =
          name.startsWith(TRANSFER)
              ? Phrase.of(
                  "The call gives no {0}",
                  address
                      + lathe
                          .flow
                          .listing()
                          .dialogText(address)
                          .map(text -> " (" + text + ")")
                          .orElse(""))
              : Phrase.of("{0} is read before it is set", name);
      lathe.run.warn(
          lathe.place,
          "variable-unset",
          Phrase.of("{0}. Swarf takes 0. Give it a value first.", what));
      return 0;
    }
    double known = data.valueOf(name);
    return Double.isNaN(known) ? unknown(name) : known;
  }

  /** Whether a variable begins anew with the running level. A subprogram run alone has no call. */
  private boolean isLocal(String name) {
    return LOCAL.matcher(name).matches()
        && (lathe.flow.inSubprogram() || !name.startsWith(TRANSFER));
  }

  private double unknown(String name) {
    lathe.unsupported(
        Phrase.of(
            "Reading {0}, which neither the program nor 'variables' in the machine file has"
                + " set,",
            name),
        Phrase.of("What depends on it is left out."));
    return Double.NaN;
  }

  private Map<String, Double> home(String name) {
    return isLocal(name) ? lathe.flow.locals() : globals;
  }

  void assign(Assignment assignment) {
    set(name(assignment.getTarget()), lathe.arithmetic.evaluate(assignment.getValue()));
  }

  /** In the section VAR, an assignment gives a variable a second name. */
  void alias(Assignment assignment) {
    if (assignment.getValue() instanceof Variable meant) {
      aliases.put(assignment.getTarget().getName(), name(meant));
    } else {
      assign(assignment);
    }
  }

  private void set(String name, double value) {
    if (name.matches("E\\d+\\[.*|#(5[12]|7[6-9])\\d")) {
      throw Fault.error(
          "read-only",
          Phrase.of(
              "{0} is set by the control, and can only be read. Use another variable.", name));
    }
    if (!LOCAL.matcher(name).matches() && !GLOBAL.matcher(name).matches()) {
      lathe.run.warnOnce(
          name,
          lathe.place,
          "variable-reserved",
          Phrase.of(
              "{0} is not free for programs. Use #0 to #45, #256 to #285 or V1 to V299.", name));
    }
    boolean whole = name.matches("V2\\d\\d");
    if (whole && (value > WHOLE_LIMIT || value <= -WHOLE_LIMIT)) {
      throw Fault.error(
          "out-of-range",
          Phrase.of(
              "{0} holds whole numbers from {1} to {2}, and this is {3}. Use one of V1 to V199.",
              name, 1 - WHOLE_LIMIT, WHOLE_LIMIT, Decimals.of(value)));
    }
    if (!lathe.corrections.setWear(name, value)) {
      store(name, whole ? value - value % 1 : value);
    }
  }

  /** Sets a variable as the control does, with no check of its name. */
  void store(String name, double value) {
    home(name).put(name, value);
  }

  /** INPUT has nobody to ask. It takes the machine file's value, or the one that is there. */
  void input(Variable variable, String prompt) {
    String name = name(variable);
    String given =
        Pattern.compile("(?i)(?:^| )" + Pattern.quote(name.replace("#", "")) + ":(\\S+)")
            .matcher(lathe.settings.text("variables"))
            .results()
            .map(found -> found.group(1))
            .findFirst()
            .orElse("");
    Double present = home(name).get(name);
    if (!given.isEmpty()) {
      store(name, Cells.number(given).orElse(Double.NaN));
    } else if (present != null && !present.isNaN()) {
      lathe.run.warn(
          lathe.place,
          "input-assumed",
          Phrase.of(
              "INPUT asks for {0}. Swarf keeps the {1} that {2} has. Give another answer"
                  + " under 'variables' in the machine file.",
              Excerpt.of(prompt), Decimals.of(present), name));
    } else {
      lathe.unsupported(
          Phrase.of("The answer to INPUT {0}", Excerpt.of(prompt)),
          Phrase.of(
              "What depends on {0} is left out. Set it before the INPUT, or under 'variables'"
                  + " in the machine file.",
              name));
      store(name, Double.NaN);
    }
  }

  Map<String, String> describe() {
    Map<String, Double> all = new HashMap<>(globals);
    all.putAll(lathe.flow.locals());
    return Watch.State.written(all);
  }

  private String name(Variable variable) {
    String name = aliases.getOrDefault(variable.getName(), variable.getName());
    return variable.getSubscript() == null
        ? name
        : name + "[" + variable.getSubscript().toUpperCase(Locale.ROOT) + "]";
  }
}
