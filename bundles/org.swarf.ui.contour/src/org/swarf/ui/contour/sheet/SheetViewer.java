package org.swarf.ui.contour.sheet;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.draw2d.Graphics;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.swarf.geometry.Box;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Line;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;
import org.swarf.ui.Ink;
import org.swarf.ui.Theme;
import org.swarf.ui.graphics.Camera;

/**
 * A GEF viewer of a sheet. Geometry stays in millimetres, and a camera takes the place of scroll
 * bars.
 */
public final class SheetViewer extends GraphicalViewerImpl {

  private static final Vec3 SMALLEST_VIEW = new Vec3(5, 5, 0);
  private static final Vec3 EMPTY_VIEW = new Vec3(50, 40, 0);

  /** Leaves room around a drawing for its dimensions. */
  private static final double DIMENSIONED = 0.85;

  private final boolean alwaysDark;
  private final Consumer<EditPart> policies;
  private Sheet sheet = Sheet.EMPTY;
  private Camera camera = Camera.View.XY.camera();
  private boolean fitting = true;
  private Predicate<Mark> lit = mark -> false;
  private Line ruler;

  /** Each new edit part is given to the consumer, to install its policies. */
  public SheetViewer(
      Composite parent, EditDomain domain, boolean alwaysDark, Consumer<EditPart> policies) {
    this.alwaysDark = alwaysDark;
    this.policies = policies;
    Control canvas = createControl(parent);
    domain.addViewer(this);
    setContents(new SheetPart(this));
    canvas.addListener(SWT.Resize, event -> redraw());
    canvas.addListener(
        SWT.MouseVerticalWheel, event -> move(old -> old.wheeled(event.count, event.x, event.y)));
    Theme.follow(canvas, this::redraw);
  }

  /**
   * Tells of each mark that the user clicks. It must not change the sheet before the click is over.
   */
  public void onClick(Consumer<Mark> listener) {
    addSelectionChangedListener(
        event -> {
          if (!getSelectedEditParts().isEmpty()
              && getSelectedEditParts().get(0) instanceof MarkPart part) {
            Display.getCurrent()
                .asyncExec(
                    () -> {
                      if (getControl() != null) {
                        deselectAll();
                        listener.accept(part.mark());
                      }
                    });
          }
        });
  }

  public Sheet sheet() {
    return sheet;
  }

  public Camera camera() {
    return camera;
  }

  public Stream<MarkPart> parts() {
    List<?> children = getContents().getChildren();
    return children.stream().map(MarkPart.class::cast);
  }

  public void show(Sheet shown, Predicate<Mark> highlighted) {
    lit = highlighted;
    if (!shown.marks().equals(sheet.marks())) {
      sheet = shown;
      getContents().refresh();
    }
    sheet = shown;
    redraw();
  }

  /** Shows a measured distance; null for none. */
  public void showRuler(Line line) {
    ruler = line;
    redraw();
  }

  public void fit() {
    fitting = true;
    redraw();
  }

  /** The view then stays where it is until it is fitted again. */
  public void move(UnaryOperator<Camera> change) {
    fitting = false;
    camera = change.apply(camera);
    redraw();
  }

  public Vec2 point(double x, double y) {
    return Plane.XY.project(camera.pointAt(x, y));
  }

  public Vec2 pixel(Vec2 point) {
    return Pen.pixel(camera, point);
  }

  /** The point under a pixel, on a tenth of the grid that is shown. */
  public Vec2 onGrid(double x, double y) {
    double step = camera.gridStep(Backdrop.GRID_PIXELS) / 10;
    Vec2 point = point(x, y);
    return new Vec2(Math.round(point.x() / step) * step, Math.round(point.y() / step) * step);
  }

  private void redraw() {
    Control canvas = getControl();
    if (canvas == null || canvas.isDisposed()) {
      return;
    }
    camera = camera.sized(canvas.getSize().x, canvas.getSize().y);
    if (fitting) {
      Box box = sheet.bounds();
      Vec3 middle = box.isEmpty() ? Vec3.ZERO : box.min().plus(box.max()).times(0.5);
      Vec3 least =
          sheet.marks().stream()
                  .allMatch(mark -> mark.shapes().isEmpty() || mark.role() == Mark.Role.OPEN)
              ? EMPTY_VIEW
              : SMALLEST_VIEW;
      camera =
          camera
              .fitted(box.including(middle.plus(least)).including(middle.minus(least)))
              .zoomed(
                  sheet.outline() == null ? 1 : DIMENSIONED,
                  camera.width() / 2.0,
                  camera.height() / 2.0);
    }
    ((GraphicalEditPart) getContents()).getFigure().repaint();
  }

  Pen pen(Graphics graphics) {
    return new Pen(graphics, camera, alwaysDark || Theme.isDark());
  }

  boolean isLit(Mark mark) {
    return lit.test(mark);
  }

  void installPolicies(EditPart part) {
    policies.accept(part);
  }

  void paintRuler(Pen pen) {
    if (ruler != null) {
      pen.with(Ink.SELECTED, 1, null).draw(List.of(ruler));
      pen.disc(pixel(ruler.start()), 3, Ink.SELECTED);
      pen.disc(pixel(ruler.end()), 3, Ink.SELECTED);
      pen.text(
          Decimals.of(ruler.length(), 3),
          pixel(ruler.start().midway(ruler.end())).plus(new Vec2(0, -14)));
    }
  }
}
