package org.swarf.catalog;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.swarf.text.Phrase;
import org.swarf.text.Tongue;

/**
 * A word that a command takes, or a Q parameter of a cycle.
 *
 * @param role what the word means, the same on every control whatever its letter. A block may give
 *     each role once, so RL and RR share one
 * @param english its meaning in English, without the remark that it is incremental
 * @param symbols the names that may stand for a number, such as MAX
 * @param fallback the value when the word is absent, or NaN
 * @param choices what each number selects, where the word is a switch; else empty
 * @param usage blocks that may show the word with a sensible value
 */
public record Parameter(
    String address,
    String role,
    String english,
    Unit unit,
    boolean incremental,
    boolean required,
    double min,
    double max,
    double fallback,
    List<String> symbols,
    Map<Integer, String> choices,
    String usage) {
  public String meaning() {
    String meaning = Glossary.MEANINGS.say(english, Tongue.current());
    return incremental ? Phrase.of("{0}, incremental", meaning) : meaning;
  }

  /** The name in messages. A word without an address goes by its meaning. */
  public String label() {
    return address.isEmpty() ? Phrase.of("the {0}", meaning()) : address + " (" + meaning() + ")";
  }

  /** The name where it stands alone, above its help. */
  public String heading() {
    return address.isEmpty() ? meaning() : label();
  }

  /** What a number of a switch selects, in words for people; empty if it selects nothing. */
  public String choiceLabel(int number) {
    return Glossary.CHOICES.say(
        choices.getOrDefault(number, "").replace('_', ' '), Tongue.current());
  }

  /**
   * A sensible value, to be written after the address: the default, else that of the entry's
   * template, else one that is usual for the unit. It is empty for a flag.
   */
  public String example() {
    if (unit == Unit.FLAG) {
      return "";
    }
    if (!Double.isNaN(fallback) && objection(fallback).isEmpty()) {
      return plain(fallback);
    }
    String value = unit == Unit.SENSE ? "[-+]" : "[-+]?\\d[\\d.]*|\"[^\"]*\"";
    // Only the numbered words of DIN/ISO, such as P01, stand apart from their values.
    String gap = address.matches("P\\d\\d") ? "[= ]" : "=?";
    Matcher used =
        Pattern.compile("(?<=\\s)" + Pattern.quote(address) + gap + "(" + value + ")(?=\\s|$)")
            .matcher(usage);
    return used.find() ? used.group(1).replaceFirst("^\\+(?=\\d)", "") : usual();
  }

  private String usual() {
    if (unit == Unit.SENSE) {
      return "+";
    }
    if (!choices.isEmpty()) {
      return String.valueOf(choices.containsKey(0) ? 0 : choices.keySet().iterator().next());
    }
    return plain(Math.max(min, Math.min(max, min < 0 ? 0 : 1)));
  }

  /** Why a value cannot be given to this word, if so. NaN passes. */
  public Optional<String> objection(double value) {
    if (unit != Unit.ANY && (value < min || value > max)) {
      return Optional.of(
          Phrase.of(
              "The value {0} is out of range for {1}. Enter {2} to {3}.",
              plain(value), label(), plain(min), plain(max)));
    }
    if (unit == Unit.WHOLE && Math.abs(value - Math.rint(value)) > 0) {
      return Optional.of(
          Phrase.of("The value {0} of {1} must be a whole number.", plain(value), label()));
    }
    if (!choices.isEmpty()
        && !Double.isNaN(value)
        && (value % 1 != 0 || !choices.containsKey((int) value))) {
      return Optional.of(
          Phrase.of(
              "The value {0} selects nothing in {1}. Enter one of {2}.",
              plain(value),
              label(),
              choices.keySet().stream().map(String::valueOf).collect(Collectors.joining(", "))));
    }
    return Optional.empty();
  }

  private static String plain(double value) {
    if (Double.isFinite(value) && Math.abs(value) >= 1e21) {
      return Double.toString(value);
    }
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value)
            .round(MathContext.DECIMAL64)
            .stripTrailingZeros()
            .toPlainString()
        : Phrase.of("infinity");
  }
}
