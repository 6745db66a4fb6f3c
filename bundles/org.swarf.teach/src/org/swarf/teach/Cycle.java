package org.swarf.teach;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.catalog.Entry;
import org.swarf.catalog.Parameter;
import org.swarf.catalog.Topic;
import org.swarf.text.Phrase;

/**
 * A cycle as its form was filled in. Values of fields that a switch has hidden are kept, so that
 * switching back loses nothing.
 *
 * @param values by role, as entered: millimetres, diameters and degrees
 * @param name of its contour or macro; may be empty
 */
public record Cycle(
    Kind kind, Set<Switch> switches, Map<String, Double> values, String name, String comment) {
  /** The role of the field that holds the name. */
  public static final String NAME = "name";

  public Cycle {
    switches = Set.copyOf(switches);
    values = Map.copyOf(values);
  }

  /** With an empty form. */
  public static Cycle of(Kind kind) {
    return new Cycle(kind, Set.of(), Map.of(), "", "");
  }

  public boolean is(Switch one) {
    return switches.contains(one);
  }

  public Cycle with(Switch changed, boolean on) {
    Set<Switch> now = new HashSet<>(switches);
    now.removeIf(one -> one == changed || on && one.excludes(changed));
    if (on) {
      now.add(changed);
    }
    return new Cycle(kind, now, values, name, comment);
  }

  /** NaN empties the field. */
  public Cycle with(String role, double value) {
    Map<String, Double> now = new HashMap<>(values);
    now.compute(role, (key, old) -> Double.isNaN(value) ? null : value);
    return new Cycle(kind, switches, now, name, comment);
  }

  public Cycle named(String other) {
    return new Cycle(kind, switches, values, other, comment);
  }

  public Cycle commented(String other) {
    return new Cycle(kind, switches, values, name, other);
  }

  /** What a field of the present form holds, or NaN. */
  public double value(String role) {
    return field(role).isPresent() ? values.getOrDefault(role, Double.NaN) : Double.NaN;
  }

  public Optional<Parameter> field(String role) {
    return fields().stream().filter(field -> field.role().equals(role)).findFirst();
  }

  /** The fields of its form. */
  public List<Parameter> fields() {
    Optional<Entry> added = addition();
    return Stream.concat(
            entry().parameters().stream()
                .filter(
                    field -> added.filter(one -> one.traits().contains(field.role())).isEmpty()),
            added.stream().flatMap(one -> one.parameters().stream()))
        .toList();
  }

  public Entry entry() {
    return kind.entry(switches);
  }

  /** The pattern or the recutting, with the fields that it adds. */
  public Optional<Entry> addition() {
    return kind.addition(switches);
  }

  /** The picture and the help for a field, or for the cycle if it has no such field. */
  public Topic topic(String role) {
    Optional<Parameter> field = field(role);
    return new Topic(
        addition()
            .filter(added -> field.filter(added.parameters()::contains).isPresent())
            .orElse(entry()),
        field);
  }

  /** Its kind and what the switches make of it. */
  public String title() {
    String modes =
        kind.switches().stream()
            .filter(one -> is(one) && one != Switch.RPM)
            .map(Switch::title)
            .collect(Collectors.joining(", "));
    return modes.isEmpty() ? kind.title() : kind.title() + " (" + modes + ")";
  }

  /** What is wrong with a field by itself, if anything. */
  public Optional<String> objection(Parameter field) {
    boolean empty = field.role().equals(NAME) ? name.isBlank() : !values.containsKey(field.role());
    if (empty) {
      return field.required()
          ? Optional.of(Phrase.of("{0} is empty. Enter it.", field.label()))
          : Optional.empty();
    }
    return field.objection(values.getOrDefault(field.role(), Double.NaN));
  }
}
