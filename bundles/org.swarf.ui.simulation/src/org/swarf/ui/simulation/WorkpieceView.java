package org.swarf.ui.simulation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.part.ViewPart;
import org.swarf.geometry.Box;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Vec3;
import org.swarf.stock.Stock;
import org.swarf.text.Phrase;
import org.swarf.ui.Notice;
import org.swarf.ui.Theme;
import org.swarf.ui.graphics.Camera;
import org.swarf.ui.graphics.Navigator;

/** The workpiece as it is being made. A click selects the block that cut a spot, or measures. */
public final class WorkpieceView extends ViewPart implements Navigator.Subject {
  public static final String ID = "org.swarf.ui.simulation.workpiece";
  private static final List<Double> CELLS = List.of(0.0, 0.1, 0.2, 0.5, 1.0);
  private static final List<Camera.View> STANDARD =
      List.of(Camera.View.XY, Camera.View.XZ, Camera.View.YZ);

  private final StackLayout stack = new StackLayout();
  private Player player;
  private Screen<?> flat;
  private Screen<?> solid;
  private String withoutGl = "";
  private Notice notice;
  private Label status;
  private Combo looks;
  private Combo sectionAxis;
  private Scale sectionPlace;
  private Button path;
  private Button measuring;
  private Look look = Look.SOLID;
  private boolean turned;
  private Camera camera = look.camera(false);
  private boolean fitting = true;
  private Box bounds = Box.EMPTY;
  private Vec3 section = Vec3.ZERO;
  private List<Vec3> measured = List.of();
  private Stage stage;

  @Override
  public void createPartControl(Composite parent) {
    player = Player.of(getSite().getPage());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    createBar(new Bar(parent));
    notice = new Notice(parent);
    Composite screens = new Composite(parent, SWT.NONE);
    screens.setLayout(stack);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(screens);
    flat = new FlatScreen(screens);
    try {
      solid = new GlScreen(screens);
      Navigator.attach(solid.canvas(), this);
    } catch (SWTException | SWTError | IllegalStateException | LinkageError e) {
      solid = flat;
      withoutGl =
          Phrase.of(
              "OpenGL is not available ({0}), so 3D is drawn more slowly without it.",
              e.getMessage());
    }
    Navigator.attach(flat.canvas(), this);
    status = new Label(parent, SWT.NONE);
    GridDataFactory.fillDefaults().indent(6, 3).hint(100, SWT.DEFAULT).applyTo(status);
    screens.addListener(SWT.Resize, event -> refresh());
    stack.topControl = solid.canvas();
    Theme.follow(
        parent,
        () -> {
          stage = null;
          refresh();
        });
    player.listen(parent, this::refresh);
  }

  private void createBar(Bar bar) {
    looks =
        bar.choice(
            Phrase.of("View"),
            Look.of(true).stream().map(Look::label).toList(),
            0,
            index -> choose(Look.of(turned).get(index)));
    looks.setLayoutData(new RowData(looks.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT));
    listLooks();
    STANDARD.forEach(
        view ->
            bar.button(
                SWT.PUSH,
                view.label(),
                Phrase.of("The 3D view, square on the {0} plane", view.label()),
                on -> {
                  choose(Look.SOLID);
                  camera = view.camera();
                  refresh();
                }));
    sectionAxis =
        bar.choice(
            Phrase.of("Section of the 3D view"),
            List.of(
                Phrase.of("No section"),
                Phrase.of("Section X"),
                Phrase.of("Section Y"),
                Phrase.of("Section Z")),
            0,
            index -> moveSection());
    sectionPlace = new Scale(bar.row, SWT.HORIZONTAL);
    sectionPlace.setLayoutData(new RowData(110, SWT.DEFAULT));
    sectionPlace.setMaximum(1000);
    sectionPlace.setSelection(500);
    sectionPlace.addListener(SWT.Selection, event -> moveSection());
    bar.choice(
        Phrase.of("The distance between the dexels that cutters and driven tools cut"),
        CELLS.stream()
            .map(cell -> Phrase.of("Cell {0}", cell == 0 ? "auto" : Decimals.of(cell)))
            .toList(),
        0,
        index -> player.setCell(CELLS.get(index)));
    path =
        bar.button(
            SWT.CHECK, Phrase.of("Path"), Phrase.of("Show the way of the tool"), on -> refresh());
    measuring =
        bar.button(
            SWT.CHECK,
            Phrase.of("Measure"),
            Phrase.of("Click two points of the workpiece"),
            on -> {
              measured = List.of();
              status.setText("");
              refresh();
            });
  }

  private void listLooks() {
    looks.setItems(Look.of(turned).stream().map(Look::label).toArray(String[]::new));
    looks.select(0);
  }

  private void choose(Look chosen) {
    look = chosen;
    looks.select(Look.of(turned).indexOf(look));
    camera = look.camera(turned);
    fit();
  }

  private void moveSection() {
    int axis = sectionAxis.getSelectionIndex() - 1;
    if (axis >= 0 && !bounds.isEmpty()) {
      section =
          section.with(
              axis,
              bounds.min().get(axis)
                  + bounds.max().minus(bounds.min()).get(axis)
                      * sectionPlace.getSelection()
                      / sectionPlace.getMaximum());
    }
    refresh();
  }

