package org.swarf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.swarf.catalog.Catalog;
import org.swarf.catalog.Entry;
import org.swarf.catalog.Glossary;
import org.swarf.catalog.Parameter;
import org.swarf.catalog.Setting;
import org.swarf.catalog.Unit;
import org.swarf.catalog.Wording;
import org.swarf.control.Control;
import org.swarf.control.Options;
import org.swarf.model.Limits;
import org.swarf.model.Problem;
import org.swarf.model.Severity;
import org.swarf.station.Outcome;
import org.swarf.station.Station;
import org.swarf.text.Tongue;

/** Walks every catalog: its texts in both languages, and a run of each template. */
class CatalogWalkTest {
  private static final Station STATION = Station.onClassPath();

  @TempDir static Path folder;

  @AfterEach
  void speakEnglish() {
    Tongue.ENGLISH.speak();
  }

  /** By the name that the table of contexts uses. */
  private static Map<String, Control> dialects() {
    Map<String, Control> dialects = new LinkedHashMap<>();
    for (Control control : STATION.controls()) {
      dialects.put(control.id(), control);
      if (control.family() == Control.Family.MILL) {
        dialects.put("iso", control.dialectFor("part.i", "%PART G71 *"));
      }
    }
    return dialects;
  }

  private static Stream<Entry> entries() {
    return dialects().values().stream().flatMap(control -> control.catalog().entries().stream());
  }

  private static Stream<Parameter> parameters() {
    return Stream.concat(entries(), Catalog.of("teachin").entries().stream())
        .flatMap(entry -> entry.parameters().stream());
  }

  /** The wordings as the catalogs' files have them, without those that DIN/ISO derives. */
  private static Stream<Wording> english() {
    return Stream.concat(
            STATION.controls().stream().map(Control::id), Stream.of("itnc530-iso", "teachin"))
        .flatMap(id -> Catalog.of(id).entries().stream())
        .map(entry -> entry.wording().apply(Tongue.ENGLISH));
  }

  private static Stream<String> texts(Glossary glossary) {
    return switch (glossary) {
      case TITLES ->
          Stream.concat(
              english().map(Wording::title),
              entries().map(Entry::name).filter(name -> name.matches(".*[a-z].*")));
      case HELP -> english().map(Wording::help);
      case TEMPLATES -> english().flatMap(said -> Glossary.freeText(said.template()).stream());
      case CHOICES ->
          parameters().flatMap(word -> word.choices().keySet().stream().map(word::choiceLabel));
      case MEANINGS ->
          Stream.concat(
              parameters().map(Parameter::english),
              STATION.controls().stream()
                  .flatMap(control -> control.catalog().settings().values().stream())
                  .map(Setting::english));
    };
  }

  @ParameterizedTest
  @EnumSource(Glossary.class)
  void everyTextHasGermanAndNoGermanIsUnused(Glossary glossary) {
    Set<String> texts = texts(glossary).collect(Collectors.toSet());
    Map<String, String> german = glossary.in(Tongue.GERMAN);
    assertEquals(
        List.of(),
        texts.stream().filter(text -> german.getOrDefault(text, "").isBlank()).sorted().toList(),
        "without German");
    assertEquals(
        List.of(), german.keySet().stream().filter(key -> !texts.contains(key)).toList(), "unused");
  }

  @Test
  void everyEntryHasHelpInBothLanguages() {
    entries()
        .forEach(
            entry -> {
              Tongue.ENGLISH.speak();
              String english = entry.help();
              Tongue.GERMAN.speak();
              assertFalse(english.isBlank(), entry.name());
              assertNotEquals(english, entry.help(), entry.name());
            });
  }

  @Test
  void germanTemplatesKeepTheirValuesAndStayInAscii() {
    entries()
        .forEach(
            entry -> {
              String german = entry.wording().apply(Tongue.GERMAN).template();
              assertEquals(values(entry.template()), values(german), entry.name());
              assertTrue(german.chars().allMatch(letter -> letter < 128), german);
            });
  }

