package org.swarf.ui.guard;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.swarf.text.Phrase;
import org.swarf.ui.Ink;
import org.swarf.ui.RowTable;
import org.swarf.ui.Work;

/** Lists a file's earlier versions, and shows each with the lines marked that the editor lacks. */
final class VersionsDialog extends Dialog {
  private static final int LINES_SHOWN = 2000;
  private static final int LINES_BEFORE = 200;

  /** The part of a version around its first difference; lines count from 0. */
  private record Excerpt(List<String> lines, int from, int first, int total, Set<String> marked) {}

  private final Path file;
  private final List<Copy> versions;
  private final String present;
  private Copy chosen;
  private StyledText preview;
  private Label summary;

  VersionsDialog(Shell parent, Path file, List<Copy> versions, String present) {
    super(parent);
    this.file = file;
    this.versions = versions;
    this.present = present;
  }

  Optional<Copy> choose() {
    return open() == OK ? Optional.ofNullable(chosen) : Optional.empty();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(Phrase.of("Earlier versions of {0}", file.getFileName()));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).applyTo(area);
    RowTable<Copy> list =
        new RowTable<>(
            area,
            (version, row) -> row.setText(new String[] {version.when(), version.kind().title()}),
            this::show);
    list.addColumn(Phrase.of("Time"), 175);
    list.addColumn(Phrase.of("Origin"), 190);
    list.show(versions);
    GridDataFactory.fillDefaults().grab(false, true).hint(390, 400).applyTo(list.table());
    preview = new StyledText(area, SWT.READ_ONLY | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
    preview.setFont(JFaceResources.getTextFont());
    preview.setLeftMargin(6);
    GridDataFactory.fillDefaults().grab(true, true).hint(560, 400).applyTo(preview);
    for (Control control : List.of(list.table(), preview)) {
      control.setBackground(Ink.PAPER.color());
      control.setForeground(Ink.TEXT.color());
    }
    summary = new Label(area, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).applyTo(summary);
    if (versions.isEmpty()) {
      summary.setText(
          Phrase.of("There is none yet. Each save keeps the version that it replaces."));
    } else {
      list.table().setSelection(0);
      show(versions.get(0));
    }
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, Phrase.of("Restore"), true).setEnabled(!versions.isEmpty());
    createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
  }

  private void show(Copy version) {
    chosen = version;
    Work.get(Phrase.of("Reading"), () -> excerpt(version)).ifPresent(this::show);
  }

  private Excerpt excerpt(Copy version) throws IOException {
    List<String> lines = version.text().lines().toList();
    List<String> own = present.lines().toList();
    int first = 0;
    while (first < Math.min(lines.size(), own.size()) && lines.get(first).equals(own.get(first))) {
      first++;
    }
    int from = Math.max(0, first - LINES_BEFORE);
    List<String> shown = lines.subList(from, Math.min(lines.size(), from + LINES_SHOWN));
    Set<String> marked = new HashSet<>(shown);
    own.forEach(marked::remove);
    return new Excerpt(shown, from, lines.equals(own) ? -1 : first, lines.size(), marked);
  }

  private void show(Excerpt excerpt) {
    preview.setText(excerpt.lines().stream().collect(Collectors.joining("\n")));
    for (int i = 0; i < excerpt.lines().size(); i++) {
      if (excerpt.marked().contains(excerpt.lines().get(i))) {
        preview.setLineBackground(i, 1, Ink.NOTICE.color());
      }
    }
    preview.setTopIndex(Math.max(0, excerpt.first() - excerpt.from() - 5));
    summary.setText(
        excerpt.first() < 0
            ? Phrase.of("This is the text that the editor has.")
            : Phrase.of(
                "{0} lines; the first difference is in line {1}. Restoring changes the editor, and"
                    + " the file only when you save.",
                excerpt.total(), excerpt.first() + 1));
  }
}
