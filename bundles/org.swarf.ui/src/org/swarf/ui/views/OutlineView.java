package org.swarf.ui.views;

import java.util.List;
import java.util.Locale;
import org.eclipse.swt.widgets.Composite;
import org.swarf.station.Landmark;
import org.swarf.ui.Analysis;
import org.swarf.ui.Icons;
import org.swarf.ui.ProgramView;
import org.swarf.ui.RowTable;

/** The headings, tools, cycles and labels of the program. */
public final class OutlineView extends ProgramView {
  private RowTable<Landmark> rows;

  @Override
  protected void createContent(Composite parent) {
    rows =
        new RowTable<>(
            parent,
            (landmark, item) -> {
              item.setText(landmark.text());
              item.setImage(Icons.get(landmark.kind().name().toLowerCase(Locale.ROOT)));
            },
            landmark ->
                program()
                    .ifPresent(
                        program -> program.source().reveal(landmark.line(), 1, Integer.MAX_VALUE)));
  }

  @Override
  public void analysed() {
    rows.show(analysis().map(Analysis::landmarks).orElse(List.of()));
    linesSelected();
  }

  @Override
  public void linesSelected() {
    analysis()
        .ifPresent(
            analysis -> {
              int line = program().orElseThrow().firstLine();
              rows.table()
                  .setSelection(
                      (int)
                              analysis.landmarks().stream()
                                  .takeWhile(landmark -> landmark.line() <= line)
                                  .count()
                          - 1);
            });
  }

  @Override
  public void setFocus() {
    rows.table().setFocus();
  }
}
