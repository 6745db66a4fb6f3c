package org.swarf.ui.tests;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** Works the forms, grids and context menus of the workshop's screens. */
final class Workshop {
  private Workshop() {}

  static <T extends Control> Stream<T> shown(Class<T> type) {
    Window.settle();
    return Window.widgets(Window.shell(), type).filter(Control::isVisible);
  }

  static Table grid() {
    return shown(Table.class).findFirst().orElseThrow();
  }

  static List<String> column(int index) {
    Table grid = grid();
    return IntStream.range(0, grid.getItemCount())
        .mapToObj(row -> grid.getItem(row).getText(index))
        .toList();
  }

  static Optional<Text> field(String key) {
    return shown(Text.class).filter(text -> key.equals(text.getData())).findFirst();
  }

  static void enter(String key, String value) {
    Text field = field(key).orElseThrow();
    field.setText(value);
    field.notifyListeners(SWT.DefaultSelection, new Event());
    Window.settle();
  }

  static void press(String label) {
    shown(Button.class)
        .filter(button -> button.getText().equals(label))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    Window.settle();
  }

  static void waitForLabel(String part) {
    Window.waitUntil(
        part, () -> shown(Label.class).anyMatch(label -> label.getText().contains(part)));
  }

  static void contextMenu(Control widget, String... labels) {
    Window.menu(widget.getMenu(), labels);
  }
}
