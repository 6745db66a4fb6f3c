package org.swarf.ui.guard;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.HandlerUtil;

/** File, Earlier Versions: for any editor that has a guard. */
public final class VersionsCommand extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    FileGuard.of(HandlerUtil.getActiveEditor(event)).ifPresent(FileGuard::chooseVersion);
    return null;
  }

  @Override
  public void setEnabled(Object context) {
    setBaseEnabled(
        HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME) instanceof IEditorPart editor
            && FileGuard.of(editor).isPresent());
  }
}
