package org.swarf.ui.cycles;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.swarf.teach.CycleFile;
import org.swarf.teach.CycleProgram;
import org.swarf.text.Phrase;
import org.swarf.ui.RunHandler;

/**
 * Makes the Edit menu work on cycles. Its clipboard commands are left to a field that has the
 * cursor.
 */
final class EditCommands {
  private final IHandlerService handlers;
  private final OpenCycles cycles;
  private final List<IHandlerActivation> ofList = new ArrayList<>();

  EditCommands(IWorkbenchPartSite site, OpenCycles cycles) {
    this.cycles = cycles;
    handlers = site.getService(IHandlerService.class);
  }

  void install(Control list) {
    activate(IWorkbenchCommandConstants.EDIT_UNDO, cycles::undo);
    activate(IWorkbenchCommandConstants.EDIT_REDO, cycles::redo);
    list.addListener(SWT.FocusIn, event -> takeClipboard());
    list.addListener(SWT.FocusOut, event -> leaveClipboard());
  }

  private void takeClipboard() {
    leaveClipboard();
    ofList.add(activate(IWorkbenchCommandConstants.EDIT_COPY, this::copy));
    ofList.add(activate(IWorkbenchCommandConstants.EDIT_PASTE, this::paste));
    ofList.add(
        activate(
            IWorkbenchCommandConstants.EDIT_CUT,
            () -> {
              copy();
              cycles.delete();
            }));
    ofList.add(
        activate(
            IWorkbenchCommandConstants.EDIT_SELECT_ALL,
            () -> cycles.select(0, cycles.program().cycles().size())));
  }

  private void leaveClipboard() {
    handlers.deactivateHandlers(ofList);
    ofList.clear();
  }

  private IHandlerActivation activate(String command, Runnable action) {
    return handlers.activateHandler(command, new RunHandler(action));
  }

  private void copy() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(
        new Object[] {CycleFile.write(new CycleProgram("", cycles.selection()))},
        new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  private void paste() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      cycles.insert(
          CycleFile.parse(String.valueOf(clipboard.getContents(TextTransfer.getInstance())))
              .cycles());
    } catch (IOException e) {
      MessageDialog.openError(
          Display.getCurrent().getActiveShell(),
          "Swarf",
          Phrase.of("The clipboard holds no cycles."));
    } finally {
      clipboard.dispose();
    }
  }
}
