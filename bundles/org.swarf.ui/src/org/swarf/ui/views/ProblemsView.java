package org.swarf.ui.views;

import java.nio.file.Path;
import java.util.Comparator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableItem;
import org.swarf.model.Problem;
import org.swarf.model.Severity;
import org.swarf.station.Outcome;
import org.swarf.text.Phrase;
import org.swarf.ui.Icons;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.Opener;
import org.swarf.ui.ProgramView;
import org.swarf.ui.RowTable;

/** The problems of the program, errors first. */
public final class ProblemsView extends ProgramView {

  private RowTable<Problem> rows;

  @Override
  protected void createContent(Composite parent) {
    rows =
        new RowTable<>(
            parent,
            (problem, item) -> {
              String file =
                  problem.file().isEmpty() ? "" : Path.of(problem.file()).getFileName() + ": ";
              item.setText(
                  new String[] {
                    problem.severity().title(),
                    file.isEmpty()
                        ? program().orElseThrow().source().nameOf(problem.line())
                        : file + problem.line(),
                    problem.message()
                  });
              item.setImage(Icons.of(problem.severity()));
            },
            this::reveal);
    rows.addColumn(Phrase.of("Kind"), 140);
    rows.addColumn(Phrase.of("Line"), 80);
    rows.addColumn(Phrase.of("Cause and remedy"), 600);
    rows.table().addListener(SWT.DefaultSelection, event -> rows.selected().ifPresent(this::goTo));
    rows.table()
        .addListener(
            SWT.MouseHover,
            event -> {
              TableItem item = rows.table().getItem(new Point(event.x, event.y));
              rows.table().setToolTipText(item == null ? null : item.getText(2));
            });
  }

  private void reveal(Problem problem) {
    if (problem.file().isEmpty()) {
      program()
          .ifPresent(
              program ->
                  program.source().reveal(problem.line(), problem.column(), problem.length()));
    }
  }

  private void goTo(Problem problem) {
    program()
        .map(
            program -> problem.file().isEmpty() ? program.source().path() : Path.of(problem.file()))
        .flatMap(file -> Opener.open(getSite().getPage(), file))
        .map(editor -> editor.getAdapter(OpenProgram.class))
        .ifPresent(
            program -> program.source().reveal(problem.line(), problem.column(), problem.length()));
  }

  @Override
  public void analysed() {
    rows.show(
        analysis().stream()
            .flatMap(analysis -> analysis.outcome().problems().stream())
            .sorted(Comparator.comparing(problem -> problem.severity() != Severity.ERROR))
            .toList());
    setContentDescription(
        analysis()
            .map(analysis -> summary(analysis.outcome()))
            .orElse(program().map(OpenProgram::failure).orElse(Phrase.of("No program is open."))));
  }

  private static String summary(Outcome outcome) {
    if (outcome.problems().isEmpty()) {
      return Phrase.of("No problems.");
    }
    long errors = outcome.count(Severity.ERROR);
    long warnings = outcome.count(Severity.WARNING);
    return String.join(
        ", ",
        errors == 1 ? Phrase.of("1 error") : Phrase.of("{0} errors", errors),
        warnings == 1 ? Phrase.of("1 warning") : Phrase.of("{0} warnings", warnings),
        Phrase.of("{0} not simulated", outcome.count(Severity.UNSUPPORTED)));
  }

  @Override
  public void setFocus() {
    rows.table().setFocus();
  }
}
