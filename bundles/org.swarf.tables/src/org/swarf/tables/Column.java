package org.swarf.tables;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.swarf.control.Cells;
import org.swarf.geometry.Decimals;
import org.swarf.model.Excerpt;
import org.swarf.text.Phrase;

/**
 * What a column holds. An empty cell is always allowed here.
 *
 * @param meaning in the user's language; empty if it is not known
 * @param choices what is offered; only a column of the type CHOICE is held to them
 * @param width in characters
 */
public record Column(
    String name,
    String meaning,
    String unit,
    Type type,
    double min,
    double max,
    int decimals,
    List<String> choices,
    int width) {
  /** The kinds of value. */
  public enum Type {
    TEXT,
    NUMBER,
    CHOICE
  }

  public static final int ANY_WIDTH = 10_000;
  static final int FINEST = 7;

  public static Column text(String name, String meaning, String... offered) {
    return new Column(name, meaning, "", Type.TEXT, 0, 0, 0, List.of(offered), ANY_WIDTH);
  }

  public static Column number(String name, String meaning, String unit, double min, double max) {
    return new Column(name, meaning, unit, Type.NUMBER, min, max, FINEST, List.of(), ANY_WIDTH);
  }

  static Column whole(String name, String meaning, double min, double max) {
    return number(name, meaning, "", min, max).places(0);
  }

  static Column choice(String name, String meaning, String... choices) {
    return new Column(name, meaning, "", Type.CHOICE, 0, 0, 0, List.of(choices), ANY_WIDTH);
  }

  /** Controls differ in the points and prefixes of their headings, as in CUT. and TT:R-OFFS. */
  public static String plain(String heading) {
    return heading.toUpperCase(Locale.ROOT).replace("TT:", "").replace(".", "").replace("_", "");
  }

  public Column places(int value) {
    return new Column(name, meaning, unit, type, min, max, value, choices, width);
  }

  public Column wide(int value) {
    return new Column(name, meaning, unit, type, min, max, decimals, choices, value);
  }

  Column about(String value) {
    return new Column(name, value, unit, type, min, max, decimals, choices, width);
  }

  Column named(String value) {
    return new Column(value, meaning, unit, type, min, max, decimals, choices, width);
  }

  Column offering(String... values) {
    return new Column(name, meaning, unit, type, min, max, decimals, List.of(values), width);
  }

  /** The width that it gets when it is added to a table. */
  int usualWidth() {
    return width < ANY_WIDTH ? width : type == Type.TEXT ? 16 : type == Type.NUMBER ? 11 : 2;
  }

  /** Why a value does not belong here. */
  Optional<String> objection(String value) {
    if (value.isEmpty() || type == Type.TEXT) {
      return Optional.empty();
    }
    if (type == Type.CHOICE) {
      return choices.stream().anyMatch(value::equalsIgnoreCase)
          ? Optional.empty()
          : Optional.of(
              Phrase.of(
                  "{0} takes one of {1}, not {2}.",
                  name, String.join(", ", choices), Excerpt.of(value)));
    }
    OptionalDouble number = Cells.number(value);
    if (number.isEmpty()) {
      return Optional.of(Phrase.of("{0} takes a number, not {1}.", name, Excerpt.of(value)));
    }
    if (number.getAsDouble() < min || number.getAsDouble() > max) {
      return Optional.of(
          Phrase.of(
              "{0} must be from {1} to {2}, not {3}.",
              name, Decimals.of(min), Decimals.of(max), value));
    }
    if (BigDecimal.valueOf(number.getAsDouble()).stripTrailingZeros().scale() > decimals) {
      return Optional.of(
          decimals == 0
              ? Phrase.of("{0} takes a whole number, not {1}.", name, value)
              : Phrase.of("{0} takes at most {1} decimals.", name, decimals));
    }
    return Optional.empty();
  }
}
