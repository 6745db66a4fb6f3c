package org.swarf.ui.transfer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.swarf.text.Phrase;
import org.swarf.ui.FileInput;
import org.swarf.ui.Opener;
import org.swarf.ui.PlainPage;
import org.swarf.ui.app.Perspectives;
import org.swarf.ui.guard.DataFolder;

/** This computer on the left, the control on the right, and what has happened below. */
public final class TransferPage extends PlainPage implements Perspectives.Owner {
  private final StackLayout stack = new StackLayout();
  private FolderPane local;
  private FolderPane remote;
  private LineForm line;
  private Combo way;
  private Text log;

  /** Opens the page on the folder of a file, with that selected, or on a folder. */
  public static TransferPage open(IWorkbenchPage page, Path start) throws PartInitException {
    // The page has no file, and one name for it keeps it single.
    FileInput input = new FileInput(DataFolder.of(Phrase.of("Transfer")));
    TransferPage shown = (TransferPage) page.openEditor(input, TransferPerspective.ID);
    shown.local.show(
        (Files.isDirectory(start) ? start : start.getParent()).toString(), List.of(start));
    return shown;
  }

  static Button button(Composite parent, String label, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  @Override
  public void createPartControl(Composite parent) {
    Remembered last = Remembered.load();
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(parent);
    Label here = new Label(parent, SWT.NONE);
    here.setText(Phrase.of("This computer"));
    GridDataFactory.swtDefaults().span(2, 1).applyTo(here);
    way = new Combo(parent, SWT.READ_ONLY);
    way.setItems(
        Phrase.of("The control's network folder"), Phrase.of("The control on a serial line"));
    way.select(last.serial() ? 1 : 0);
    way.addListener(SWT.Selection, event -> showWay());
    local = new FolderPane(parent, Phrase.of("A folder"));
    Composite middle = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(middle);
    Stream.of(
            button(middle, Phrase.of("Send") + " \u25b6", this::send),
            button(middle, "\u25c0 " + Phrase.of("Receive"), this::receive),
            button(middle, Phrase.of("Refresh"), this::refresh))
        .forEach(GridDataFactory.fillDefaults()::applyTo);
    Composite right = new Composite(parent, SWT.NONE);
    right.setLayout(stack);
    remote = new FolderPane(right, Phrase.of("Where the control's share is connected"));
    line = new LineForm(right, last.line());
    Stream.of(local.root, right)
        .forEach(GridDataFactory.fillDefaults().grab(true, true).hint(300, 200)::applyTo);
    log = new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults().span(3, 1).hint(100, 100).applyTo(log);
    remote.show(last.folder());
    showWay();
    parent.addDisposeListener(event -> remember());
  }

  private boolean isSerial() {
    return way.getSelectionIndex() == 1;
  }

  private void showWay() {
    stack.topControl = isSerial() ? line.root : remote.root;
    remote.root.getParent().layout();
    if (isSerial()) {
      line.findPorts();
    }
  }

  private void remember() {
    new Remembered(isSerial(), remote.entered(), line.settings()).save();
  }

  private void refresh() {
    local.refresh();
    remote.refresh();
  }

  private Courier courier() {
    remember();
    return new Courier(getSite().getPage(), text -> log.append(text + Text.DELIMITER));
  }

  /** Tells the user what is missing, if anything is. */
  private boolean isReady(FolderPane from) {
    String missing =
        local.folder().isEmpty() || !isSerial() && remote.folder().isEmpty()
            ? Phrase.of("Choose a folder on each side first.")
            : from != null && from.selectedFiles().isEmpty()
                ? Phrase.of("Select the files first, on the side that has them.")
                : !isSerial() && local.folder().equals(remote.folder())
                    ? Phrase.of("Both sides show the same folder.")
                    : "";
    if (!missing.isEmpty()) {
      Opener.complain(getSite().getPage(), missing);
    }
    return missing.isEmpty();
  }

  private void send() {
    if (isReady(local)) {
      if (isSerial()) {
        courier().send(local.selectedFiles(), line.settings());
      } else {
        courier().send(local.selectedFiles(), remote.folder().orElseThrow());
      }
      refresh();
    }
  }

  private void receive() {
    if (isReady(isSerial() ? null : remote)) {
      if (isSerial()) {
        courier().receive(line.settings(), local.folder().orElseThrow());
      } else {
        courier().receive(remote.selectedFiles(), local.folder().orElseThrow());
      }
      refresh();
    }
  }

  @Override
  public String perspective() {
    return TransferPerspective.ID;
  }

  @Override
  public void setFocus() {
    local.setFocus();
  }
}
