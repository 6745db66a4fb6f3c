package org.swarf.teach;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.catalog.Catalog;
import org.swarf.catalog.Entry;
import org.swarf.catalog.Parameter;
import org.swarf.contour.drawing.Surface;

/**
 * What a menu key stands for. In the catalog {@code teachin}, a kind's entry has its switches as
 * traits. An entry with switches after the name gives the fields while those are on. An entry of
 * the group {@code additions} adds fields, and hides those that its traits name.
 *
 * @param name in the catalog and in files
 */
public record Kind(String name) {
  private static final Catalog CATALOG = Catalog.of("teachin");
  private static final String ADDITIONS = "additions";

  public static List<Kind> all() {
    return CATALOG.entries().stream()
        .map(Entry::name)
        .flatMap(name -> named(name).stream())
        .toList();
  }

  public static Optional<Kind> named(String name) {
    return CATALOG
        .find(name)
        .filter(entry -> !entry.group().isEmpty() && !entry.group().equals(ADDITIONS))
        .map(entry -> new Kind(name));
  }

  private Entry basic() {
    return CATALOG.find(name).orElseThrow();
  }

  public String title() {
    return basic().title();
  }

  public Group group() {
    return Group.valueOf(basic().group().toUpperCase(Locale.ROOT));
  }

  public List<Switch> switches() {
    return Stream.of(Switch.values()).filter(one -> basic().traits().contains(one.key())).toList();
  }

  /** Whether it cuts along X, or plunges along Z, where its twin works the other way. */
  public boolean isAcross() {
    return name.endsWith("-x") || name.endsWith("-axial");
  }

  /** Whether it works on the lateral surface, or plunges along X. */
  public boolean isRadial() {
    return name.endsWith("-radial");
  }

  /** Where its contour lies, if it takes one. */
  public Optional<Surface> surface() {
    return !name.contains("icp")
        ? Optional.empty()
        : Optional.of(
            group() != Group.MILLING
                ? Surface.TURNING
                : isRadial() ? Surface.LATERAL : Surface.FACE);
  }

  /** The roles of the fields that it has with any of its switches. */
  Set<String> roles() {
    return Stream.concat(
            CATALOG.entries().stream().filter(entry -> (entry.name() + " ").startsWith(name + " ")),
            switches().stream().flatMap(one -> addition(Set.of(one)).stream()))
        .flatMap(entry -> entry.parameters().stream())
        .map(Parameter::role)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The entry that has the cycle's own fields. */
  Entry entry(Set<Switch> on) {
    String shaping =
        Stream.of(Switch.EXPANDED, Switch.FINISHING, Switch.RETURN)
            .filter(on::contains)
            .map(one -> " " + one.key())
            .collect(Collectors.joining());
    return CATALOG.find(name + shaping).orElse(basic());
  }

  /** The entry that a pattern or recutting adds. */
  Optional<Entry> addition(Set<Switch> on) {
    return on.stream()
        .flatMap(
            one ->
                CATALOG
                    .find(one.key())
                    .or(() -> CATALOG.find(one.key() + (isRadial() ? " radial" : " axial")))
                    .stream())
        .filter(entry -> entry.group().equals(ADDITIONS))
        .findFirst();
  }
}
