package org.swarf.ui.simulation;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.swarf.ui.app.ProgramPerspective;

/**
 * The program on the left, the workpiece in the middle, the state on the right, transport and
 * problems below.
 */
public final class SimulationPerspective implements IPerspectiveFactory {
  public static final String ID = "org.swarf.ui.simulation";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    ProgramPerspective.add(layout, "org.swarf.ui.problems", IPageLayout.BOTTOM, 0.79f, editor);
    ProgramPerspective.add(layout, ID + ".state", IPageLayout.RIGHT, 0.825f, editor);
    layout.addStandaloneView(ID + ".transport", false, IPageLayout.BOTTOM, 0.83f, editor);
    ProgramPerspective.add(layout, WorkpieceView.ID, IPageLayout.RIGHT, 0.28f, editor);
  }
}
