package org.swarf.ui.app;

import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.swarf.text.Tongue;
import org.swarf.ui.guard.Keeper;
import org.swarf.ui.guard.Recovery;

/** Sets up what editors and views rely on, in Swarf's own application and in any other Eclipse. */
public final class Activator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    Tongue.of(Platform.getNL()).orElse(Tongue.ENGLISH).speak();
    // Swarf's application starts this bundle before there is a workbench.
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(Activator::joinWorkbench);
    }
  }

  private static void joinWorkbench() {
    IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
    IWorkbenchPage page = windows.length == 0 ? null : windows[0].getActivePage();
    if (page != null) {
      Perspectives perspectives = new Perspectives();
      page.addPartListener(perspectives);
      if (page.getActivePartReference() != null) {
        perspectives.partActivated(page.getActivePartReference());
      }
      Recovery.reopen(page);
    }
  }

  @Override
  public void stop(BundleContext context) {
    Keeper.finish();
  }
}
