package org.swarf.ui;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** A view that shows the program of the editor on top. */
public abstract class ProgramView extends ViewPart implements OpenProgram.Listener {
  private OpenProgram program;

  protected abstract void createContent(Composite parent);

  @Override
  public final void createPartControl(Composite parent) {
    createContent(parent);
    analysed();
    EditorFollower.attach(
        getSite().getPage(),
        parent,
        OpenProgram.class,
        shown -> {
          program().ifPresent(old -> old.removeListener(this));
          program = shown;
          program().ifPresent(now -> now.addListener(this));
          analysed();
        });
  }

  protected final Optional<OpenProgram> program() {
    return Optional.ofNullable(program);
  }

  protected final Optional<Analysis> analysis() {
    return program().flatMap(OpenProgram::analysis);
  }
}
