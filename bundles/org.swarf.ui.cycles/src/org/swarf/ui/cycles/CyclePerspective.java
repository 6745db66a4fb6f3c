package org.swarf.ui.cycles;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.swarf.ui.FilesView;
import org.swarf.ui.app.ProgramPerspective;
import org.swarf.ui.simulation.WorkpieceView;

/** The cycles in the middle; on the right the part after the selected one, and its picture. */
public final class CyclePerspective implements IPerspectiveFactory {
  public static final String ID = "org.swarf.ui.cycles";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    ProgramPerspective.add(layout, FilesView.ID, IPageLayout.LEFT, 0.13f, editor);
    ProgramPerspective.add(layout, WorkpieceView.ID, IPageLayout.RIGHT, 0.6f, editor);
    ProgramPerspective.add(
        layout, ProgramPerspective.HELP, IPageLayout.BOTTOM, 0.55f, WorkpieceView.ID);
    ProgramPerspective.add(layout, "org.swarf.ui.problems", IPageLayout.BOTTOM, 0.82f, editor);
  }
}
