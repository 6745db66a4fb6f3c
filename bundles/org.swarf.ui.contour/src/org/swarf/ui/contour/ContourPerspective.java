package org.swarf.ui.contour;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.swarf.ui.app.ProgramPerspective;

/** Elements on the left, dimensions on the right, what is still open below. */
public final class ContourPerspective implements IPerspectiveFactory {
  public static final String ID = "org.swarf.ui.contour";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    ProgramPerspective.add(layout, ID + ".elements", IPageLayout.LEFT, 0.2f, editor);
    ProgramPerspective.add(layout, DimensionsView.ID, IPageLayout.RIGHT, 0.77f, editor);
    ProgramPerspective.add(layout, ID + ".unsolved", IPageLayout.BOTTOM, 0.8f, editor);
  }
}
