package org.swarf.ui.workshop;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.swarf.tables.Checks;
import org.swarf.tables.Column;
import org.swarf.tables.Edits;
import org.swarf.tables.Listing;
import org.swarf.tables.Table;
import org.swarf.tables.Table.Refusal;
import org.swarf.tables.TableKind;
import org.swarf.tables.workshop.Field;
import org.swarf.tables.workshop.ToolSketch;
import org.swarf.text.Phrase;
import org.swarf.ui.Work;

/** Edits any table: its rows on the left, and the row at the cursor as a form on the right. */
public final class TablesEditor extends PagedEditor {
  /** A change to the table. */
  @FunctionalInterface
  interface Edit {
    Table apply(Table table) throws Refusal;
  }

  private static final int READ_AT_ONCE = 2_000_000;

  /** Null while the text is no table. */
  private Table table;

  private TableActions actions;
  private Text filter;
  private SashForm sash;
  private Grid grid;
  private SketchCanvas sketch;
  private FormPane form;
  private Label status;
  private Link faults;
  private List<Checks.Finding> findings = List.of();
  private Job checking;
  private int formRow = -1;

  @Override
  String pageTitle() {
    return Phrase.of("Table");
  }

  @Override
  void createPage(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite top = strip(parent, 2);
    filter = new Text(top, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage(Phrase.of("Find, such as DRILL or R=5"));
    GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(filter);
    sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    grid = new Grid(sash, new Entries());
    Composite side = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(side);
    sketch = new SketchCanvas(side);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(SWT.DEFAULT, 200)
        .applyTo(sketch.control());
    form = new FormPane(side, 130, new Entries());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form.control());
    sash.setWeights(60, 40);
    Composite bottom = strip(parent, 2);
    status = new Label(bottom, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(status);
    faults = new Link(bottom, SWT.NONE);
    faults.addListener(SWT.Selection, event -> goToNextFinding());
    actions = new TableActions(this, top, grid);
    filter.addModifyListener(
        event ->
            grid.list(
                new Listing(
                    filter.getText(), grid.listing().column(), grid.listing().descending())));
    filter.addListener(SWT.DefaultSelection, event -> focusPage());
    handle(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, filter::setFocus);
    handle(
        IWorkbenchCommandConstants.EDIT_COPY,
        () -> onFocus(Text::copy, Combo::copy, StyledText::copy, grid::copy));
    handle(
        IWorkbenchCommandConstants.EDIT_PASTE,
        () -> onFocus(Text::paste, Combo::paste, StyledText::paste, this::paste));
  }

  private static Composite strip(Composite parent, int columns) {
    Composite strip = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).margins(6, 4).applyTo(strip);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    return strip;
  }

  private void onFocus(
      Consumer<Text> inText,
      Consumer<Combo> inCombo,
      Consumer<StyledText> inSource,
      Runnable inGrid) {
    Object focus = sash.getDisplay().getFocusControl();
    if (focus instanceof Text text) {
      inText.accept(text);
    } else if (focus instanceof Combo combo) {
      inCombo.accept(combo);
    } else if (focus instanceof StyledText source) {
      inSource.accept(source);
    } else if (!showsSource()) {
      inGrid.run();
    }
  }

  private void paste() {
    if (!grid.paste()) {
      tell(
          Phrase.of(
              "The copied cells reach beyond the table. Add rows, or start further up or to the"
                  + " left."));
    }
  }

  Table table() {
    return table;
  }

  @Override
  String refresh() {
    String problem = "";
    if (table == null || !table.text().equals(text())) {
      String name = getEditorInput().getName();
      String text = text();
      try {
        table =
            text.length() < READ_AT_ONCE
                ? Table.read(name, text)
                : Work.get(Phrase.of("Reading"), () -> Table.read(name, text)).orElse(null);
      } catch (IOException e) {
        table = null;
        problem = Phrase.of("This is no table: {0}. Correct it on the Text page.", e.getMessage());
      }
    }
    boolean drawn =
        table != null && (table.kind() == TableKind.TOOLS || table.kind() == TableKind.LATHE_TOOLS);
    if (((GridData) sketch.control().getLayoutData()).exclude == drawn) {
      ((GridData) sketch.control().getLayoutData()).exclude = !drawn;
      sketch.control().setVisible(drawn);
      sketch.control().getParent().layout();
    }
    grid.show(table);
    showRow();
    actions.update();
    check();
    return problem;
  }

