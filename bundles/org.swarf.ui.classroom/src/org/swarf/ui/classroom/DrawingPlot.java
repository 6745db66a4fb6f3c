package org.swarf.ui.classroom;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Composite;
import org.swarf.classroom.drawing.Figure;
import org.swarf.classroom.exercise.Remark;
import org.swarf.geometry.Box;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;
import org.swarf.ui.Ink;
import org.swarf.ui.graphics.Camera;

/** Paints the drawing of an exercise with the places where a part differs, or else a picture. */
final class DrawingPlot extends Plot {
  private static final double PIXELS_PER_POINT = 4.0 / 3;

  private OpenExercise open;
  private Image picture;

  DrawingPlot(Composite parent) {
    super(parent, Camera.View.XY);
    addDisposeListener(event -> showPicture(null));
  }

  /** Null shows nothing. */
  void show(OpenExercise shown) {
    if (shown != open) {
      open = shown;
      fit();
    }
    redraw();
  }

  /** Null goes back to the drawing. */
  void showPicture(ImageData data) {
    boolean changes = picture != null || data != null;
    Optional.ofNullable(picture).ifPresent(Image::dispose);
    picture = data == null ? null : new Image(getDisplay(), data);
    if (changes) {
      fit();
    }
  }

  @Override
  Box extent() {
    return picture != null
        ? new Box(Vec3.ZERO, new Vec3(picture.getBounds().width, picture.getBounds().height, 0))
        : open == null ? Box.EMPTY : open.reference.figure().bounds();
  }

  @Override
  void paint(GC gc) {
    if (picture != null) {
      Point low = pixel(Vec3.ZERO);
      Point high = pixel(extent().max());
      gc.setBackground(Ink.PAPER.color(false));
      gc.fillRectangle(low.x, high.y, high.x - low.x, low.y - high.y);
      gc.setInterpolation(SWT.HIGH);
      gc.drawImage(
          picture,
          0,
          0,
          picture.getBounds().width,
          picture.getBounds().height,
          low.x,
          high.y,
          high.x - low.x,
          low.y - high.y);
    } else if (open != null) {
      Figure figure = open.reference.figure();
      lines(gc, figure);
      open.marking()
          .ifPresent(
              marking ->
                  marking
                      .remarks()
                      .forEach(
                          remark ->
                              mark(
                                  gc,
                                  remark,
                                  remark.kind() == Remark.Kind.CUT_AWAY ? Ink.ERROR : Ink.WARNING,
                                  2)));
      open.selected().ifPresent(remark -> mark(gc, remark, Ink.FEED, 3));
      labels(gc, figure);
    }
  }

  private List<Vec3> flat(List<Vec2> points) {
    return points.stream().map(point -> Plane.XY.lift(point, 0)).toList();
  }

  private void lines(GC gc, Figure figure) {
    gc.setForeground(Ink.TEXT.color());
    gc.setLineWidth(2);
    figure
        .faces()
        .forEach(
            face ->
                area(
                    gc,
                    face.rings().stream().map(this::flat).toList(),
                    Ink.colorOf(shade(0.8 * face.depth()))));
    gc.setLineWidth(1);
    for (Figure.Stroke stroke : figure.strokes()) {
      gc.setForeground((stroke.style() == Figure.Style.THIN ? Ink.TEXT : Ink.FAINT).color());
      gc.setLineStyle(stroke.style() == Figure.Style.CHAIN ? SWT.LINE_DASHDOT : SWT.LINE_SOLID);
      line(gc, flat(stroke.points()));
    }
    gc.setLineStyle(SWT.LINE_SOLID);
  }

  private void mark(GC gc, Remark remark, Ink ink, int reach) {
    gc.setBackground(ink.color());
    boolean turned = open.reference.part().isTurned();
    remark.places().stream()
        .map(
            place ->
                pixel(turned ? new Vec3(place.z(), Math.hypot(place.x(), place.y()), 0) : place))
        .map(at -> new Point(at.x & ~1, at.y & ~1))
        .distinct()
        .forEach(at -> gc.fillRectangle(at.x - reach + 1, at.y - reach + 1, 2 * reach, 2 * reach));
  }

  private void labels(GC gc, Figure figure) {
    int points =
        (int)
            Math.max(
                6,
                Math.min(
                    40, Math.round(figure.textHeight() * camera().scale() / PIXELS_PER_POINT)));
    gc.setFont(
        JFaceResources.getResources()
            .create(FontDescriptor.createFrom(getFont()).setHeight(points)));
    gc.setForeground(Ink.TEXT.color());
    for (Figure.Label label : figure.labels()) {
      Point at = pixel(Plane.XY.lift(label.middle(), 0));
      Point size = gc.stringExtent(label.text());
      Transform place = new Transform(getDisplay());
      place.translate(at.x, at.y);
      place.rotate(label.upright() ? -90 : 0);
      gc.setTransform(place);
      gc.drawString(label.text(), -size.x / 2, -size.y / 2, true);
      gc.setTransform(null);
      place.dispose();
    }
  }
}
