package org.swarf.dialog;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that the dialogs show after a key.
 *
 * @param complaint why the last key was refused; else empty
 * @param softKeys always eight
 * @param page the page of soft keys, from 0
 * @param keys the rows of keys beside the number pad: functions, the menu, or letters
 * @param table the list or the form, if one is open
 */
public record Screen(
    Prompt prompt,
    String complaint,
    List<Cap> softKeys,
    int page,
    int pages,
    List<List<Cap>> keys,
    List<List<Cap>> numberPad,
    Optional<Table> table) {
  /** The cap on this screen that a key presses, by itself or as its short cut. */
  public Optional<Cap> capOf(Key key) {
    String typed = key.name().toUpperCase(Locale.ROOT);
    return Stream.of(keys, numberPad, List.of(softKeys))
        .flatMap(List::stream)
        .flatMap(List::stream)
        .filter(
            cap ->
                !cap.isBlank() && (cap.key().name().equals(typed) || cap.shortcut().equals(typed)))
        .findFirst();
  }

  /** What a key is called on this screen, for those who look on. */
  public String labelOf(Key key) {
    int row = key.number("ROW");
    if (row >= 0 && table.isPresent() && row < table.get().rows().size()) {
      return table.get().rows().get(row).name();
    }
    return capOf(key)
        .map(Cap::label)
        .orElse(key.equals(Key.BACK) ? "DEL" : key.name().replaceAll("^\\[(.+)]$", "$1"));
  }

  /**
   * The prompt line.
   *
   * @param input the word or text being entered, if something is asked for
   * @param note the unit and the range, or what to do
   */
  public record Prompt(String title, String question, Optional<String> input, String note) {}

  /** A list of functions, or the fields of a form. */
  public record Table(boolean isForm, List<Row> rows, int current) {}

  /** A function of a list, or a field of a form. */
  public record Row(
      String name, String meaning, String value, String unit, boolean required, boolean changed) {}
}
