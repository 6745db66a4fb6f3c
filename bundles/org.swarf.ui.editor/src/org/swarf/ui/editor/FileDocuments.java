package org.swarf.ui.editor;

import java.io.IOException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.AbstractDocumentProvider;
import org.swarf.ui.FileInput;
import org.swarf.ui.guard.FileGuard;

/**
 * The document of one editor. Its {@link FileGuard} loads, watches and saves the file, so to the
 * platform the file always seems present and unchanged.
 */
final class FileDocuments extends AbstractDocumentProvider implements FileGuard.Content {
  private static final int READ_FAILED = 1;

  private final IEditorPart editor;
  private final FileGuard guard;

  FileDocuments(IEditorPart editor) {
    this.editor = editor;
    guard = new FileGuard(editor, this);
  }

  FileGuard guard() {
    return guard;
  }

  private Document document() {
    return (Document) getDocument(editor.getEditorInput());
  }

  @Override
  protected IDocument createDocument(Object input) throws CoreException {
    try {
      Document document = LongDocument.of(guard.read(FileInput.pathOf((IEditorInput) input)));
      document.setInitialLineDelimiter("\n");
      return document;
    } catch (IOException e) {
      throw new CoreException(
          new Status(IStatus.ERROR, FileDocuments.class, READ_FAILED, e.getMessage(), null));
    }
  }

  @Override
  protected IAnnotationModel createAnnotationModel(Object input) {
    return new AnnotationModel();
  }

  @Override
  protected void doSaveDocument(
      IProgressMonitor monitor, Object input, IDocument document, boolean overwrite)
      throws CoreException {
    if (!guard.saveAs(FileInput.pathOf((IEditorInput) input))) {
      throw new CoreException(Status.CANCEL_STATUS);
    }
  }

  @Override
  public String text() {
    return document().get();
  }

  @Override
  public CharSequence snapshot() {
    return LongDocument.snapshot(document());
  }

  @Override
  public long revision() {
    return document().getModificationStamp();
  }

  /** Replaces only what differs, so that the cursor and the breakpoints around it stay. */
  @Override
  public void show(String text) {
    String old = text();
    int shorter = Math.min(old.length(), text.length());
    int head = 0;
    while (head < shorter && old.charAt(head) == text.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (tail < shorter - head
        && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
      tail++;
    }
    // The text widget cannot take an edit that begins or ends inside a CR LF.
    head -= head > 0 && old.charAt(head - 1) == '\r' ? 1 : 0;
    tail -= tail > 0 && old.charAt(old.length() - tail) == '\n' ? 1 : 0;
    IRewriteTarget undo = editor.getAdapter(IRewriteTarget.class);
    undo.beginCompoundChange();
    try {
      document()
          .replace(head, old.length() - head - tail, text.substring(head, text.length() - tail));
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    } finally {
      undo.endCompoundChange();
    }
  }

  /** After an undo, or a dialog that was given up, there may be nothing left to save. */
  void compareWithSaved(Object input) {
    ElementInfo info = getElementInfo(input);
    if (info.fCanBeSaved
        && info.fDocument.getLength() == guard.savedText().length()
        && info.fDocument.get().equals(guard.savedText())) {
      markSaved();
    }
  }

  @Override
  public void markSaved() {
    Object input = editor.getEditorInput();
    ElementInfo info = getElementInfo(input);
    info.fCanBeSaved = false;
    addUnchangedElementListeners(input, info);
    fireElementDirtyStateChanged(input, false);
  }

  @Override
  public boolean isReadOnly(Object input) {
    return false;
  }

  @Override
  public boolean isModifiable(Object input) {
    return true;
  }

  @Override
  protected IRunnableContext getOperationRunner(IProgressMonitor monitor) {
    return null;
  }
}
