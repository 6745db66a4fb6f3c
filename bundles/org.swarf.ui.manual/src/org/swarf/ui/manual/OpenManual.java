package org.swarf.ui.manual;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.swarf.manual.Manual;
import org.swarf.manual.Place;
import org.swarf.text.Phrase;
import org.swarf.ui.Work;

/** Opens the manual at the command's parameter {@code place}, or else where it fits the work. */
public final class OpenManual extends AbstractHandler {
  private Manual manual;

  @Override
  public Object execute(ExecutionEvent event) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    String asked = event.getParameter("place");
    Place place = asked == null ? Topics.of(window.getActivePage()) : Place.of(asked);
    if (manual == null) {
      manual = Work.get(Phrase.of("Opening the manual"), Manual::shipped).orElse(null);
    }
    if (manual != null) {
      ManualWindow.open(window.getShell(), manual, place);
    }
    return null;
  }
}
