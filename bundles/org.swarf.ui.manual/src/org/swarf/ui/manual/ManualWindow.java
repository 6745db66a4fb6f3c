package org.swarf.ui.manual;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.swarf.manual.Manual;
import org.swarf.manual.Page;
import org.swarf.manual.Place;
import org.swarf.manual.Search;
import org.swarf.text.Phrase;
import org.swarf.ui.Icons;
import org.swarf.ui.Ink;
import org.swarf.ui.Theme;

/** The manual in a window of its own, so that it can lie beside the work that it describes. */
public final class ManualWindow {
  private static final int BACK_BUTTON = 4;
  private static final int FORWARD_BUTTON = 5;

  private record Visit(Place place, double scrolled) {}

  private final Manual manual;
  private final Shell shell;
  private final Deque<Visit> earlier = new ArrayDeque<>();
  private final Deque<Visit> later = new ArrayDeque<>();
  private final Button back;
  private final Button forward;
  private final Text query;
  private final Label remark;
  private final Contents contents;
  private final PageCanvas canvas;
  private Place place;

  private ManualWindow(Shell main, Manual manual) {
    this.manual = manual;
    shell = new Shell(main.getDisplay(), SWT.SHELL_TRIM);
    shell.setData(ManualWindow.class.getName(), this);
    shell.setImage(Icons.get("swarf"));
    shell.setLayout(new FillLayout());
    SashForm sides = new SashForm(shell, SWT.HORIZONTAL);
    Composite side = new Composite(sides, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).equalWidth(true).applyTo(side);
    back = button(side, Phrase.of("Back"), "Alt+←", () -> travel(earlier, later));
    forward = button(side, Phrase.of("Forward"), "Alt+→", () -> travel(later, earlier));
    query = new Text(side, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    query.setMessage(Phrase.of("Search the manual"));
    remark = new Label(side, SWT.WRAP);
    GridDataFactory row = GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT);
    row.grab(true, false).applyTo(query);
    row.applyTo(remark);
    contents = new Contents(side, manual, this::go);
    row.grab(true, true).applyTo(contents.tree());
    canvas = new PageCanvas(sides, manual, this::follow);
    sides.setWeights(27, 73);
    query.addListener(SWT.Modify, event -> search());
    query.addListener(SWT.DefaultSelection, event -> contents.takeNextHit());
    Theme.follow(
        shell,
        () -> {
          sides.setBackground(Ink.BLANK.color());
          for (Control control : List.of(side, remark, contents.tree(), query)) {
            control.setBackground(Ink.PAPER.color());
            control.setForeground(Ink.TEXT.color());
          }
        });
    listen(main);
    Rectangle screen = main.getMonitor().getClientArea();
    int width = Math.min(1100, screen.width * 3 / 4);
    int height = Math.min(900, screen.height - 40);
    shell.setBounds(screen.x + screen.width - width, screen.y, width, height);
    shell.setMinimumSize(560, 320);
    search();
    shell.layout(true, true);
  }

  /** The window, if it is open. */
  public static Optional<ManualWindow> current() {
    return Stream.of(Display.getCurrent().getShells())
        .map(shell -> shell.getData(ManualWindow.class.getName()))
        .filter(ManualWindow.class::isInstance)
        .map(ManualWindow.class::cast)
        .findFirst();
  }

  static void open(Shell main, Manual manual, Place place) {
    ManualWindow window = current().orElseGet(() -> new ManualWindow(main, manual));
    if (!window.query.getText().isEmpty()) {
      window.query.setText("");
    }
    // A reader who comes back from the work finds the page as it was left.
    if (!place.equals(window.place)) {
      window.go(place);
    }
    window.shell.setMinimized(false);
    window.shell.open();
    window.shell.forceActive();
    window.canvas.setFocus();
  }

  public Shell shell() {
    return shell;
  }

  public Place place() {
    return place;
  }

  private static Button button(Composite parent, String text, String key, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.setToolTipText(key);
    button.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
    return button;
  }

  private void listen(Shell main) {
    Listener closer = event -> shell.dispose();
    main.addListener(SWT.Dispose, closer);
    shell.addDisposeListener(event -> main.removeListener(SWT.Dispose, closer));
    for (Control control : List.of(back, forward, query, contents.tree(), canvas)) {
      control.addListener(SWT.KeyDown, this::key);
    }
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          if (event.button == BACK_BUTTON) {
            travel(earlier, later);
          } else if (event.button == FORWARD_BUTTON) {
            travel(later, earlier);
          }
        });
  }

  private void key(Event event) {
    boolean alt = event.stateMask == SWT.ALT;
    boolean control = (event.stateMask & ~SWT.SHIFT) == SWT.MOD1;
    if (alt && event.keyCode == SWT.ARROW_LEFT) {
      travel(earlier, later);
    } else if (alt && event.keyCode == SWT.ARROW_RIGHT) {
      travel(later, earlier);
    } else if (control && event.keyCode == 'f') {
      query.setFocus();
      query.selectAll();
    } else if (control && "+=-".indexOf(event.character) >= 0) {
      canvas.enlarge(event.character == '-' ? -1 : 1);
    } else if (event.keyCode == SWT.F1) {
      go(Place.of(Manual.CONTENTS));
    } else if (event.keyCode == SWT.ESC || control && event.keyCode == 'w') {
      shell.close();
    } else {
      return;
    }
    event.doit = false;
  }

  private void search() {
    Search search = new Search(query.getText());
    if (search.isEmpty()) {
      contents.listPages();
      contents.mark(place);
      remark.setText(Phrase.of("The manual is in English."));
    } else {
      List<Search.Hit> hits = search.in(manual);
      contents.list(hits);
      remark.setText(
          hits.isEmpty()
              ? Phrase.of("No section has all these words.")
              : Phrase.of("Sections found: {0}", hits.size()));
    }
    remark.requestLayout();
  }

  private void follow(String target) {
    if (!Place.isOnTheWeb(target)) {
      go(place.follow(target));
    } else if (!Program.launch(target)) {
      remark.setText(Phrase.of("No web browser opens {0}", target));
      remark.requestLayout();
    }
  }

  private void go(Place next) {
    if (place != null && !place.equals(next)) {
      earlier.push(new Visit(place, canvas.scrolled()));
      later.clear();
    }
    show(next);
  }

  private void travel(Deque<Visit> from, Deque<Visit> to) {
    if (!from.isEmpty()) {
      to.push(new Visit(place, canvas.scrolled()));
      Visit visit = from.pop();
      show(visit.place());
      canvas.scrollToShare(visit.scrolled());
      canvas.setFocus();
    }
  }

  private void show(Place next) {
    place = manual.page(next.page()).isPresent() ? next : Place.of(Manual.CONTENTS);
    Page page = manual.page(place.page()).orElseThrow();
    shell.setText(Phrase.of("{0} - Swarf manual", page.title()));
    canvas.show(page, place.anchor(), new Search(query.getText()));
    contents.mark(place);
    back.setEnabled(!earlier.isEmpty());
    forward.setEnabled(!later.isEmpty());
  }
}
