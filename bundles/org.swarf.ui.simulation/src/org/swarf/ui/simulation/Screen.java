package org.swarf.ui.simulation;

import org.eclipse.swt.widgets.Canvas;

/** Something that shows a stage. */
interface Screen {
  Canvas canvas();

  /** Null clears it. */
  void show(Stage stage);

  /** What is on the screen now; may be null. */
  Stage shown();
}
