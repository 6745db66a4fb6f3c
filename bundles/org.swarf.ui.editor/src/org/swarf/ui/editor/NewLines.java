package org.swarf.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.swarf.assist.Numbering;
import org.swarf.station.Rewrite;

/** Begins a line that is opened with Enter with the next block number. */
final class NewLines implements IAutoEditStrategy {
  private final ProgramEditor editor;

  NewLines(ProgramEditor editor) {
    this.editor = editor;
  }

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if (command.length > 0 || command.text == null || !command.text.matches("\\r\\n?|\\n")) {
      return;
    }
    try {
      if (document.getNumberOfLines() > 4 * Numbering.MOST_BLOCKS) {
        Surroundings nearby = Surroundings.of(editor, document, command.offset);
        Numbering.textAfter(nearby.draft(), nearby.offset())
            .ifPresent(text -> command.text += text);
        return;
      }
      Optional<Numbering.Opening> opening = Numbering.after(editor.draft(), command.offset);
      if (opening.isPresent()) {
        command.text += opening.get().text();
        command.caretOffset = command.offset;
        command.shiftsCaret = true;
        for (Rewrite.Edit edit : opening.get().beside()) {
          command.addCommand(edit.offset(), edit.length(), edit.text(), null);
        }
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("A block number lies outside the text", e);
    }
  }
}