  private static List<String> values(String template) {
    return Pattern.compile("[-+]?\\d[\\d.]*")
        .matcher(template.replaceAll(";.*", ""))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  @Test
  void cycleSpeaksGermanInBothDialects() {
    Tongue.GERMAN.speak();
    Entry klartext = dialects().get("itnc530").catalog().find("CYCL DEF 200").orElseThrow();
    Entry iso = dialects().get("iso").catalog().find("G200").orElseThrow();
    assertEquals("CYCL DEF 200 (Bohren)", klartext.label());
    assertEquals("Q200 (Sicherheitsabstand)", iso.parameter("Q200").orElseThrow().label());
    assertTrue(iso.template().startsWith("G200 BOHREN ~\n    Q200=+2    ;SICHERHEITSABSTAND ~"));
    assertTrue(iso.help().contains("G79") && klartext.help().contains("CYCL CALL"));
  }

  @ParameterizedTest
  @EnumSource(Tongue.class)
  void searchLooksAtBothLanguages(Tongue tongue) {
    tongue.speak();
    Entry pocket = Catalog.of("itnc530").find("CYCL DEF 251").orElseThrow();
    Entry threading = Catalog.of("itnc530").find("CYCL DEF 262").orElseThrow();
    assertTrue(Stream.of("pocket", "Tasche", "251 rechteck").allMatch(pocket::matches));
    assertTrue(Stream.of("Gewindefr\u00e4sen", "gewindefraesen").allMatch(threading::matches));
    assertFalse(pocket.matches("round pocket"));
  }

  @Test
  void exampleIsTheDefaultOrElseTheValueOfTheTemplate() {
    Catalog mill = Catalog.of("itnc530");
    BiFunction<String, String, String> example =
        (name, address) -> mill.find(name).orElseThrow().parameter(address).orElseThrow().example();
    assertEquals("0", example.apply("CYCL DEF 200", "Q204"));
    assertEquals("-10", example.apply("CYCL DEF 200", "Q201"));
    assertEquals("100", example.apply("CYCL DEF 1", "1.5"));
    assertEquals("500", example.apply("L", "F"));
    assertEquals("+", example.apply("C", "DR"));
    assertEquals("", example.apply("L", "RL"));
  }

  @Test
  void everyExampleIsAllowed() {
    Set<Unit> numberless = Set.of(Unit.FLAG, Unit.SENSE, Unit.ANY);
    parameters()
        .filter(word -> !numberless.contains(word.unit()))
        .forEach(
            word ->
                assertEquals(Optional.empty(), word.objection(Double.parseDouble(word.example()))));
  }

  /** Only what the catalog marks as not simulated may be reported as such. */
  @ParameterizedTest
  @EnumSource(Tongue.class)
  void everyTemplateRunsInItsContext(Tongue tongue) throws IOException {
    tongue.speak();
    TemplateContexts contexts = TemplateContexts.writtenTo(folder);
    List<String> faults = new ArrayList<>();
    for (Map.Entry<String, Control> dialect : dialects().entrySet()) {
      for (Entry entry : dialect.getValue().catalog().entries()) {
        if (!entry.template().isEmpty()) {
          fault(dialect.getValue(), entry, contexts.of(dialect.getKey(), entry))
              .ifPresent(why -> faults.add(dialect.getKey() + " " + entry.name() + ": " + why));
        }
      }
    }
    assertEquals("", String.join("\n", faults));
    assertEquals(List.of(), contexts.unused());
  }

  private static Optional<String> fault(Control control, Entry entry, TemplateContexts.Trial trial)
      throws IOException {
    Options options = new Options(control.id(), null, null, null, false, Limits.EXTRA_BLOCKS_RUN);
    Outcome outcome = STATION.run(trial.file(), trial.text(), options, move -> {}, () -> false);
    List<Problem> problems =
        outcome.problems().stream()
            .filter(problem -> entry.runs() || problem.severity() != Severity.UNSUPPORTED)
            .filter(problem -> !problem.code().equals(trial.expected()))
            .toList();
    if (!problems.isEmpty()) {
      Problem first = problems.get(0);
      return Optional.of(first.severity() + " " + first.code() + " " + first.message());
    }
    return trial.expected().isEmpty() || !outcome.problems().isEmpty()
        ? Optional.empty()
        : Optional.of("no " + trial.expected());
  }
}
