package org.swarf.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.CursorLinePainter;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.AnnotationRulerColumn;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.StatusTextEditor;
import org.swarf.assist.Draft;
import org.swarf.assist.Topics;
import org.swarf.catalog.Topic;
import org.swarf.model.Problem;
import org.swarf.model.Severity;
import org.swarf.station.Rewrite;
import org.swarf.ui.FileInput;
import org.swarf.ui.Icons;
import org.swarf.ui.Ink;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.Theme;
import org.swarf.ui.Workstation;

/** Edits a program of any control, and keeps an {@link OpenProgram} running for the views. */
public final class ProgramEditor extends StatusTextEditor implements OpenProgram.Source {
  private static final int MANY_EDITS = 500;

  private final IDocumentListener typing =
      new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
          draft = null;
          program.changed();
        }
      };
  private final FileDocuments documents = new FileDocuments(this);
  private final Marks marks = new Marks();
  private volatile Draft draft;
  private Folding folding;
  private Color paper;
  private OpenProgram program;
  private Breakpoints breakpoints;
  private LineNumberRulerColumn lineNumbers;

  public ProgramEditor() {
    setDocumentProvider(documents);
    PreferenceStore preferences = new PreferenceStore();
    preferences.setValue(PREFERENCE_TEXT_DRAG_AND_DROP_ENABLED, true);
    setPreferenceStore(preferences);
    setSourceViewerConfiguration(new Configuration(this, marks));
    setKeyBindingScopes(new String[] {"org.eclipse.ui.textEditorScope"});
    configureInsertMode(SMART_INSERT, false);
  }

  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    closeProgram();
    draft = null;
    super.doSetInput(input);
    if (document() != null) {
      breakpoints = new Breakpoints(document(), getDocumentProvider().getAnnotationModel(input));
      program = new OpenProgram(this);
      program.addListener(this::showProblems);
      document().addDocumentListener(typing);
    }
  }

  private void closeProgram() {
    if (program != null) {
      document().removeDocumentListener(typing);
      program.close();
      program = null;
    }
  }

  private IDocument document() {
    return getDocumentProvider().getDocument(getEditorInput());
  }

  private void showProblems() {
    List<Problem> problems =
        program.analysis().map(analysis -> analysis.outcome().problems()).orElse(List.of());
    marks.show(
        problems,
        document(),
        (AnnotationModel) getDocumentProvider().getAnnotationModel(getEditorInput()));
    documents.compareWithSaved(getEditorInput());
    setTitleImage(Icons.get(program.control().family().name().toLowerCase(Locale.ROOT)));
    if (getSourceViewer() != null) {
      getSourceViewer().getTextWidget().redraw();
      folding.update(this);
    }
  }

  /** The present text, for the syntax help. Hovers ask for it from their own thread. */
  Draft draft() {
    Draft known = draft;
    if (known == null) {
      known = draftOf(text());
      draft = Display.getCurrent() == null ? null : known;
    }
    return known;
  }

  Draft draftOf(String text) {
    return new Draft(Workstation.station(), path(), text, program.options());
  }

  ITextSelection selection() {
    return (ITextSelection) getSelectionProvider().getSelection();
  }

  /** Makes edits that are all placed in the present text, as one step to undo. */
  void change(List<Rewrite.Edit> edits) {
    if (!edits.isEmpty() && validateEditorInputState()) {
      apply(draft().rewrite(edits).edits());
    }
  }

  /** Says something in the status line. */
  void tell(String message) {
    setStatusLineMessage(message);
  }

  @Override
  protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
    ProjectionViewer viewer = new ProjectionViewer(parent, ruler, null, false, styles);
    viewer.getTextWidget().setLeftMargin(10);
    return viewer;
  }

  /** The widget visits every line when a colour or margin is set, so both come before the text. */
  @Override
  protected void initializeViewerColors(ISourceViewer viewer) {
    StyledText text = viewer.getTextWidget();
    if (!Ink.PAPER.color().equals(paper)) {
      paper = Ink.PAPER.color();
      text.setBackground(paper);
      text.setForeground(Ink.TEXT.color());
    }
  }

  @Override
  protected IVerticalRuler createVerticalRuler() {
    CompositeRuler ruler = new CompositeRuler(2);
    AnnotationRulerColumn icons = new AnnotationRulerColumn(16, marks);
    Stream.of(Severity.values()).forEach(severity -> icons.addAnnotationType(severity.name()));
    icons.addAnnotationType(Breakpoints.TYPE);
    lineNumbers = new LineNumberRulerColumn();
    ruler.addDecorator(0, icons);
    ruler.addDecorator(1, lineNumbers);
    return ruler;
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(documents.guard().frame(parent));
    ProjectionViewer viewer = (ProjectionViewer) getSourceViewer();
    folding = new Folding(viewer, marks);
    StyledText text = viewer.getTextWidget();
    text.addLineStyleListener(
        new Colouring(
            () -> Optional.ofNullable(program).map(open -> open.control().language()),
            marks,
            viewer::widgetOffset2ModelOffset));
    text.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1
              && (event.stateMask & SWT.MOD1) != 0
              && text.getSelectionCount() == 0) {
            EditorCommands.goToDefinition(this);
          }
        });
    text.addCaretListener(event -> text.getDisplay().asyncExec(this::tellSelection));
    setAction(
        ITextEditorActionConstants.RULER_DOUBLE_CLICK,
        new Action() {
          @Override
          public void run() {
            toggleBreakpoint(getVerticalRuler().getLineOfLastMouseButtonActivity() + 1);
          }
        });
    CursorLinePainter currentLine = new CursorLinePainter(viewer);
    Theme.follow(
        text,
        () -> {
          initializeViewerColors(viewer);
          lineNumbers.setBackground(Ink.GRID.color());
          lineNumbers.setForeground(Ink.FAINT.color());
          currentLine.setHighlightColor(Ink.CURRENT_LINE.color());
          getVerticalRuler().update();
        });
    viewer.addPainter(currentLine);
    Proposals.prepare(draftOf(""));
  }

  private void tellSelection() {
    if (program != null
        && getSelectionProvider().getSelection() instanceof ITextSelection selection
        && selection.getStartLine() >= 0) {
      program.selectLines(selection.getStartLine() + 1, selection.getEndLine() + 1);
    }
  }

  @Override
  protected void editorContextMenuAboutToShow(IMenuManager menu) {
    for (String action :
        List.of(
            ITextEditorActionConstants.UNDO,
            ITextEditorActionConstants.REDO,
            "",
            ITextEditorActionConstants.CUT,
            ITextEditorActionConstants.COPY,
            ITextEditorActionConstants.PASTE,
            "",
            ITextEditorActionConstants.FIND)) {
      if (action.isEmpty()) {
        menu.add(new Separator());
      } else {
        addAction(menu, action);
      }
    }
    menu.add(new Separator());
    Stream.of("fix", "definition", "uses", "rename", "calculator")
        .forEach(
            command ->
                menu.add(
                    new CommandContributionItem(
                        new CommandContributionItemParameter(
                            getSite(),
                            null,
                            "org.swarf.ui.editor." + command,
                            CommandContributionItem.STYLE_PUSH))));
  }

  @Override
  protected void rulerContextMenuAboutToShow(IMenuManager menu) {}

  /** Tool tables and called programs may have been saved meanwhile. */
  @Override
  public void setFocus() {
    super.setFocus();
    if (program != null && program.isCurrent()) {
      program.changed();
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  protected void performSaveAs(IProgressMonitor monitor) {
    FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
    dialog.setFilterPath(path().getParent().toString());
    dialog.setFileName(path().getFileName().toString());
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null || !saveAs(new FileInput(Path.of(chosen)))) {
      if (monitor != null) {
        monitor.setCanceled(true);
      }
    }
  }

  private boolean saveAs(FileInput target) {
    boolean saved = documents.guard().saveAs(target.path());
    if (saved && !target.equals(getEditorInput())) {
      setInputWithNotify(target);
    }
    return saved;
  }

  @Override
  protected void performSave(boolean overwrite, IProgressMonitor monitor) {
    documents.guard().save(monitor);
  }

  @Override
  public Path path() {
    return FileInput.pathOf(getEditorInput());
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
  public void reveal(int line, int column, int length) {
    Marks.locate(document(), line, column, length)
        .ifPresent(place -> selectAndReveal(place.getOffset(), place.getLength()));
    tellSelection();
  }

  @Override
  public void apply(List<Rewrite.Edit> edits) {
    try {
      applySoFar(edits);
    } finally {
      getAdapter(IRewriteTarget.class).endCompoundChange();
    }
  }

  @Override
  public void applySoFar(List<Rewrite.Edit> edits) {
    // Thousands of edits are quicker made on a copy, which then replaces the text.
    IDocument edited = edits.size() > MANY_EDITS ? new Document(text()) : document();
    int top = getSourceViewer().getTopIndex();
    getAdapter(IRewriteTarget.class).beginCompoundChange();
    try {
      for (Rewrite.Edit edit : edits) {
        edited.replace(edit.offset(), edit.length(), edit.text());
      }
      if (edited != document()) {
        document().replace(0, document().getLength(), edited.get());
      }
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("An edit lies outside the text", e);
    }
    getSourceViewer().setTopIndex(top);
  }

  @Override
  public int cursor() {
    return selection().getOffset();
  }

  @Override
  public void select(int offset, int length) {
    ((ProjectionViewer) getSourceViewer()).exposeModelRange(new Region(offset, length));
    getSourceViewer().setSelectedRange(offset, length);
    getSourceViewer().revealRange(offset, length);
    tellSelection();
  }

  @Override
  public Optional<Topic> topic() {
    if (getSourceViewer() == null) {
      return Optional.empty();
    }
    Surroundings read =
        document() instanceof LongDocument
            ? Surroundings.of(this, document(), cursor())
            : new Surroundings(draft(), cursor());
    return Topics.at(read.draft(), read.offset());
  }

  @Override
  public SortedSet<Integer> breakpoints() {
    return breakpoints.lines();
  }

  @Override
  public void toggleBreakpoint(int line) {
    breakpoints.toggle(line);
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == OpenProgram.class ? type.cast(program) : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    closeProgram();
    super.dispose();
  }
}
