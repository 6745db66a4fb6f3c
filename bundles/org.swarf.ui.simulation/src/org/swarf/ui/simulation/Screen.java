package org.swarf.ui.simulation;

import java.util.Map;
import org.eclipse.swt.widgets.Canvas;

/** Shows a stage on a canvas, by way of a picture that is prepared in the background. */
abstract class Screen<P> {
  private final Latest<Map.Entry<Stage, P>> pictures = new Latest<>(this::receive);
  private Stage wanted;
  private Map.Entry<Stage, P> shown;

  abstract Canvas canvas();

  /** Is called off the UI thread, for one stage at a time. */
  abstract P prepare(Stage stage);

  /** Null clears the screen. */
  final void show(Stage stage) {
    wanted = stage;
    if (stage == null) {
      receive(null);
    } else {
      pictures.request(() -> Map.entry(stage, prepare(stage)));
    }
  }

  private void receive(Map.Entry<Stage, P> made) {
    shown = wanted == null ? null : made;
    if (!canvas().isDisposed()) {
      canvas().redraw();
    }
  }

  /** What is on the screen now; may be null. */
  final Stage shown() {
    return shown == null ? null : shown.getKey();
  }

  /** Of the stage that is shown; null if there is none. */
  final P picture() {
    return shown == null ? null : shown.getValue();
  }
}
