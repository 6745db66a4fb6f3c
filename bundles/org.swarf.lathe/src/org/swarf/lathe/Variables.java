package org.swarf.lathe;

import java.util.HashMap;
import java.util.Map;
import org.swarf.control.Watch;
import org.swarf.model.Arithmetic;
import org.swarf.model.Fault;
import org.swarf.model.program.Assignment;
import org.swarf.model.program.Expression;
import org.swarf.model.program.TextLiteral;
import org.swarf.model.program.Variable;

/** The # and V variables that the program sets. Those of the control are unknown, NaN. */
final class Variables implements Arithmetic.Scope {
  private final Lathe lathe;
  private final Map<String, Double> values = new HashMap<>();

  Variables(Lathe lathe) {
    this.lathe = lathe;
  }

  @Override
  public double valueOf(Expression expression) {
    if (expression instanceof Variable variable && values.containsKey(name(variable))) {
      return values.get(name(variable));
    }
    if (expression instanceof TextLiteral) {
      throw Fault.error("not-a-number", "A number is needed here, not a text.");
    }
    String what =
        expression instanceof Variable variable
            ? "Reading " + name(variable) + ", which the program has not set,"
            : "Reading the control's data";
    lathe.unsupported(what, "What depends on it is left out.");
    return Double.NaN;
  }

  void assign(Assignment assignment) {
    Variable target = assignment.getTarget();
    double value = lathe.arithmetic.evaluate(assignment.getValue());
    if (target.getSubscript() != null) {
      lathe.unsupported(
          "Writing " + name(target) + " to the control", "The run goes on without it.");
    }
    values.put(name(target), target.getName().matches("V2\\d\\d") ? value - value % 1 : value);
  }

  Map<String, String> describe() {
    return Watch.State.written(values);
  }

  void forget(Variable variable) {
    values.put(name(variable), Double.NaN);
  }

  private static String name(Variable variable) {
    return variable.getName()
        + (variable.getSubscript() == null ? "" : "[" + variable.getSubscript() + "]");
  }
}
