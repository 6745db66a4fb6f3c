package org.swarf.mill;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.swarf.control.Watch;
import org.swarf.model.Arithmetic;
import org.swarf.model.Fault;
import org.swarf.model.Limits;
import org.swarf.model.program.Assignment;
import org.swarf.model.program.Binary;
import org.swarf.model.program.Command;
import org.swarf.model.program.Expression;
import org.swarf.model.program.FunctionCall;
import org.swarf.model.program.Symbol;
import org.swarf.model.program.TextLiteral;
import org.swarf.model.program.Unary;
import org.swarf.model.program.Variable;
import org.swarf.text.Phrase;

/** The Q, QL, QR and QS parameters. A value that comes from something not simulated is NaN. */
final class Parameters implements Arithmetic.Scope {
  private final Mill mill;
  private final Map<String, Double> numbers = new HashMap<>();
  private final Map<String, Optional<String>> strings = new HashMap<>();

  /** For a cycle's parameter: PREDEF, or for a feed MAX, AUTO, FU or FZ. */
  private final Map<String, String> modes = new HashMap<>();

  Parameters(Mill mill) {
    this.mill = mill;
  }

  /** The value, or a fault if the run cannot go on for lack of it. */
  static double known(double value, String what) {
    if (Double.isNaN(value)) {
      throw undecidable(what);
    }
    return value;
  }

  private static Fault undecidable(String what) {
    return Fault.unsupported(
        "value-unknown",
        Phrase.of(
            "{0} depends on a value that is not simulated, so the simulation ends here.",
            Phrase.of(what)));
  }

  /** The name of the parameter that comes so many places after one. */
  static String after(String name, int places) {
    String kind = name.replaceAll("\\d", "");
    return places == 0
        ? name
        : kind + new BigInteger(name.substring(kind.length())).add(BigInteger.valueOf(places));
  }

  static boolean isText(Expression expression) {
    return expression instanceof TextLiteral
        || expression instanceof Variable variable && variable.getName().startsWith("QS")
        || expression instanceof FunctionCall call
            && String.valueOf(call.getName()).matches("TOCHAR|SUBSTR|SYSSTR")
        || expression instanceof Binary binary && binary.getOperator().equals("||");
  }

  @Override
  public double valueOf(Expression expression) {
    if (expression instanceof Variable variable && !isText(variable)) {
      return get(variable.getName());
    }
    if (expression instanceof FunctionCall call) {
      return new TextFunctions(mill, call).number();
    }
    throw Fault.error(
        "not-a-number",
        Phrase.of(
            "A number is needed here, not a text or a keyword. Use a Q parameter or a number."));
  }

  double get(String name) {
    return mill.run.loops().note(lookUp(name));
  }

  private double lookUp(String name) {
    Double value = store(name).get(name);
    if (value != null) {
      return value;
    }
    switch (name) {
      case "Q108":
        return mill.tooling.radius() / mill.unit();
      case "Q109":
        return mill.tooling.name().isEmpty() ? -1 : mill.plane.normalAxis();
      case "Q110":
        return mill.feeds.spindleState();
      case "Q111":
        return mill.feeds.isCoolantOn() ? 1 : 0;
      case "Q112":
        return mill.settings.number("mp7430");
      case "Q113":
        return mill.flow.isMainProgramInch() ? 1 : 0;
      case "Q114":
        return mill.tooling.length() / mill.unit();
      default:
        mill.run.warnOnce(
            name,
            mill.place(),
            "parameter-not-set",
            () ->
                Phrase.of(
                    "{0} is read before the program sets it. Swarf takes 0; the control may hold a"
                        + " value from an earlier run. Set it first.",
                    name));
        return 0;
    }
  }

  Map<String, String> describe() {
    Map<String, String> all = Watch.State.written(numbers);
    all.putAll(Watch.State.written(mill.flow.locals()));
    strings.forEach(
        (name, text) -> all.put(name, text.map(known -> '"' + known + '"').orElse("?")));
    return all;
  }

  void set(String name, double value) {
    store(name).put(name, value);
    modes.remove(name);
  }

  /** How a feed parameter is meant, or empty for mm/min. */
  String mode(String name) {
    return modes.getOrDefault(name, "");
  }

  private Map<String, Double> store(String name) {
    return name.startsWith("QL") ? mill.flow.locals() : numbers;
  }

  /** Makes the Q parameters of a range unknown. */
  void forget(int first, int last) {
    IntStream.rangeClosed(first, last).forEach(number -> set("Q" + number, Double.NaN));
  }

