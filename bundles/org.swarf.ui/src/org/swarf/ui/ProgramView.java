package org.swarf.ui;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;

/** A view that shows the program of the editor on top. */
public abstract class ProgramView extends ViewPart implements OpenProgram.Listener {
  private final IPartListener2 parts =
      new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
          follow();
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
          follow();
        }

        @Override
        public void partInputChanged(IWorkbenchPartReference part) {
          follow();
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
          Display.getCurrent().asyncExec(ProgramView.this::follow);
        }
      };
  private OpenProgram program;
  private Composite area;

  protected abstract void createContent(Composite parent);

  @Override
  public final void createPartControl(Composite parent) {
    area = parent;
    createContent(parent);
    getSite().getPage().addPartListener(parts);
    analysed();
    follow();
  }

  protected final Optional<OpenProgram> program() {
    return Optional.ofNullable(program);
  }

  protected final Optional<Analysis> analysis() {
    return program().flatMap(OpenProgram::analysis);
  }

  private void follow() {
    if (area.isDisposed()) {
      return;
    }
    IEditorPart editor = getSite().getPage().getActiveEditor();
    OpenProgram shown = editor == null ? null : editor.getAdapter(OpenProgram.class);
    if (shown != program) {
      program().ifPresent(old -> old.removeListener(this));
      program = shown;
      program().ifPresent(now -> now.addListener(this));
      analysed();
    }
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(parts);
    program().ifPresent(old -> old.removeListener(this));
    super.dispose();
  }
}
