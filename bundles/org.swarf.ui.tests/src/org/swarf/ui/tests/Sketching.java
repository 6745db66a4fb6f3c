package org.swarf.ui.tests;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.swarf.ui.contour.ContourEditor;
import org.swarf.ui.contour.ContourPerspective;

/** Works the contour editor as a user does. */
final class Sketching {
  private Sketching() {}

  static ContourEditor editor() {
    Window.waitUntil(
        "the Contour perspective",
        () ->
            Window.page().getActiveEditor() instanceof ContourEditor editor
                && editor.viewer() != null
                && Window.page().getPerspective().getId().equals(ContourPerspective.ID));
    return (ContourEditor) Window.page().getActiveEditor();
  }

  static Text field(String label) {
    Label found =
        Window.widgets(Window.shell(), Label.class)
            .filter(one -> one.isVisible() && one.getText().equals(label))
            .findFirst()
            .orElseThrow(() -> new AssertionError("No field " + label));
    List<Control> siblings = List.of(found.getParent().getChildren());
    return (Text) siblings.get(siblings.indexOf(found) + 1);
  }

  /** Presses keys on the canvas, then fills fields from pairs of label and value. */
  static void enter(String keys, String... values) {
    Window.type(editor().viewer().getControl(), keys);
    for (int i = 0; i < values.length; i += 2) {
      field(values[i]).setText(values[i + 1]);
      field(values[i]).notifyListeners(SWT.DefaultSelection, new Event());
    }
    Window.settle();
  }
}
