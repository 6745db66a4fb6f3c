package org.swarf.ui.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.swarf.catalog.Parameter;
import org.swarf.teach.Cycle;
import org.swarf.teach.Kind;
import org.swarf.teach.Switch;
import org.swarf.text.Phrase;
import org.swarf.ui.Notice;

/** The switches and fields of the selected cycle. What is typed counts at once. */
final class CycleForm {
  private final OpenCycles cycles;
  private final Neighbours neighbours;
  private final Consumer<String> focused;
  private final Composite root;
  private final Label title;
  private final Composite switches;
  private final Notice notice;
  private final ScrolledComposite scroller;
  private final List<FieldRow> rows = new ArrayList<>();
  private Text comment;
  private Kind kind;
  private List<Parameter> fields = List.of();

  /** The consumer is told the role of the field that has the cursor. */
  CycleForm(Composite parent, OpenCycles cycles, Neighbours neighbours, Consumer<String> focused) {
    this.cycles = cycles;
    this.neighbours = neighbours;
    this.focused = focused;
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).extendedMargins(6, 0, 2, 0).applyTo(root);
    title = new Label(root, SWT.WRAP);
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    switches = new Composite(root, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(4).applyTo(switches);
    Stream.of(title, switches)
        .forEach(GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT)::applyTo);
    notice = new Notice(root);
    scroller = new ScrolledComposite(root, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> measure());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
  }

  void show() {
    Optional<Cycle> current = cycles.current();
    title.setText(
        current
            .map(cycle -> "N" + (cycles.from() + 1) + "  " + cycle.kind().title())
            .orElse(Phrase.of("Add a blank first, and then the cycles that cut it.")));
    if (!Objects.equals(kind, current.map(Cycle::kind).orElse(null))) {
      kind = current.map(Cycle::kind).orElse(null);
      Stream.of(switches.getChildren()).forEach(Control::dispose);
      current.ifPresent(cycle -> kind.switches().forEach(this::addSwitch));
    }
    if (!fields.equals(current.map(Cycle::fields).orElse(List.of()))) {
      fields = current.map(Cycle::fields).orElse(List.of());
      build();
    }
    current.ifPresent(this::fill);
    notice.show("");
    root.layout(true, true);
    measure();
  }

  /** For when the tools or the contours beside the program may have changed. */
  void rebuild() {
    Optional<String> role =
        rows.stream()
            .filter(row -> row.value().isFocusControl())
            .map(row -> row.field().role())
            .findAny();
    if (role.isEmpty() && !offered().equals(scroller.getData())) {
      build();
      show();
    }
  }

  private List<List<String>> offered() {
    return kind == null ? List.of() : List.of(neighbours.tools(), neighbours.names(kind));
  }

  private void fill(Cycle cycle) {
    for (Control button : switches.getChildren()) {
      ((Button) button).setSelection(cycle.is((Switch) button.getData()));
    }
    rows.forEach(row -> row.show(cycle));
    if (!comment.getText().equals(cycle.comment())) {
      comment.setText(cycle.comment());
    }
  }

  private void addSwitch(Switch one) {
    Button button = new Button(switches, SWT.CHECK);
    button.setText(one.title());
    button.setData(one);
    button.addListener(
        SWT.Selection, event -> cycles.change("", cycle -> cycle.with(one, button.getSelection())));
  }

  private void build() {
    Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
    rows.clear();
    Composite grid = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .spacing(6, 2)
        .extendedMargins(0, 4, 2, 4)
        .applyTo(grid);
    scroller.setContent(grid);
    scroller.setData(offered());
    for (Parameter field : fields) {
      addRow(grid, field);
    }
    if (!fields.isEmpty()) {
      comment = new Text(grid, SWT.BORDER);
      comment.setMessage(Phrase.of("Comment"));
      comment.addListener(
          SWT.Modify,
          event -> cycles.change("comment", cycle -> cycle.commented(comment.getText())));
      GridDataFactory.fillDefaults()
          .span(3, 1)
          .grab(true, false)
          .hint(60, SWT.DEFAULT)
          .applyTo(comment);
    }
  }

  private void addRow(Composite grid, Parameter field) {
    boolean isName = field.role().equals(Cycle.NAME);
    FieldRow row =
        new FieldRow(
            grid,
            cycles,
            field,
            isName
                ? () -> neighbours.names(kind)
                : field.role().equals("tool") ? neighbours::tools : null);
    rows.add(row);
    row.value().addListener(SWT.FocusIn, event -> focused.accept(field.role()));
    row.value().addListener(SWT.Modify, event -> notice.show(row.complaint()));
    row.value()
        .addListener(
            SWT.FocusOut,
            event -> {
              String complaint = row.complaint();
              cycles.current().filter(cycle -> !complaint.isEmpty()).ifPresent(row::show);
            });
    if (isName) {
      addLink(
          grid,
          kind.surface().isPresent()
              ? Phrase.of("Draw or change the contour")
              : Phrase.of("Write or change the macro"),
          () -> cycles.current().ifPresent(neighbours::open));
    } else if (field.role().equals("startZ")) {
      addLink(grid, Phrase.of("Take over the tool's position"), this::takeOver);
    }
  }

  private static void addLink(Composite grid, String text, Runnable action) {
    Link link = new Link(grid, SWT.NO_FOCUS);
    link.setText("<a>" + text + "</a>");
    link.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().span(3, 1).indent(30, 0).hint(60, SWT.DEFAULT).applyTo(link);
  }

  private void takeOver() {
    neighbours
        .positionBefore(cycles.from())
        .ifPresentOrElse(
            at -> cycles.change("", cycle -> cycle.with("startX", at.y()).with("startZ", at.x())),
            () -> notice.show(Phrase.of("No simulated cycle before this one moves the tool.")));
  }

  private void measure() {
    if (scroller.getContent() != null) {
      int width = scroller.getSize().x - scroller.getVerticalBar().getSize().x;
      scroller.setMinHeight(scroller.getContent().computeSize(Math.max(1, width), SWT.DEFAULT).y);
    }
  }

  /** Puts the cursor into the first field that needs a value, or else the very first. */
  void begin() {
    cycles
        .current()
        .flatMap(
            cycle ->
                rows.stream()
                    .filter(row -> cycle.objection(row.field()).isPresent())
                    .findFirst()
                    .or(() -> rows.stream().findFirst()))
        .ifPresent(row -> row.value().setFocus());
  }
}
