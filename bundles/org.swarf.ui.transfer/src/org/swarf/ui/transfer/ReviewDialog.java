package org.swarf.ui.transfer;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.swarf.model.Severity;
import org.swarf.text.Phrase;
import org.swarf.transfer.Consignment;
import org.swarf.transfer.Delivery;
import org.swarf.ui.Ink;
import org.swarf.ui.Work;

/** Shows what a check has found and what would be overwritten, before anything is written. */
final class ReviewDialog extends Dialog {
  private final String question;
  private final List<String> lines;
  private final String goOn;
  private final boolean risky;

  private ReviewDialog(
      Shell parent, String question, List<String> lines, String goOn, boolean risky) {
    super(parent);
    this.question = question;
    this.lines = lines;
    this.goOn = goOn;
    this.risky = risky;
    setShellStyle(getShellStyle() | SWT.RESIZE);
  }

  /** True at once if there is nothing to show. */
  static boolean accepts(Shell parent, Consignment consignment) {
    List<String> lines =
        consignment.findings().stream()
            .sorted(Comparator.comparing(found -> found.problem().severity() != Severity.ERROR))
            .limit(500)
            .map(
                found ->
                    "%s:%d  %s: %s"
                        .formatted(
                            (found.problem().file().isEmpty()
                                    ? found.file()
                                    : Path.of(found.problem().file()))
                                .getFileName(),
                            found.problem().line(),
                            found.problem().severity().title(),
                            found.problem().message()))
            .toList();
    boolean errors = consignment.hasErrors();
    return lines.isEmpty()
        || new ReviewDialog(
                    parent,
                    errors
                        ? Phrase.of("The check has found errors, at which the control would stop.")
                        : Phrase.of("The check has found something to look at."),
                    lines,
                    errors ? Phrase.of("Send all the same") : Phrase.of("Send"),
                    errors)
                .open()
            == OK;
  }

  /** True at once if nothing would be overwritten. */
  static boolean accepts(Shell parent, Delivery delivery) {
    return !delivery.overwrites()
        || Work.get(
                Phrase.of("Comparing"),
                () ->
                    delivery.items().stream()
                        .filter(Delivery.Item::overwrites)
                        .flatMap(
                            item ->
                                Stream.concat(
                                    Stream.of(item.place().toString()), item.difference().stream()))
                        .toList())
            .filter(
                lines ->
                    new ReviewDialog(
                                parent,
                                Phrase.of(
                                    "These files are there already. Lines with a minus would be"
                                        + " lost, and lines with a plus are new."),
                                lines,
                                Phrase.of("Overwrite"),
                                true)
                            .open()
                        == OK)
            .isPresent();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(Phrase.of("Before the transfer"));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Label label = new Label(area, SWT.WRAP);
    label.setText(question);
    GridDataFactory.fillDefaults().hint(760, SWT.DEFAULT).applyTo(label);
    StyledText text = new StyledText(area, SWT.READ_ONLY | SWT.BORDER | SWT.V_SCROLL | SWT.WRAP);
    text.setFont(JFaceResources.getTextFont());
    text.setBackground(Ink.PAPER.color());
    text.setForeground(Ink.TEXT.color());
    text.setMargins(6, 4, 6, 4);
    text.addLineStyleListener(
        event -> {
          Ink ink =
              event.lineText.startsWith("- ")
                  ? Ink.ERROR
                  : event.lineText.startsWith("+ ") ? Ink.AMBIGUOUS : Ink.TEXT;
          event.styles =
              new StyleRange[] {
                new StyleRange(event.lineOffset, event.lineText.length(), ink.color(), null)
              };
        });
    text.setText(String.join("\n", lines));
    GridDataFactory.fillDefaults().grab(true, true).hint(760, 340).applyTo(text);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, goOn, !risky);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, risky);
  }
}