  private Screen<?> screen() {
    return look == Look.SOLID ? solid : flat;
  }

  private void refresh() {
    Frame frame = player.frame().orElse(null);
    if (frame != null && (stage == null || stage.frame().reference() != frame.reference())) {
      adopt(frame);
    }
    if (frame == null) {
      status.setText("");
    }
    notice.show((player.notice() + " " + (look == Look.SOLID ? withoutGl : "")).strip());
    Composite screens = flat.canvas().getParent();
    if (stack.topControl != screen().canvas()) {
      stack.topControl = screen().canvas();
      screens.layout();
    }
    camera = camera.sized(screens.getSize().x, screens.getSize().y);
    if (fitting && frame != null) {
      camera =
          camera.fitted(
              look == Look.PLANES
                  ? bounds.including(
                      bounds.min().with(1, bounds.max().y() - bounds.max().z() + bounds.min().z()))
                  : look == Look.UNROLLED ? frame.unrolling().bounds(bounds) : bounds);
    }
    Stage now =
        frame == null
            ? null
            : new Stage(
                frame,
                look,
                camera,
                sectionAxis.getSelectionIndex() - 1,
                section,
                path.getSelection() || player.followsSelection(),
                player.firstMove(),
                measured);
    if (!Objects.equals(now, stage) || now == null) {
      stage = now;
      screen().show(stage);
    }
  }

  private void adopt(Frame frame) {
    if (!frame.bounds().equals(bounds) || turned != frame.isTurned()) {
      bounds = frame.bounds();
      section = bounds.min().plus(bounds.max()).times(0.5);
      sectionPlace.setSelection(sectionPlace.getMaximum() / 2);
      fitting = true;
    }
    if (turned != frame.isTurned()) {
      turned = frame.isTurned();
      look = Look.SOLID;
      camera = look.camera(turned);
      listLooks();
    }
    measured = List.of();
    status.setText(
        Phrase.of(
                "{0} mm³ removed by the end",
                Decimals.of(frame.playback().simulation().removed(), 0))
            + (frame.reference().finished().triangles() == 0
                ? ""
                : ". " + Phrase.of("Erasing view: gouges are red, leftover stock is amber.")));
  }

  @Override
  public void move(UnaryOperator<Camera> change) {
    fitting = false;
    camera = change.apply(camera);
    refresh();
  }

  @Override
  public boolean orbits() {
    return look == Look.SOLID;
  }

  @Override
  public Camera orbited(Camera old, double dx, double dy) {
    return turned ? old.swung(dx, dy) : old.orbited(dx, dy);
  }

  @Override
  public void fit() {
    fitting = true;
    refresh();
  }

  @Override
  public void click(int x, int y) {
    Stage shown = screen().shown();
    Stream.ofNullable(shown)
        .flatMap(one -> one.panels().stream())
        .filter(panel -> panel.contains(x, y))
        .findFirst()
        .flatMap(panel -> Raster.pick(shown.stock(), panel, x, y))
        .ifPresent(
            hit ->
                picked(new Raster.Hit(shown.onWorkpiece(hit.point()), hit.move()), shown.frame()));
  }

  private void picked(Raster.Hit hit, Frame frame) {
    String where = written(hit.point());
    if (measuring.getSelection()) {
      measured =
          measured.size() == 1 ? List.of(measured.get(0), hit.point()) : List.of(hit.point());
      Vec3 step = hit.point().minus(measured.get(0));
      status.setText(
          measured.size() == 1
              ? Phrase.of("From {0}", where)
              : Phrase.of("About {0} mm, to {1}", Decimals.of(step.length(), 2), where));
    } else if (hit.move() == Stock.UNCUT) {
      status.setText(where);
    } else {
      status.setText(
          where
              + "   "
              + Phrase.of(
                  "cut by line {0}",
                  player.nameOf(
                      frame
                          .playback()
                          .toolpath()
                          .get(hit.move())
                          .origin()
                          .inMainProgram()
                          .line())));
      player.reveal(hit.move());
    }
    section = look == Look.PLANES ? hit.point() : section;
    refresh();
  }

  private String written(Vec3 point) {
    return (turned
            ? "X"
                + Decimals.of(2 * Math.hypot(point.x(), point.y()), 2)
                + (look.isByDepth()
                    ? " C" + Decimals.of(Math.toDegrees(Plane.XY.project(point).angle()), 1)
                    : "")
            : "X" + Decimals.of(point.x(), 2) + " Y" + Decimals.of(point.y(), 2))
        + " Z"
        + Decimals.of(point.z(), 2);
  }

  /** The canvas on top. */
  public Canvas canvas() {
    return screen().canvas();
  }

  /** The camera of the picture on the screen, once that shows all that was asked for. */
  public Optional<Camera> settledCamera() {
    return Optional.ofNullable(screen().shown())
        .filter(shown -> shown == stage && shown.frame().sample().seconds() == player.seconds())
        .map(Stage::camera);
  }

  @Override
  public void setFocus() {
    canvas().setFocus();
  }
}
