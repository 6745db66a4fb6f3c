package org.swarf.ui.app;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.swarf.ui.Icons;
import org.swarf.ui.Opener;
import org.swarf.ui.Theme;
import org.swarf.ui.guard.Recovery;

/** Sets up the workbench and its one window. */
final class Advisor extends WorkbenchAdvisor {
  private final List<Path> paths;
  private final Consumer<Consumer<List<Path>>> laterStarts;

  /** Once the window is up, it tells the later starts where their files go. */
  Advisor(List<Path> paths, Consumer<Consumer<List<Path>>> laterStarts) {
    this.laterStarts = laterStarts;
    this.paths = paths;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return ProgramPerspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WorkbenchWindowAdvisor(configurer) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(
            new Point(Math.min(1600, screen.width), Math.min(950, screen.height)));
        configurer.setTitle("Swarf");
        configurer.setShowCoolBar(true);
        configurer.setShowStatusLine(true);
        configurer.setShowProgressIndicator(true);
        configurer.addEditorAreaTransfer(FileTransfer.getInstance());
        configurer.configureEditorAreaDropListener(Opener.dropListener(configurer.getWindow()));
      }

      @Override
      public void postWindowCreate() {
        configurer.getWindow().getShell().setImage(Icons.get("swarf"));
        Theme.apply();
      }
    };
  }

  @Override
  public void postStartup() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    page.addPartListener(new Perspectives());
    paths.forEach(path -> Opener.open(page, path));
    Recovery.reopen(page);
    if (page.getEditorReferences().length == 0) {
      StartPage.open(page);
    }
    Display display = Display.getCurrent();
    laterStarts.accept(
        files -> {
          if (!display.isDisposed()) {
            display.asyncExec(() -> receive(page, files));
          }
        });
  }

  private static void receive(IWorkbenchPage page, List<Path> files) {
    Shell shell = page.getWorkbenchWindow().getShell();
    if (shell != null && !shell.isDisposed()) {
      shell.setMinimized(false);
      shell.forceActive();
      files.forEach(path -> Opener.open(page, path));
    }
  }
}
