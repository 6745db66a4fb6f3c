package org.swarf.ui.help;

import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.swarf.catalog.Entry;
import org.swarf.catalog.Parameter;
import org.swarf.catalog.Topic;
import org.swarf.pictures.Picture;
import org.swarf.text.Phrase;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.ProgramView;

/** The picture and the help of the command at the cursor, with the current word lit. */
public final class HelpView extends ProgramView {
  /** Longer than the time between two typed keys, which must not wait for a picture. */
  private static final int PAUSE_MILLISECONDS = 200;

  private final Runnable refresh = this::refresh;
  private PictureCanvas canvas;
  private Label title;
  private Label text;
  private Action inside;

  @Override
  protected void createContent(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 3).extendedMargins(0, 0, 3, 3).applyTo(parent);
    title = line(parent, SWT.NONE);
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    canvas = new PictureCanvas(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    text = line(parent, SWT.WRAP);
    inside =
        new Action(Phrase.of("Inside"), IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            refresh();
          }
        };
    inside.setToolTipText(Phrase.of("Show the picture for work inside the part"));
    getViewSite().getActionBars().getToolBarManager().add(inside);
  }

  private static Label line(Composite parent, int style) {
    Label label = new Label(parent, style);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(6, 0)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  @Override
  public void analysed() {
    topicChanged();
  }

  @Override
  public void topicChanged() {
    Display.getCurrent().timerExec(PAUSE_MILLISECONDS, refresh);
  }

  private void refresh() {
    if (canvas.isDisposed()) {
      return;
    }
    Optional<Topic> topic = program().filter(open -> !open.isClosed()).flatMap(OpenProgram::topic);
    canvas.show(
        program().map(OpenProgram::control).orElse(null),
        topic.map(Topic::entry).orElse(null),
        topic.flatMap(Topic::parameter).map(Parameter::role).orElse(null),
        inside.isChecked());
    inside.setEnabled(canvas.picture().filter(Picture::hasInside).isPresent());
    String heading =
        topic
            .map(
                shown ->
                    (program().orElseThrow().source().isText()
                            ? shown.entry().shownName() + "  "
                            : "")
                        + shown.entry().title())
            .orElse("");
    String help =
        topic
            .map(HelpView::explanation)
            .orElse(Phrase.of("Put the cursor on a command or a cycle to see its picture."));
    if (!heading.equals(title.getText()) || !help.equals(text.getText())) {
      title.setText(heading);
      text.setText(help);
      text.getParent().layout();
    }
  }

  private static String explanation(Topic topic) {
    Entry entry = topic.entry();
    return topic.parameter().map(Parameter::heading).orElse("")
        + "\n"
        + entry.help()
        + (entry.runs() ? "" : " " + Phrase.of("Swarf does not simulate it."));
  }

  public PictureCanvas canvas() {
    return canvas;
  }

  @Override
  public void setFocus() {
    text.getParent().setFocus();
  }
}
