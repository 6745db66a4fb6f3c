package org.swarf.ui.classroom;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.swarf.classroom.manual.Halt;
import org.swarf.classroom.manual.ManualMachine;
import org.swarf.control.Control;
import org.swarf.dialog.Cap;
import org.swarf.geometry.Decimals;
import org.swarf.station.Outcome;
import org.swarf.text.Phrase;
import org.swarf.ui.Analysis;
import org.swarf.ui.FilelessInput;
import org.swarf.ui.Ink;
import org.swarf.ui.OpenProgram;
import org.swarf.ui.Opener;
import org.swarf.ui.PlainPage;
import org.swarf.ui.Theme;
import org.swarf.ui.Work;
import org.swarf.ui.Workstation;
import org.swarf.ui.app.Perspectives;
import org.swarf.ui.dialog.KeyStrip;
import org.swarf.ui.dialog.Keys;
import org.swarf.ui.dialog.Presenter;
import org.swarf.ui.graphics.Camera;

/** The panel of a mill or a lathe in manual mode and MDI, beside a picture of its stock. */
public final class ManualPanel extends PlainPage implements Perspectives.Owner {
  private static final String ID = Layouts.PREFIX + "panel";
  private static final int PANEL_PIXELS = 480;

  /** A machine as the input of an editor. */
  private record Input(ManualMachine machine, String getName) implements FilelessInput {
    @Override
    public String getToolTipText() {
      return getName;
    }
  }

  /** What the machine does with a number that was asked for. */
  private interface Answer {
    void on(ManualMachine machine, double value) throws Halt;
  }

  private final List<MachinePlot> plots = new ArrayList<>();
  private List<Integer> axes;
  private Operator operator;
  private Jogger jogger;
  private Legend legend;
  private Readout readout;
  private StyledText message;
  private Label question;
  private Text entry;
  private DoubleConsumer asked;

  /** With the blank and the tools of the program on top, if that is for such a machine. */
  static void open(IWorkbenchPage page, boolean lathe) {
    Optional<Outcome> run =
        Opener.programOnTop(page)
            .flatMap(OpenProgram::analysis)
            .map(Analysis::outcome)
            .filter(
                one ->
                    one.blank().isPresent()
                        && one.control().family() == Control.Family.LATHE == lathe);
    String name =
        (lathe ? Phrase.of("Manual mode, lathe") : Phrase.of("Manual mode, mill"))
            + run.map(one -> ": " + one.workplace().path().getFileName()).orElse("");
    Work.get(
            Phrase.of("Clamping the blank"),
            () ->
                run.isEmpty()
                    ? ManualMachine.standard(Workstation.station(), lathe)
                    : new ManualMachine(
                        Workstation.station(),
                        run.get().control(),
                        run.get().blank().orElseThrow(),
                        run.get().workplace().path()))
        .ifPresent(
            machine -> {
              try {
                page.openEditor(new Input(machine, name), ID);
              } catch (PartInitException e) {
                Opener.complain(page, e.getMessage());
              }
            });
  }

  @Override
  public String perspective() {
    return Layouts.MANUAL;
  }

  /** Whether all that was ordered is done and shown. */
  public boolean isIdle() {
    return operator.isIdle();
  }

