package org.swarf.ui.contour;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;

/** Makes Undo and Redo work on the contour on top while a part is active. */
final class UndoHandlers {
  private UndoHandlers() {}

  static void install(IWorkbenchPartSite site) {
    install(site, IWorkbenchCommandConstants.EDIT_UNDO, CommandStack::canUndo, CommandStack::undo);
    install(site, IWorkbenchCommandConstants.EDIT_REDO, CommandStack::canRedo, CommandStack::redo);
  }

  private static void install(
      IWorkbenchPartSite site,
      String command,
      Predicate<CommandStack> possible,
      Consumer<CommandStack> step) {
    site.getService(IHandlerService.class)
        .activateHandler(
            command,
            new AbstractHandler() {
              @Override
              public Object execute(ExecutionEvent event) {
                Optional.ofNullable(site.getPage().getActiveEditor())
                    .map(editor -> editor.getAdapter(OpenContour.class))
                    .map(OpenContour::commands)
                    .filter(possible)
                    .ifPresent(step);
                return null;
              }
            });
  }
}