  private void showRow() {
    formRow = table == null || grid.row() >= table.size() ? -1 : grid.row();
    form.show(formRow < 0 ? List.of() : Field.of(table, formRow));
    sketch.show(
        formRow < 0 ? null : new ToolSketch(table, formRow),
        formRow >= 0 && table.kind() == TableKind.LATHE_TOOLS);
    String about = "";
    if (table != null) {
      about =
          table.kind().title()
              + (table.isInch() ? ", inch" : "")
              + "  ·  "
              + Phrase.of("Rows: {0} of {1}", grid.shown(), table.size());
    }
    if (formRow >= 0) {
      Column column = table.column(grid.column());
      about += "  ·  " + grid.problem().orElse(column.name() + "  " + column.meaning());
    }
    status.setText(about.replace("&", "&&"));
  }

  private void check() {
    Table checked = table;
    Display display = sash.getDisplay();
    if (checking != null) {
      checking.cancel();
    }
    checking =
        Job.create(
            Phrase.of("Checking the table"),
            monitor -> {
              List<Checks.Finding> found =
                  checked == null
                      ? List.of()
                      : new Checks(checked).all(() -> monitor.isCanceled() || faults.isDisposed());
              if (!display.isDisposed() && !monitor.isCanceled()) {
                display.asyncExec(() -> showFindings(checked, found));
              }
            });
    checking.setSystem(true);
    checking.schedule();
  }

  private void showFindings(Table checked, List<Checks.Finding> found) {
    if (checked == table && !faults.isDisposed()) {
      findings = found;
      faults.setText(
          found.isEmpty() ? "" : "<a>" + Phrase.of("Wrong cells: {0}", found.size()) + "</a>");
      faults.getParent().layout();
    }
  }

  private void goToNextFinding() {
    findings.stream()
        .filter(
            found ->
                found.row() > grid.row()
                    || found.row() == grid.row() && found.column() > grid.column())
        .findFirst()
        .or(() -> findings.stream().findFirst())
        .ifPresent(found -> reveal(found.row(), found.column()));
  }

  /** Puts the cursor on a cell, even one that the search hides. */
  void reveal(int row, int column) {
    if (!filter.getText().isEmpty()) {
      filter.setText("");
    }
    grid.goTo(row, column);
    focusPage();
  }

  void showForm(boolean shown) {
    sash.setMaximizedControl(shown ? null : grid.control());
  }

  /** Makes an edit as one step to undo. False if it is refused, which the user is told. */
  boolean edit(Edit edit) {
    try {
      table = edit.apply(table);
      show(table.text());
      return true;
    } catch (Refusal e) {
      tell(Phrase.of("Not entered: {0}", e.getMessage()));
      return false;
    }
  }

  /** The same for an edit that may take long. */
  void editInBackground(Edit edit) {
    Table before = table;
    Work.get(
            Phrase.of("Editing the table"),
            () -> {
              try {
                Table after = edit.apply(before);
                return (Edit) now -> now == before ? after : edit.apply(now);
              } catch (Refusal refusal) {
                return (Edit)
                    now -> {
                      throw refusal;
                    };
              }
            })
        .ifPresent(this::edit);
  }

  @Override
  boolean isTyping() {
    return form != null && (grid.isTyping() || form.isTyping());
  }

  @Override
  boolean finishTyping() {
    return grid.finishTyping() && form.finishTyping();
  }

  @Override
  void focusPage() {
    grid.control().setFocus();
  }

  /** Takes what is typed in the grid and in the form. */
  private final class Entries implements Grid.Owner, FormPane.Owner {
    @Override
    public boolean enter(Map<Integer, Map<Integer, String>> cells) {
      return edit(now -> Edits.enter(now, cells));
    }

    @Override
    public boolean enter(String key, String value) {
      return edit(now -> Edits.enter(now, formRow, key, value));
    }

    @Override
    public void typed() {
      stateChanged();
    }

    @Override
    public void moved() {
      form.finishTyping();
      showRow();
      focused(table == null ? "" : table.names().get(grid.column()));
    }

    @Override
    public void focused(String key) {
      sketch.pick(key);
    }
  }
}