  @Override
  public void createPartControl(Composite parent) {
    ManualMachine machine = ((Input) getEditorInput()).machine();
    setPartName(getEditorInput().getName());
    axes = machine.isLathe() ? List.of(0, 2) : List.of(0, 1, 2);
    operator = new Operator(machine, this::show);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 4).applyTo(parent);
    Composite left = grid(parent, 1);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(left);
    Composite right = grid(parent, 2);
    GridDataFactory.fillDefaults().grab(false, true).hint(PANEL_PIXELS, SWT.DEFAULT).applyTo(right);
    legend = new Legend(new KeyStrip(left));
    readout = new Readout(right, axes);
    GridDataFactory.fillDefaults().grab(true, false).span(2, 1).hint(100, 124).applyTo(readout);
    jogger = new Jogger(right, operator, axes, legend);
    legend.keys(right, 2, 150).show(machineKeys(machine.isLathe()));
    List<Camera.View> views =
        machine.isLathe() ? List.of(Camera.View.ZX) : List.of(Camera.View.XY, Camera.View.XZ);
    Composite pictures = grid(left, views.size());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pictures);
    for (Camera.View view : views) {
      MachinePlot plot = new MachinePlot(pictures, view, machine.blank());
      GridDataFactory.fillDefaults().grab(true, true).applyTo(plot);
      plot.addListener(SWT.KeyDown, jogger::stroke);
      plots.add(plot);
    }
    createMessage(left);
    createMdi(left, machine.isLathe());
    createEntry(right);
    operator.give(
        any ->
            Phrase.of(
                "The datum is not set. Move the tool until it touches the workpiece, then set the"
                    + " datum of that axis."));
  }

  private static Composite grid(Composite parent, int columns) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .equalWidth(true)
        .spacing(8, 4)
        .applyTo(grid);
    return grid;
  }

  private void createMessage(Composite parent) {
    message = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
    message.setCaret(null);
    message.setMargins(6, 3, 6, 3);
    Presenter.enlarge(message, 0);
    Presenter.follow(
        message,
        () ->
            GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, Presenter.scaled(42))
                .applyTo(message));
    Theme.follow(
        message,
        () -> {
          message.setBackground(Ink.NOTICE.color());
          message.setForeground(Ink.TEXT.color());
        });
  }

  private void createMdi(Composite parent, boolean lathe) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    new Label(row, SWT.NONE).setText("MDI");
    Text blocks = new Text(row, SWT.MULTI | SWT.BORDER | SWT.V_SCROLL);
    blocks.setText(lathe ? "G0 Zi5" : "L IZ+5 R0 FMAX");
    blocks.setToolTipText(
        Phrase.of("One block or several. NC START runs them all, or those that are selected."));
    Presenter.follow(blocks, () -> blocks.setFont(JFaceResources.getTextFont()));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 84).applyTo(blocks);
    Keys start = legend.keys(row, 1, 84);
    GridDataFactory.fillDefaults().hint(110, 84).applyTo(start);
    start.show(
        List.of(
            List.of(
                legend.cap(
                    "NC START",
                    Phrase.of("Run the blocks"),
                    true,
                    () -> run(selectedLines(blocks))))));
  }

  /** Whole lines, so that half a block is never run. */
  private static String selectedLines(Text blocks) {
    String text = blocks.getText();
    Point range = blocks.getSelection();
    return range.x == range.y
        ? text
        : text.substring(
            text.lastIndexOf('\n', range.x - 1) + 1, (text + "\n").indexOf('\n', range.y - 1));
  }

  private void createEntry(Composite parent) {
    question = new Label(parent, SWT.RIGHT);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(question);
    entry = new Text(parent, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(entry);
    Presenter.enlarge(entry, 0);
    entry.setEnabled(false);
    entry.addListener(
        SWT.DefaultSelection,
        event -> {
          double value = Form.numberIn(entry.getText());
          if (Double.isNaN(value)) {
            message.setText(Phrase.of("Enter a number, such as -5.25."));
          } else {
            asked.accept(value);
            endEntry();
          }
        });
    entry.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            endEntry();
          }
        });
  }

  private void endEntry() {
    question.setText("");
    entry.setText("");
    entry.setEnabled(false);
    setFocus();
  }

  private Cap asking(String label, String hint, Supplier<String> offered, DoubleConsumer answer) {
    return legend.cap(
        label,
        hint,
        false,
        () -> {
          question.setText(label + " =");
          message.setText(hint + " " + Phrase.of("Enter takes the value, and Esc gives up."));
          asked = answer;
          entry.setEnabled(true);
          entry.setText(offered.get());
          entry.selectAll();
          entry.setFocus();
        });
  }

  private Cap asking(String label, String hint, String offered, Answer answer) {
    return asking(
        label,
        hint,
        () -> offered,
        value ->
            operator.give(
                machine -> {
                  answer.on(machine, value);
                  return "";
                }));
  }

  private Cap doing(String label, String hint, Consumer<ManualMachine> action) {
    return legend.cap(
        label,
        hint,
        false,
        () ->
            operator.give(
                machine -> {
                  action.accept(machine);
                  return "";
                }));
  }

  private List<List<Cap>> machineKeys(boolean lathe) {
    List<Cap> data =
        new ArrayList<>(
            List.of(
                asking(
                    "T",
                    Phrase.of("The number of the tool to put in."),
                    "",
                    (machine, value) -> machine.changeTool(Decimals.of(value))),
                asking("S", Phrase.of("The spindle speed in rpm."), "", ManualMachine::setSpeed),
                asking(
                    "F",
                    Phrase.of("The feed of the direction keys in mm/min."),
                    () -> Decimals.of(jogger.feed()),
                    this::setFeed),
                asking(
                    "M",
                    Phrase.of("The number of an M function."),
                    "",
                    (machine, value) -> machine.run("M" + Decimals.of(value)))));
    Stream.of("M3", "M4", "M5")
        .forEach(
            code ->
                data.add(
                    legend.cap(
                        code,
                        code.equals("M5")
                            ? Phrase.of("Stop the spindle")
                            : Phrase.of("Start the spindle"),
                        false,
                        () -> run(code))));
    List<Cap> setting = new ArrayList<>();
    for (int axis : axes) {
      setting.add(
          asking(
              Phrase.of("Datum {0}", Readout.name(axis)),
              lathe || axis == 2
                  ? Phrase.of("The coordinate at which the tool now stands.")
                  : Phrase.of(
                      "The coordinate of the tool's centre, which lies its radius beside the face"
                          + " that it touches."),
              "0",
              (machine, value) -> machine.setDatum(axis, value)));
    }
    for (int axis : lathe ? axes : List.of(2)) {
      setting.add(
          asking(
              Phrase.of("Measure tool {0}", Readout.name(axis)),
              Phrase.of("The known coordinate of the face that the tool touches."),
              axis == 2 ? "0" : "",
              (machine, value) -> machine.measureTool(axis, value)));
    }
    return List.of(
        data,
        setting,
        List.of(
            doing(
                Phrase.of("Tool change point"),
                Phrase.of("Take the tool there. The way is not checked."),
                ManualMachine::retract),
            doing(
                Phrase.of("Clear tool data"),
                Phrase.of("Make this a tool that is not measured yet"),
                ManualMachine::forgetTool),
            doing(
                Phrase.of("New blank"),
                Phrase.of("Clamp a new blank in the same place"),
                ManualMachine::newBlank)));
  }

  private void setFeed(double feed) {
    message.setText(feed > 0 ? "" : Phrase.of("The feed must be above 0."));
    if (feed > 0) {
      jogger.setFeed(feed);
    }
  }

  private void run(String blocks) {
    operator.give(machine -> String.join(" ", machine.run(blocks)));
  }

  private void show(Operator.Report report) {
    if (report.halted()) {
      jogger.stop();
    }
    if (!message.isDisposed()) {
      readout.show(report.status());
      plots.forEach(plot -> plot.show(report.status()));
      message.setText(report.message());
    }
  }

  @Override
  public void setFocus() {
    plots.get(0).setFocus();
  }
}
