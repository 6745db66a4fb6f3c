package org.swarf.ui.views;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableItem;
import org.swarf.model.Problem;
import org.swarf.model.Severity;
import org.swarf.station.Outcome;
import org.swarf.ui.Icons;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.Opener;
import org.swarf.ui.ProgramView;
import org.swarf.ui.RowTable;

/** The problems of the program, errors first. */
public final class ProblemsView extends ProgramView {
  private static final Map<Severity, String> KINDS =
      Map.of(
          Severity.ERROR,
          "Error",
          Severity.WARNING,
          "Warning",
          Severity.UNSUPPORTED,
          "Not simulated");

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
                    KINDS.get(problem.severity()), file + problem.line(), problem.message()
                  });
              item.setImage(Icons.of(problem.severity()));
            },
            this::reveal);
    rows.addColumn("Kind", 140);
    rows.addColumn("Line", 80);
    rows.addColumn("Cause and remedy", 600);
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
            .orElse(program().map(OpenProgram::failure).orElse("No program is open.")));
  }

  private static String summary(Outcome outcome) {
    if (outcome.problems().isEmpty()) {
      return "No problems.";
    }
    return counted(outcome.count(Severity.ERROR), "error")
        + ", "
        + counted(outcome.count(Severity.WARNING), "warning")
        + ", "
        + outcome.count(Severity.UNSUPPORTED)
        + " not simulated";
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  @Override
  public void setFocus() {
    rows.table().setFocus();
  }
}
