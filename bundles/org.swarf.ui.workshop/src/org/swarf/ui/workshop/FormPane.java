package org.swarf.ui.workshop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.swarf.tables.workshop.Field;
import org.swarf.text.Phrase;

/** A scrolling form. A value is entered with Enter, or by leaving its field. */
final class FormPane {
  /** Where the values go. */
  interface Owner {
    /** False if the value is refused, which the user has been told. */
    boolean enter(String key, String value);

    void typed();

    default void focused(String key) {}
  }

  private final Owner owner;
  private final int fieldWidth;
  private final ScrolledComposite scroll;
  private final Composite body;
  private final List<Control> inputs = new ArrayList<>();
  private List<Field> fields = List.of();
  private List<Field> wanted = List.of();
  private boolean filling;
  private boolean entering;

  /** The field that has been typed in; -1 if there is none. */
  private int touched = -1;

  FormPane(Composite parent, int fieldWidth, Owner owner) {
    this.owner = owner;
    this.fieldWidth = fieldWidth;
    scroll = new ScrolledComposite(parent, SWT.V_SCROLL);
    body = new Composite(scroll, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).margins(10, 6).spacing(8, 3).applyTo(body);
    scroll.setContent(body);
    scroll.setExpandHorizontal(true);
    scroll.setExpandVertical(true);
    scroll.setShowFocusedControl(true);
    scroll.addListener(SWT.Resize, event -> fit());
  }

  Control control() {
    return scroll;
  }

  private void fit() {
    scroll.setMinHeight(body.computeSize(scroll.getClientArea().width, SWT.DEFAULT).y);
  }

  void show(List<Field> shown) {
    wanted = shown;
    touched = -1;
    if (!layoutOf(shown).equals(layoutOf(fields))) {
      if (entering) {
        // A field must outlive its own event.
        scroll
            .getDisplay()
            .asyncExec(
                () -> {
                  if (!scroll.isDisposed()) {
                    show(wanted);
                  }
                });
        return;
      }
      build(shown);
    }
    fields = shown;
    IntStream.range(0, fields.size()).forEach(this::fill);
  }

  private static List<List<?>> layoutOf(List<Field> fields) {
    return fields.stream()
        .<List<?>>map(field -> List.of(field.key(), field.meaning(), field.unit(), field.choices()))
        .toList();
  }

  private void fill(int index) {
    Field field = fields.get(index);
    filling = true;
    if (inputs.get(index) instanceof Text text) {
      text.setMessage(field.fallback());
    }
    if (!value(index).equals(field.value())) {
      if (inputs.get(index) instanceof Combo combo) {
        combo.setText(field.value());
      } else {
        ((Text) inputs.get(index)).setText(field.value());
      }
    }
    filling = false;
  }

  private String value(int index) {
    return inputs.get(index) instanceof Combo combo
        ? combo.getText()
        : ((Text) inputs.get(index)).getText();
  }

  private void build(List<Field> shown) {
    Object focused =
        inputs.stream()
            .filter(Control::isFocusControl)
            .map(Control::getData)
            .findFirst()
            .orElse(null);
    inputs.clear();
    Stream.of(body.getChildren()).forEach(Control::dispose);
    String group = "";
    for (Field field : shown) {
      if (!field.group().equals(group)) {
        group = field.group();
        Label heading = label(group, SWT.NONE);
        heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.fillDefaults()
            .span(4, 1)
            .indent(0, inputs.isEmpty() ? 0 : 8)
            .applyTo(heading);
      }
      label(field.key(), SWT.NONE).setFont(JFaceResources.getTextFont());
      inputs.add(input(field, inputs.size()));
      label(field.unit(), SWT.NONE);
      String unset =
          field.choices().isEmpty() || field.fallback().isEmpty()
              ? ""
              : " " + Phrase.of("(if empty: {0})", field.fallback());
      GridDataFactory.fillDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .grab(true, false)
          .hint(60, SWT.DEFAULT)
          .applyTo(label(field.meaning() + unset, SWT.WRAP));
    }
    body.layout();
    fit();
    inputs.stream().filter(input -> input.getData().equals(focused)).forEach(Control::setFocus);
  }

  private Label label(String text, int style) {
    Label label = Colours.themed(new Label(body, style));
    label.setText(text.replace("&", "&&"));
    return label;
  }

  private Control input(Field field, int index) {
    Control input =
        field.choices().isEmpty() ? new Text(body, SWT.BORDER) : new Combo(body, SWT.DROP_DOWN);
    if (input instanceof Combo combo) {
      combo.setItems(field.choices().toArray(String[]::new));
      combo.addListener(SWT.Selection, event -> finishTyping());
      // Scrolling the form must not change a value.
      combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    }
    input.setData(field.key());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(fieldWidth, SWT.DEFAULT)
        .applyTo(input);
    input.addListener(
        SWT.Modify,
        event -> {
          if (!filling) {
            touched = index;
            owner.typed();
          }
        });
    input.addListener(
        SWT.DefaultSelection,
        event -> {
          if (finishTyping() && index + 1 < inputs.size()) {
            inputs.get(index + 1).setFocus();
          }
        });
    input.addListener(SWT.FocusIn, event -> owner.focused(field.key()));
    input.addListener(SWT.FocusOut, event -> finishTyping());
    input.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            show(fields);
            owner.typed();
          }
        });
    return input;
  }

  boolean isTyping() {
    return touched >= 0;
  }

  /** A value that is refused gives way to the old one. */
  boolean finishTyping() {
    int index = touched;
    touched = -1;
    if (index < 0) {
      return true;
    }
    entering = true;
    boolean entered = owner.enter(fields.get(index).key(), value(index));
    entering = false;
    if (!entered) {
      fill(index);
    }
    owner.typed();
    return entered;
  }

  void setFocus() {
    inputs.stream().findFirst().ifPresent(Control::setFocus);
  }
}
