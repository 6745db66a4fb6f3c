package org.swarf.ui.editor;

import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextViewerUndoManager;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.swarf.model.Language;

/** Content assist, hovers and undo for the editor's text viewer. */
final class Configuration extends SourceViewerConfiguration {
  private static final int UNDO_STEPS = 1000;

  private final Supplier<Language> language;
  private final Marks marks;

  Configuration(Supplier<Language> language, Marks marks) {
    this.language = language;
    this.marks = marks;
  }

  @Override
  public IUndoManager getUndoManager(ISourceViewer viewer) {
    return new TextViewerUndoManager(UNDO_STEPS);
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    return null;
  }

  @Override
  public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
    return null;
  }

  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    ContentAssistant assistant = new ContentAssistant();
    assistant.setContentAssistProcessor(new Proposals(language), IDocument.DEFAULT_CONTENT_TYPE);
    assistant.setInformationControlCreator(getInformationControlCreator(viewer));
    assistant.enableColoredLabels(true);
    return assistant;
  }

  @Override
  public IAnnotationHover getAnnotationHover(ISourceViewer viewer) {
    return (source, line) ->
        Marks.locate(source.getDocument(), line + 1, 1, Integer.MAX_VALUE)
            .map(place -> messages(place.getOffset(), place.getLength()))
            .orElse(null);
  }

  @Override
  public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
    return new ITextHover() {
      @Override
      public IRegion getHoverRegion(ITextViewer text, int offset) {
        return new Region(offset, 1);
      }

      @Override
      @Deprecated
      public String getHoverInfo(ITextViewer text, IRegion region) {
        return messages(region.getOffset(), region.getLength());
      }
    };
  }

  private String messages(int offset, int length) {
    String all =
        marks.within(offset, length).stream()
            .map(mark -> mark.message().replace("&", "&amp;").replace("<", "&lt;"))
            .collect(Collectors.joining("<br>"));
    return all.isEmpty() ? null : all;
  }

  @Override
  public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
    return shell -> new DefaultInformationControl(shell, false);
  }
}
