package org.swarf.ui.workshop;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.swarf.tables.Column;
import org.swarf.tables.Edits;
import org.swarf.tables.LatheColumns;
import org.swarf.tables.Listing;
import org.swarf.tables.Table;
import org.swarf.tables.TableKind;
import org.swarf.text.Phrase;
import org.swarf.ui.MenuEntry;
import org.swarf.ui.Opener;
import org.swarf.ui.Work;

/** The buttons above a table, and the menu of its rows and columns. */
final class TableActions {
  private final TablesEditor editor;
  private final Grid grid;
  private final List<Button> buttons = new ArrayList<>();
  private final Composite row;

  TableActions(TablesEditor editor, Composite parent, Grid grid) {
    this.editor = editor;
    this.grid = grid;
    row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).applyTo(row);
    MenuManager more = menu(this::fillMore);
    MenuManager types = menu(this::fillTypes);
    grid.control().setMenu(more.createContextMenu(grid.control()));
    types.createContextMenu(row);
    button(
        Phrase.of("Add"),
        SWT.PUSH,
        button -> {
          if (editor.table().kind() == TableKind.LATHE_TOOLS) {
            drop(types.getMenu(), button);
          } else {
            add(Map.of());
          }
        });
    button(Phrase.of("Duplicate"), SWT.PUSH, button -> duplicate());
    button(Phrase.of("Delete"), SWT.PUSH, button -> delete());
    button(Phrase.of("More") + " ▾", SWT.PUSH, button -> drop(more.getMenu(), button));
    Colours.themed(
            button(Phrase.of("Form"), SWT.CHECK, button -> editor.showForm(button.getSelection())))
        .setSelection(true);
  }

  private MenuManager menu(IMenuListener filler) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(filler);
    row.addDisposeListener(event -> menu.dispose());
    return menu;
  }

  private static void drop(org.eclipse.swt.widgets.Menu menu, Button button) {
    menu.setLocation(button.toDisplay(0, button.getSize().y));
    menu.setVisible(true);
  }

  private Button button(String label, int style, Consumer<Button> action) {
    Button button = new Button(row, style);
    button.setText(label);
    button.addListener(
        SWT.Selection,
        event -> {
          if (editor.finishTyping()) {
            action.accept(button);
          }
        });
    buttons.add(button);
    return button;
  }

  void update() {
    buttons.forEach(button -> button.setEnabled(editor.table() != null));
  }

  private void fillTypes(IMenuManager menu) {
    List<String> titles =
        List.of(
            Phrase.of("Turning tool"),
            Phrase.of("Recessing tool"),
            Phrase.of("Threading tool"),
            Phrase.of("Drill"),
            Phrase.of("Tap"),
            Phrase.of("Milling cutter"));
    for (int i = 0; i < titles.size(); i++) {
      String type = LatheColumns.TYPES.get(i);
      menu.add(MenuEntry.of(titles.get(i), true, () -> add(LatheColumns.usual(type))));
    }
  }

  private void fillMore(IMenuManager menu) {
    Table table = editor.table();
    if (table == null) {
      return;
    }
    int at = grid.row();
    int column = grid.column();
    if (table.kind() == TableKind.LATHE_TOOLS) {
      MenuManager types = new MenuManager(Phrase.of("Add"));
      fillTypes(types);
      menu.add(types);
      menu.add(
          MenuEntry.of(
              Phrase.of("New Edge: Reset RT and RZ"),
              at >= 0,
              () -> editor.edit(now -> Edits.renewEdge(now, at))));
    } else {
      menu.add(MenuEntry.of(Phrase.of("Add Several Rows..."), true, this::addSeveral));
    }
    if (table.kind() == TableKind.TOOLS) {
      menu.add(
          MenuEntry.of(
              Phrase.of("Add an Index to the Tool"),
              at >= 0,
              () -> editor.edit(now -> Edits.index(now, at))));
    }
    menu.add(MenuEntry.of(Phrase.of("Duplicate"), at >= 0, this::duplicate));
    menu.add(MenuEntry.of(Phrase.of("Delete"), at >= 0, this::delete));
    menu.add(new Separator());
    menu.add(
        MenuEntry.of(
            Phrase.of("Keep the Sorted Order in the File"),
            grid.listing().column() >= 0,
            this::keepOrder));
    menu.add(MenuEntry.of(Phrase.of("Take Over Values from a Table..."), true, this::merge));
    menu.add(new Separator());
    MenuManager columns = new MenuManager(Phrase.of("Add a Column"));
    table.kind().columns().stream()
        .filter(known -> table.indexOf(known.name()) < 0)
        .forEach(
            known ->
                columns.add(
                    MenuEntry.of(
                        known.name() + "  " + known.meaning(), true, () -> addColumn(known))));
    columns.add(
        MenuEntry.of(
            Phrase.of("For Texts..."), true, () -> addOwnColumn(name -> Column.text(name, ""))));
    columns.add(
        MenuEntry.of(
            Phrase.of("For Numbers..."),
            true,
            () -> addOwnColumn(name -> Column.number(name, "", "", 0, 0))));
    menu.add(columns);
    menu.add(
        MenuEntry.of(
            Phrase.of("Remove the Column {0}", table.names().get(column)),
            true,
            () -> editor.edit(now -> Edits.removeColumn(now, column))));
  }

  private void add(Map<String, String> values) {
    int at = grid.row() < 0 ? editor.table().size() : grid.row() + 1;
    if (editor.edit(now -> Edits.insert(now, at, values))) {
      editor.reveal(at, 1);
    }
  }

  private Optional<String> ask(String question, String offered, IInputValidator validator) {
    InputDialog dialog =
        new InputDialog(row.getShell(), editor.getPartName(), question, offered, validator);
    return dialog.open() == InputDialog.OK
        ? Optional.of(dialog.getValue().strip())
        : Optional.empty();
  }

  private void addSeveral() {
    ask(
            Phrase.of("How many rows, at the end?"),
            "10",
            count -> count.strip().matches("[1-9]\\d{0,2}") ? null : Phrase.of("Enter 1 to 999."))
        .map(Integer::parseInt)
        .ifPresent(
            count ->
                editor.editInBackground(
                    now -> {
                      Table longer = now;
                      for (int i = 0; i < count; i++) {
                        longer = Edits.insert(longer, longer.size(), Map.of());
                      }
                      return longer;
                    }));
  }

  private void duplicate() {
    int at = grid.row();
    if (at >= 0 && editor.edit(now -> Edits.duplicate(now, at))) {
      editor.reveal(at + 1, grid.column());
    }
  }

  private void delete() {
    editor.edit(now -> Edits.delete(now, Set.copyOf(grid.selectedRows())));
  }

  private void keepOrder() {
    Listing sorted = grid.listing();
    if (editor.edit(
        now ->
            Edits.reorder(now, new Listing("", sorted.column(), sorted.descending()).rows(now)))) {
      grid.list(new Listing(sorted.filter(), -1, false));
    }
  }

  private void merge() {
    Optional.ofNullable(
            Opener.dialog(editor.getSite().getPage(), SWT.OPEN, Phrase.of("Take Over Values"))
                .open())
        .flatMap(chosen -> Work.get(Phrase.of("Reading"), () -> Table.read(Path.of(chosen))))
        .ifPresent(other -> editor.editInBackground(now -> Edits.merge(now, other)));
  }

  private void addOwnColumn(Function<String, Column> maker) {
    ask(
            Phrase.of("The name of the column, and if you like its width, such as DEPTH 8"),
            "",
            typed -> typed.strip().matches("\\S+( +[1-9]\\d?)?") ? null : "")
        .map(typed -> typed.toUpperCase(Locale.ROOT).split(" +"))
        .ifPresent(
            parts ->
                addColumn(
                    maker
                        .apply(parts[0])
                        .wide(parts.length > 1 ? Integer.parseInt(parts[1]) : Column.ANY_WIDTH)));
  }

  private void addColumn(Column column) {
    if (editor.edit(now -> Edits.addColumn(now, column))) {
      grid.goTo(grid.row(), editor.table().names().size() - 1);
    }
  }
}