  /** Gives what puts a range of Q parameters back as they are now. */
  Runnable keep(int first, int last) {
    List<String> names =
        IntStream.rangeClosed(first, last).mapToObj(number -> "Q" + number).toList();
    Map<String, Double> values = new HashMap<>(numbers);
    Map<String, String> meant = new HashMap<>(modes);
    return () ->
        names.forEach(
            name -> {
              numbers.compute(name, (key, now) -> values.get(key));
              modes.compute(name, (key, now) -> meant.get(key));
            });
  }

  /** A command that Swarf does not know may write any parameter that it names. */
  void forgetThoseIn(Command command) {
    if (command.getName().matches("FUNCTION|FN 32:")) {
      return;
    }
    command
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof Variable variable) {
                forget(variable.getName());
              }
            });
  }

  private void forget(String name) {
    if (name.startsWith("QS")) {
      strings.put(name, Optional.empty());
    } else {
      set(name, Double.NaN);
    }
  }

  void assign(Assignment assignment) {
    String name = assignment.getTarget().getName();
    Expression value = assignment.getValue();
    double[] results = mill.systemFunctions.results(assignment);
    if (name.startsWith("QC")) {
      mill.unsupported(Phrase.of("The contour formula"), Phrase.of("The run goes on without it."));
    } else if (results.length > 0) {
      if (name.startsWith("QS")) {
        mill.unsupported(
            Phrase.of("Reading a text with {0}", assignment.getFunction().replace(":", "")),
            Phrase.of("{0} is unknown from here on.", name));
        forget(name);
        return;
      }
      IntStream.range(0, results.length).forEach(i -> set(after(name, i), results[i]));
    } else if (name.startsWith("QS")) {
      strings.put(name, textIfKnown(value));
    } else if (value instanceof Symbol symbol && !symbol.getName().equals("PI")) {
      assignKeyword(name, symbol.getName());
    } else if (value instanceof Unary feed && feed.getOperator().matches("F[UZ]")) {
      set(name, mill.arithmetic.evaluate(feed.getOperand()));
      modes.put(name, feed.getOperator());
    } else {
      set(name, mill.arithmetic.evaluate(value));
    }
  }

  private void assignKeyword(String name, String keyword) {
    set(name, Double.NaN);
    if (keyword.equals("UNDEFINED")) {
      store(name).remove(name);
    } else {
      modes.put(name, keyword);
    }
  }

  String text(Expression expression) {
    return textIfKnown(expression).orElseThrow(() -> undecidable(Phrase.key("The name")));
  }

  /** A QS parameter's text; empty if that is not known. */
  Optional<String> string(String name) {
    Optional<String> text = strings.getOrDefault(name, Optional.of(""));
    mill.run.loops().note(text.hashCode());
    return text;
  }

  Optional<String> textIfKnown(Expression expression) {
    if (expression instanceof TextLiteral literal) {
      return Optional.of(literal.getText());
    }
    if (expression instanceof Variable variable && isText(variable)) {
      return string(variable.getName());
    }
    if (expression instanceof Binary joined && isText(joined)) {
      Optional<String> text =
          textIfKnown(joined.getLeft())
              .flatMap(left -> textIfKnown(joined.getRight()).map(left::concat));
      if (text.filter(all -> all.length() > Limits.BLOCK_CHARACTERS).isPresent()) {
        throw Fault.error(
            "limit",
            Phrase.of(
                "The text grows beyond {0} characters. Check the loop that builds it.",
                Limits.BLOCK_CHARACTERS));
      }
      return text;
    }
    if (expression instanceof FunctionCall call) {
      return new TextFunctions(mill, call).text();
    }
    throw Fault.error(
        "not-a-text", Phrase.of("A text is needed here. Put it in quotes, or use a QS parameter."));
  }

  /** The condition of a jump. */
  boolean holds(Binary test) {
    if (test.getRight() instanceof Symbol state) {
      String name =
          test.getLeft() instanceof Unary signed && signed.getOperand() instanceof Variable inner
              ? inner.getName()
              : test.getLeft() instanceof Variable plain ? plain.getName() : "";
      return (store(name).containsKey(name) || strings.containsKey(name))
          == state.getName().equals("DEFINED");
    }
    if (isText(test.getLeft()) && test.getOperator().matches("EQU|NE")) {
      return text(test.getLeft()).equals(text(test.getRight())) == test.getOperator().equals("EQU");
    }
    return known(mill.arithmetic.evaluate(test), Phrase.key("The jump")) != 0;
  }
}
