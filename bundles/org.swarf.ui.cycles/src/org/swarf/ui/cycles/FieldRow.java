package org.swarf.ui.cycles;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.swarf.catalog.Parameter;
import org.swarf.control.Cells;
import org.swarf.geometry.Decimals;
import org.swarf.model.Excerpt;
import org.swarf.teach.Cycle;
import org.swarf.text.Phrase;
import org.swarf.ui.Ink;

/** A field of a cycle's form: its letter, its value and its meaning. */
final class FieldRow {
  private static final int VALUE_WIDTH = 58;

  private final OpenCycles cycles;
  private final Parameter field;
  private final Label address;
  private final Control value;
  private final List<Integer> choices;
  private boolean showing;
  private String complaint = "";

  /**
   * The offers are for a field that also takes other texts: a name, or a tool with its number
   * first.
   */
  FieldRow(Composite parent, OpenCycles cycles, Parameter field, Supplier<List<String>> offers) {
    this.cycles = cycles;
    this.field = field;
    choices =
        field.choices().keySet().stream()
            .sorted(Comparator.comparing(one -> one < 0 ? 100 - one : one))
            .toList();
    address = new Label(parent, SWT.NONE);
    address.setText(field.address());
    if (field.required()) {
      address.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    }
    boolean wide = !choices.isEmpty() || offers != null;
    value =
        !choices.isEmpty()
            ? choice(parent)
            : offers != null ? offering(parent, offers) : number(parent);
    value.setData(field);
    value.setToolTipText(field.heading());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .span(wide ? 2 : 1, 1)
        .hint(VALUE_WIDTH, SWT.DEFAULT)
        .applyTo(value);
    if (!wide) {
      Label meaning = new Label(parent, SWT.WRAP);
      meaning.setText(field.meaning());
      GridDataFactory.fillDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .grab(true, false)
          .hint(60, SWT.DEFAULT)
          .applyTo(meaning);
    }
    value.addListener(SWT.Modify, event -> enter());
  }

  private Control choice(Composite parent) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    choices.forEach(number -> combo.add(field.meaning() + ": " + field.choiceLabel(number)));
    if (hasEmptyChoice()) {
      combo.add(field.meaning() + ": " + Phrase.of("not given"));
    }
    // The wheel is for the form, and must not change what it passes over.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    return combo;
  }

  /** A choice with no default ends with an entry that says what the empty field asks for. */
  private boolean hasEmptyChoice() {
    return Double.isNaN(field.fallback());
  }

  private static Control offering(Composite parent, Supplier<List<String>> offers) {
    Combo combo = new Combo(parent, SWT.DROP_DOWN);
    offers.get().forEach(combo::add);
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    return combo;
  }

  private Control number(Composite parent) {
    Text text = new Text(parent, SWT.BORDER | SWT.RIGHT);
    text.setMessage(Double.isNaN(field.fallback()) ? "" : Decimals.of(field.fallback()));
    text.addListener(
        SWT.Traverse,
        event ->
            event.detail =
                event.detail == SWT.TRAVERSE_RETURN ? SWT.TRAVERSE_TAB_NEXT : event.detail);
    return text;
  }

  Parameter field() {
    return field;
  }

  Control value() {
    return value;
  }

  /** Why what is typed has not been taken; else empty. */
  String complaint() {
    return complaint;
  }

  private String typed() {
    return (value instanceof Text text ? text.getText() : ((Combo) value).getText()).strip();
  }

  /** NaN for an empty field; empty for one that holds no number. */
  private OptionalDouble read() {
    if (!choices.isEmpty()) {
      int index = ((Combo) value).getSelectionIndex();
      return OptionalDouble.of(
          index < 0 || index >= choices.size() ? Double.NaN : choices.get(index));
    }
    String number = value instanceof Combo ? typed().split("\\s")[0] : typed();
    return number.isEmpty() ? OptionalDouble.of(Double.NaN) : Cells.number(number);
  }

  private void enter() {
    if (showing) {
      return;
    }
    OptionalDouble number = read();
    boolean isName = field.role().equals(Cycle.NAME);
    complaint =
        isName || number.isPresent()
            ? ""
            : Phrase.of(
                "{0} is no number, so {1} stays as it was.", Excerpt.of(typed()), field.address());
    if (complaint.isEmpty()) {
      cycles.change(
          field.role(),
          cycle -> isName ? cycle.named(typed()) : cycle.with(field.role(), number.getAsDouble()));
    }
  }

  /** What is being typed stays as it is, as long as it means the same. */
  void show(Cycle cycle) {
    showing = true;
    double number = cycle.value(field.role());
    if (field.role().equals(Cycle.NAME)) {
      if (!typed().equals(cycle.name())) {
        ((Combo) value).setText(cycle.name());
      }
    } else if (!choices.isEmpty()) {
      double shown = Double.isNaN(number) ? field.fallback() : number;
      ((Combo) value).deselectAll();
      if (shown % 1 == 0 && choices.contains((int) shown)) {
        ((Combo) value).select(choices.indexOf((int) shown));
      } else if (Double.isNaN(shown)) {
        ((Combo) value).select(choices.size());
      }
    } else if (!read().equals(OptionalDouble.of(number))) {
      write(Double.isNaN(number) ? "" : Decimals.of(number, 6));
    }
    complaint = "";
    showing = false;
    address.setForeground((cycle.objection(field).isPresent() ? Ink.ERROR : Ink.TEXT).color());
  }

  private void write(String number) {
    if (value instanceof Combo combo) {
      combo.setText(
          Stream.of(combo.getItems())
              .filter(item -> item.startsWith(number + " "))
              .findFirst()
              .orElse(number));
    } else {
      ((Text) value).setText(number);
    }
  }
}
