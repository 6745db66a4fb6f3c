package org.swarf.ui.guard;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The yellow strip above an editor, which tells about its file without stopping the work. */
final class Banner {
  /** A button, which also takes the strip away. */
  record Answer(String label, Runnable action) {}

  private final Composite strip;
  private final Composite area;

  Banner(Composite parent) {
    Composite frame = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
    strip = yellow(new Composite(frame, SWT.NONE));
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(strip);
    strip.setVisible(false);
    area = new Composite(frame, SWT.NONE);
    area.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
  }

  private static <T extends Control> T yellow(T control) {
    control.setData("org.eclipse.e4.ui.css.CssClassName", "notice");
    return control;
  }

  /** The room below the strip. */
  Composite area() {
    return area;
  }

  void show(String message, Answer... answers) {
    Stream.of(strip.getChildren()).forEach(Control::dispose);
    GridLayoutFactory.swtDefaults().numColumns(answers.length).margins(8, 5).applyTo(strip);
    Label label = yellow(new Label(strip, SWT.WRAP));
    label.setText(message.replace("&", "&&"));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(answers.length, 1)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    for (Answer answer : answers) {
      Button button = new Button(strip, SWT.PUSH);
      button.setText(answer.label());
      button.addListener(
          SWT.Selection,
          event -> {
            hide();
            answer.action().run();
          });
    }
    setShown(true);
  }

  void hide() {
    if (!strip.isDisposed() && strip.getVisible()) {
      setShown(false);
    }
  }

  private void setShown(boolean shown) {
    strip.setVisible(shown);
    ((GridData) strip.getLayoutData()).exclude = !shown;
    strip.getParent().layout(true, true);
  }
}
