package org.swarf.ui.workshop;

import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.swarf.control.Cells;
import org.swarf.geometry.Decimals;
import org.swarf.tables.Table.Refusal;
import org.swarf.tables.workshop.CuttingAdvice;
import org.swarf.tables.workshop.ToolCall;
import org.swarf.text.Phrase;
import org.swarf.ui.RowTable;

/**
 * Shows a mill's tool call with S and F worked out from a row of cutting data, or from own values.
 */
final class CuttingDialog extends Dialog {
  private final ToolCall call;
  private final CuttingAdvice advice;
  private RowTable<CuttingAdvice.Pair> pairs;
  private Text speed;
  private Text feed;
  private Label block;
  private Label remark;
  private String line;

  CuttingDialog(Shell parent, ToolCall call, CuttingAdvice advice) {
    super(parent);
    this.call = call;
    this.advice = advice;
  }

  /** The call's new line, or nothing if the user cancels. */
  Optional<String> ask() {
    return open() == OK ? Optional.ofNullable(line) : Optional.empty();
  }

  @Override
  protected Composite createDialogArea(Composite parent) {
    getShell().setText(Phrase.of("S and F from Cutting Data"));
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 4;
    wide(
        area,
        Phrase.of(
                "Tool {0} {1}, diameter {2} mm, teeth: {3}",
                call.tool(), advice.name(), Decimals.of(advice.diameter()), advice.teeth())
            + "\n"
            + advice.origin());
    String feedTitle =
        advice.isMill() ? Phrase.of("Feed a tooth, mm") : Phrase.of("Feed a revolution, mm");
    pairs =
        new RowTable<>(
            area,
            (pair, item) ->
                item.setText(
                    new String[] {
                      pair.material(),
                      Integer.toString(pair.number()),
                      Decimals.of(pair.speed()),
                      Decimals.of(feedOf(pair))
                    }),
            this::take);
    pairs.addColumn(Phrase.of("Workpiece material"), 220);
    pairs.addColumn(Phrase.of("Pair"), 60);
    pairs.addColumn("Vc, m/min", 110);
    pairs.addColumn(feedTitle, 180);
    pairs.show(advice.pairs());
    GridDataFactory.fillDefaults().span(4, 1).hint(580, 220).applyTo(pairs.table());
    speed = field(area, "Vc, m/min");
    feed = field(area, feedTitle);
    block = wide(area, "");
    block.setFont(JFaceResources.getTextFont());
    remark = wide(area, "\n");
    return area;
  }

  @Override
  public void create() {
    super.create();
    advice.pairs().stream()
        .filter(pair -> pair.material().equalsIgnoreCase(call.material()))
        .findFirst()
        .ifPresent(
            pair -> {
              pairs.table().setSelection(advice.pairs().indexOf(pair));
              take(pair);
            });
    work();
    speed.setFocus();
  }

  private static Label wide(Composite area, String text) {
    Label label = new Label(area, SWT.WRAP);
    label.setText(text.replace("&", "&&"));
    GridDataFactory.fillDefaults().span(4, 1).hint(580, SWT.DEFAULT).applyTo(label);
    return label;
  }

  private Text field(Composite area, String title) {
    new Label(area, SWT.NONE).setText(title);
    Text text = new Text(area, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    text.addModifyListener(event -> work());
    return text;
  }

  private double feedOf(CuttingAdvice.Pair pair) {
    return advice.pitch() > 0 ? advice.pitch() : pair.feed();
  }

  private void take(CuttingAdvice.Pair pair) {
    speed.setText(Decimals.of(pair.speed()));
    feed.setText(Decimals.of(feedOf(pair)));
  }

  private void work() {
    try {
      CuttingAdvice.Result result =
          advice.work(
              Cells.number(speed.getText()).orElse(0), Cells.number(feed.getText()).orElse(0));
      line = call.with(result);
      remark.setText(
          result.limit().isEmpty()
              ? ""
              : Phrase.of(
                  "{0} limits the speed, and the feed is lowered with it.", result.limit()));
    } catch (Refusal e) {
      line = null;
      remark.setText(e.getMessage());
    }
    block.setText((line == null ? call.line() : line).replace("&", "&&"));
    getButton(OK).setEnabled(line != null);
  }
}
