package org.swarf.ui.contour;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.swarf.ui.EditorFollower;

/** A view that shows the contour of the editor on top. */
abstract class ContourView extends ViewPart {
  private OpenContour contour;

  abstract void createContent(Composite parent);

  /** The contour, its drawing or its selection has changed. */
  abstract void changed();

  @Override
  public final void createPartControl(Composite parent) {
    createContent(parent);
    UndoHandlers.install(getSite());
    Runnable listener = this::changed;
    EditorFollower.attach(
        getSite().getPage(),
        parent,
        OpenContour.class,
        shown -> {
          contour().ifPresent(old -> old.removeListener(listener));
          contour = shown;
          contour().ifPresent(now -> now.addListener(listener));
          changed();
        });
  }

  final Optional<OpenContour> contour() {
    return Optional.ofNullable(contour);
  }
}
