package org.swarf.ui.app;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;

/** Switches to the perspective that the editor on top belongs in. */
public final class Perspectives implements IPartListener2 {
  /** An editor that has a perspective of its own. */
  public interface Owner {
    String perspective();
  }

  private String wanted = ProgramPerspective.ID;

  /** Where programs were shown before an editor brought its own perspective. */
  private String ofPrograms = ProgramPerspective.ID;

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    partActivated(part);
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    IWorkbenchPage page = part.getPage();
    Display.getCurrent()
        .asyncExec(
            () -> {
              IEditorPart editor = page.getActiveEditor();
              String now =
                  editor instanceof Owner owner ? owner.perspective() : ProgramPerspective.ID;
              if (!now.equals(wanted) && !PlatformUI.getWorkbench().isClosing()) {
                if (wanted.equals(ProgramPerspective.ID)) {
                  ofPrograms = page.getPerspective().getId();
                }
                wanted = now;
                boolean back = editor != null && now.equals(ProgramPerspective.ID);
                page.setPerspective(
                    PlatformUI.getWorkbench()
                        .getPerspectiveRegistry()
                        .findPerspectiveWithId(back ? ofPrograms : now));
                if (editor != null) {
                  page.activate(editor);
                }
              }
            });
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    partActivated(part);
  }
}
