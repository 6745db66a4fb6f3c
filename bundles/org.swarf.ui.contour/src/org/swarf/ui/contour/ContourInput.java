package org.swarf.ui.contour;

import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.swarf.contour.drawing.Drawing;
import org.swarf.text.Phrase;
import org.swarf.ui.FilelessInput;
import org.swarf.ui.Opener;

/**
 * A contour that has no file: a new one, or one from a program.
 *
 * @param store null for a new one
 */
record ContourInput(String name, Drawing drawing, Store store) implements FilelessInput {
  ContourInput(Drawing drawing, Store store) {
    this(store == null ? drawing.surface().title() : store.name(), drawing, store);
  }

  void open(IWorkbenchPage page) {
    try {
      page.openEditor(this, ContourEditor.ID, true, IWorkbenchPage.MATCH_NONE);
    } catch (PartInitException e) {
      Opener.complain(page, Phrase.of("Cannot open the contour: {0}", e.getMessage()));
    }
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getToolTipText() {
    return store == null ? getName() : Phrase.of("Saving writes the contour back into the program");
  }
}
