package org.swarf.pictures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.swarf.catalog.Catalog;
import org.swarf.catalog.Entry;
import org.swarf.catalog.Parameter;
import org.swarf.control.Control;
import org.swarf.station.Station;

/** Holds the pictures against every entry of every catalog. */
class EveryPictureTest {
  private static final Sheet.Ruler RULER = (text, height) -> 0.55 * height * text.length();

  static Stream<Control> controls() {
    return Station.onClassPath().controls().stream()
        .flatMap(
            control ->
                control.family() == Control.Family.MILL
                    ? Stream.of(control, control.dialectFor("t.i", "%T G71 *"))
                    : Stream.of(control));
  }

  /** The 4110 also has its teach-in cycles. */
  private static Collection<Entry> entries(Control control) {
    return (control.id().equals("manualplus4110")
            ? control.catalog().with(Catalog.of("teachin").entries())
            : control.catalog())
        .entries();
  }

  @ParameterizedTest
  @MethodSource("controls")
  void everyEntryHasADrawingOfItsKindThatNamesAllItsWords(Control control) {
    List<String> faults = new ArrayList<>();
    for (Entry entry : entries(control)) {
      for (boolean inside : List.of(false, true)) {
        Picture picture = Pictures.of(control.id(), entry, inside);
        if (picture.drawing().equals(Pictures.PLAIN)) {
          faults.add(entry.name() + " has no drawing");
        }
        Set<String> named = new HashSet<>();
        picture
            .fit(560, 300, RULER)
            .texts()
            .forEach(text -> named.addAll(List.of(text.text().split("/"))));
        entry.parameters().stream()
            .map(Parameter::address)
            .filter(address -> !address.isEmpty() && !named.contains(address))
            .forEach(address -> faults.add(entry.name() + " does not name " + address));
      }
    }
    assertEquals("", faults.stream().distinct().collect(Collectors.joining("\n")));
  }

  @ParameterizedTest
  @MethodSource("controls")
  void textsStayOnTheSheetAndClearOfEachOther(Control control) {
    List<String> faults = new ArrayList<>();
    for (Entry entry : entries(control)) {
      List<Sheet.Text> texts = Pictures.of(control.id(), entry, false).fit(560, 300, RULER).texts();
      for (int i = 0; i < texts.size(); i++) {
        Sheet.Box box = texts.get(i).box();
        if (box.x() < 0
            || box.y() < 0
            || box.x() + box.width() > 561
            || box.y() + box.height() > 301
            || texts.stream().limit(i).anyMatch(other -> other.box().overlaps(box))) {
          faults.add(entry.name() + ": " + texts.get(i).text());
        }
      }
    }
    assertEquals("", String.join("\n", faults));
  }

  @Test
  void roughingHasAnotherPictureInsideAndDrillingHasNone() {
    Catalog lathe = Catalog.of("manualplus4110");
    Entry roughing = lathe.find("G819").orElseThrow();
    assertNotEquals(
        Pictures.of("manualplus4110", roughing, false).shapes(),
        Pictures.of("manualplus4110", roughing, true).shapes());
    assertFalse(Pictures.of("manualplus4110", lathe.find("G74").orElseThrow(), true).hasInside());
  }
}
