package org.swarf.ui.workshop;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.swarf.ui.FilesView;
import org.swarf.ui.app.ProgramPerspective;

/** The files on the left, and all other room for a table or a form. */
public final class WorkshopPerspective implements IPerspectiveFactory {
  static final String ID = "org.swarf.ui.workshop";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    ProgramPerspective.add(layout, FilesView.ID, IPageLayout.LEFT, 0.17f, layout.getEditorArea());
  }
}
