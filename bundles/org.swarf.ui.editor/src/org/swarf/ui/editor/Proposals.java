package org.swarf.ui.editor;

import java.util.function.Supplier;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.swarf.model.Language;

/** Offers what the language proposes for the line at the cursor. */
final class Proposals implements IContentAssistProcessor {
  private final Supplier<Language> language;

  Proposals(Supplier<Language> language) {
    this.language = language;
  }

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    IDocument document = viewer.getDocument();
    try {
      int lineStart = document.getLineInformationOfOffset(offset).getOffset();
      String lineEnd = TextUtilities.getDefaultLineDelimiter(document);
      return language.get().propose(document.get(lineStart, offset - lineStart)).stream()
          .map(
              proposal -> {
                String text = proposal.text().replace("\n", lineEnd);
                int start = lineStart + proposal.start();
                String label =
                    proposal.label()
                        + (proposal.meaning().isEmpty() ? "" : "  \u2013  " + proposal.meaning());
                return new CompletionProposal(
                    text,
                    start,
                    offset - start,
                    text.length(),
                    null,
                    label,
                    null,
                    proposal.help().isEmpty() ? null : proposal.help());
              })
          .toArray(ICompletionProposal[]::new);
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return null;
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return null;
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return null;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
