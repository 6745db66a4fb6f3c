package org.swarf.ui.workshop;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.swarf.text.Phrase;
import org.swarf.ui.FileInput;
import org.swarf.ui.Ink;
import org.swarf.ui.Notice;
import org.swarf.ui.Opener;
import org.swarf.ui.RunHandler;
import org.swarf.ui.Theme;
import org.swarf.ui.app.Perspectives;
import org.swarf.ui.guard.FileGuard;

/**
 * Edits a file's text on two pages: one that knows what the text means, and the text itself, where
 * a file that cannot be read is put right. Saving runs the open programs again.
 */
abstract class PagedEditor extends EditorPart implements FileGuard.Content, Perspectives.Owner {
  private static final long UNDO_CHARACTERS = 50_000_000;

  private final FileGuard guard = new FileGuard(this, this);
  private final Deque<String> undone = new ArrayDeque<>();
  private final Deque<String> done = new ArrayDeque<>();
  private String text = "";
  private String saved = "";
  private CTabFolder pages;
  private StyledText source;
  private Notice notice;
  private boolean typingInSource;
  private boolean fillingSource;

  abstract String pageTitle();

  abstract void createPage(Composite parent);

  /** Shows the text as it now is, and gives what is wrong with the whole of it, or nothing. */
  abstract String refresh();

  /** Whether a value has been typed but not yet entered. */
  abstract boolean isTyping();

  /** Enters what has been typed. False if it is refused. */
  abstract boolean finishTyping();

  abstract void focusPage();

  /** Whether the file must stay as it is. */
  boolean isLocked() {
    return false;
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  final Path path() {
    return FileInput.pathOf(getEditorInput());
  }

  @Override
  public final void createPartControl(Composite parent) {
    Composite area = new Composite(guard.frame(parent), SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
    notice = new Notice(area);
    try {
      text = guard.read(path());
      saved = text;
    } catch (IOException e) {
      notice.show(e.getMessage());
      return;
    }
    pages = new CTabFolder(area, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
    Composite first = new Composite(pages, SWT.NONE);
    createPage(first);
    addPage(pageTitle(), first);
    createSource();
    pages.setSelection(0);
    pages.addListener(SWT.Selection, event -> turnPage());
    handle(IWorkbenchCommandConstants.EDIT_UNDO, () -> step(done, undone));
    handle(IWorkbenchCommandConstants.EDIT_REDO, () -> step(undone, done));
    Theme.follow(
        pages,
        () -> {
          Colours.plain(source);
          Colours.plain(pages);
          pages.setSelectionBackground(Ink.CURRENT_LINE.color());
          pages.setSelectionForeground(Ink.TEXT.color());
        });
    display();
  }

  private void addPage(String title, Control content) {
    CTabItem item = new CTabItem(pages, SWT.NONE);
    item.setText(title);
    item.setControl(content);
  }

  private void createSource() {
    source = new StyledText(pages, SWT.H_SCROLL | SWT.V_SCROLL);
    source.setFont(JFaceResources.getTextFont());
    source.setMargins(6, 4, 6, 4);
    source.addVerifyListener(
        event -> {
          if (event.text.equals(System.lineSeparator()) && text.contains("\r\n")) {
            event.text = "\r\n";
          }
        });
    source.addModifyListener(
        event -> {
          if (!fillingSource) {
            if (!typingInSource) {
              remember();
            }
            typingInSource = true;
            text = source.getText();
            stateChanged();
          }
        });
    addPage(Phrase.of("Text"), source);
  }

  private void turnPage() {
    finishTyping();
    display();
    setFocus();
  }

  final boolean showsSource() {
    return pages.getSelectionIndex() == 1;
  }

  private void display() {
    typingInSource = false;
    tell(refresh());
    if (showsSource() && !source.getText().equals(text)) {
      int top = source.getTopIndex();
      fillingSource = true;
      source.setText(text);
      fillingSource = false;
      source.setTopIndex(top);
    }
    source.setEditable(!isLocked());
    stateChanged();
  }

  /** Shows a message above the pages; an empty one takes it away. */
  final void tell(String message) {
    notice.show(message.replace("&", "&&"));
  }

  final void handle(String command, Runnable action) {
    getSite().getService(IHandlerService.class).activateHandler(command, new RunHandler(action));
  }

  private void step(Deque<String> from, Deque<String> to) {
    if (finishTyping() && !from.isEmpty()) {
      to.push(text);
      text = from.pop();
      display();
    }
  }

  private void remember() {
    undone.clear();
    done.push(text);
    while (done.size() > 1 && (long) done.size() * text.length() > UNDO_CHARACTERS) {
      done.removeLast();
    }
  }

  final void stateChanged() {
    firePropertyChange(PROP_DIRTY);
  }

  @Override
  public final String text() {
    return text;
  }

  @Override
  public final void show(String edited) {
    if (!edited.equals(text)) {
      remember();
      text = edited;
    }
    display();
  }

  @Override
  public final void markSaved() {
    saved = text;
    typingInSource = false;
    source.setEditable(!isLocked());
    stateChanged();
    Opener.filesChanged(getSite().getPage());
  }

  @Override
  public final boolean isDirty() {
    return pages != null && (!text.equals(saved) || isTyping());
  }

  @Override
  public final void doSave(IProgressMonitor monitor) {
    if (finishTyping()) {
      guard.save(monitor);
    } else if (monitor != null) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public final boolean isSaveAsAllowed() {
    return pages != null;
  }

  @Override
  public final void doSaveAs() {
    FileDialog dialog = Opener.dialog(getSite().getPage(), SWT.SAVE, Phrase.of("Save As"));
    dialog.setFilterPath(path().getParent().toString());
    dialog.setFileName(getPartName());
    String chosen = finishTyping() ? dialog.open() : null;
    if (chosen != null && guard.saveAs(Path.of(chosen))) {
      setInputWithNotify(new FileInput(Path.of(chosen)));
      setPartName(getEditorInput().getName());
    }
  }

  @Override
  public final void setFocus() {
    if (pages != null && showsSource()) {
      source.setFocus();
    } else if (pages != null) {
      focusPage();
    }
  }

  @Override
  public final String perspective() {
    return WorkshopPerspective.ID;
  }
}
