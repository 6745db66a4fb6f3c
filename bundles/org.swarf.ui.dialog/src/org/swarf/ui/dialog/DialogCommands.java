package org.swarf.ui.dialog;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.swarf.text.Phrase;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.Opener;
import org.swarf.ui.app.ProgramPerspective;

/** Moves the keyboard between the text and the dialogs, and opens a block as a form. */
public final class DialogCommands extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    IEditorPart editor = page.getActiveEditor();
    boolean form = event.getCommand().getId().endsWith(".form");
    boolean fromText = !(page.getActivePart() instanceof DialogView);
    if (!form && !fromText && editor != null) {
      page.activate(editor);
      return null;
    }
    if (editor == null
        || editor.getAdapter(OpenProgram.class) == null
        || !editor.getAdapter(OpenProgram.class).source().isText()) {
      Opener.complain(
          page, Phrase.of("The dialogs write into a program. Open or create one first."));
      return null;
    }
    // The classroom's perspectives have a place for the dialogs too.
    if (!page.getPerspective().getId().startsWith("org.swarf.ui.classroom")) {
      page.setPerspective(
          PlatformUI.getWorkbench()
              .getPerspectiveRegistry()
              .findPerspectiveWithId(ProgramPerspective.ID));
    }
    try {
      DialogView view = (DialogView) page.showView(ProgramPerspective.DIALOGS);
      if (form) {
        view.openForm(fromText);
      }
    } catch (PartInitException e) {
      throw new ExecutionException(e.getMessage(), e);
    }
    return null;
  }
}
