package org.swarf.ui.classroom;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.swarf.classroom.exercise.Marking;
import org.swarf.classroom.exercise.Remark;
import org.swarf.model.Severity;
import org.swarf.text.Phrase;
import org.swarf.ui.Icons;
import org.swarf.ui.Ink;
import org.swarf.ui.ProgramView;
import org.swarf.ui.RowTable;
import org.swarf.ui.Theme;
import org.swarf.ui.dialog.Presenter;

/**
 * Checks the program, and lists why it does not pass. A click on a remark shows its block and its
 * place.
 */
public final class ResultView extends ProgramView {
  static final String ID = Layouts.PREFIX + "result";

  private Button check;
  private StyledText verdict;
  private RowTable<Remark> remarks;

  @Override
  protected void createContent(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(4, 4, 4, 0).applyTo(parent);
    check = new Button(parent, SWT.PUSH);
    check.setText(Phrase.of("Check my part"));
    check.addListener(SWT.Selection, event -> OpenExercise.check(getSite().getPage()));
    verdict = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
    verdict.setCaret(null);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(verdict);
    Presenter.enlarge(verdict, 1);
    remarks =
        new RowTable<>(
            parent,
            (remark, item) -> {
              item.setText(
                  new String[] {
                    program()
                        .filter(open -> remark.line() > 0)
                        .map(open -> open.source().nameOf(remark.line()))
                        .orElse(""),
                    remark.text()
                  });
              item.setImage(
                  Icons.of(
                      remark.kind() == Remark.Kind.MATERIAL_LEFT
                          ? Severity.WARNING
                          : Severity.ERROR));
            },
            this::choose);
    remarks.addColumn(Phrase.of("Line"), 70);
    remarks.addColumn(Phrase.of("What differs"), 400);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(remarks.table());
    Presenter.enlarge(remarks.table(), 0);
    Theme.follow(parent, this::analysed);
    OpenExercise.follow(parent, this::analysed);
  }

  private void choose(Remark remark) {
    OpenExercise.current().ifPresent(open -> open.select(remark));
    if (remark.line() > 0) {
      program().ifPresent(open -> open.source().reveal(remark.line(), 1, 0));
    }
  }

  @Override
  public void analysed() {
    if (verdict.isDisposed()) {
      return;
    }
    Optional<OpenExercise> open = OpenExercise.current();
    Optional<Marking> marking = open.flatMap(OpenExercise::marking);
    boolean fresh =
        marking.isPresent()
            && program()
                .filter(one -> !one.isClosed())
                .map(Written::of)
                .filter(open.get()::isMarked)
                .isPresent();
    verdict.setText(
        open.isEmpty()
            ? ""
            : marking.isEmpty()
                ? Phrase.of("Not checked yet.")
                : !fresh
                    ? Phrase.of("The program has changed since the check.")
                    : marking.get().passes()
                        ? Phrase.of("Passed: the part matches the drawing.")
                        : marking.get().remarks().get(0).kind() == Remark.Kind.FAULT
                            ? Phrase.of("Not passed: correct the program first.")
                            : Phrase.of("Not passed: the part differs from the drawing."));
    verdict.setBackground(Ink.PAPER.color());
    verdict.setForeground(
        (!fresh ? Ink.FAINT : marking.get().passes() ? Ink.AMBIGUOUS : Ink.ERROR).color());
    verdict.requestLayout();
    check.setEnabled(open.isPresent());
    remarks.show(marking.map(Marking::remarks).orElse(List.of()));
  }

  @Override
  public void setFocus() {
    remarks.table().setFocus();
  }
}
