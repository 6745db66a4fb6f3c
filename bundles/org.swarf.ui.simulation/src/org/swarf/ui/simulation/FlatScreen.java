package org.swarf.ui.simulation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;
import org.swarf.stock.Mesh;
import org.swarf.ui.Ink;
import org.swarf.ui.graphics.Camera;

/** Shows a stage without OpenGL. */
final class FlatScreen implements Screen {
  private static final int FARTHEST_PIXEL = 1 << 14;

  private record Picture(Stage stage, ImageData image, List<Stage.Stroke> strokes) {}

  private final Canvas canvas;
  private final Latest<Picture> pictures = new Latest<>(this::receive);
  private Stage wanted;
  private Picture picture;

  FlatScreen(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    canvas.addPaintListener(event -> paint(event.gc));
  }

  @Override
  public Canvas canvas() {
    return canvas;
  }

  @Override
  public Stage shown() {
    return picture == null ? null : picture.stage();
  }

  @Override
  public void show(Stage stage) {
    wanted = stage;
    if (stage == null) {
      receive(null);
    } else {
      pictures.request(() -> new Picture(stage, render(stage), stage.strokes()));
    }
  }

  private void receive(Picture made) {
    picture = wanted == null ? null : made;
    if (!canvas.isDisposed()) {
      canvas.redraw();
    }
  }

  private static ImageData render(Stage stage) {
    ImageData image =
        new ImageData(
            stage.camera().width(),
            stage.camera().height(),
            32,
            new PaletteData(0xff0000, 0xff00, 0xff));
    int[] pixels = new int[image.width * image.height];
    Arrays.fill(pixels, Ink.CANVAS.rgb());
    stage.panels().forEach(panel -> render(stage, panel, pixels));
    image.setPixels(0, 0, pixels.length, pixels, 0);
    return image;
  }

  private static void render(Stage stage, Panel panel, int[] pixels) {
    Frame frame = stage.frame();
    Look look = stage.look();
    Raster stock = new Raster(frame.stock(), panel);
    Raster blank =
        look == Look.TRACK || look == Look.LINES ? new Raster(frame.blank(), panel) : null;
    Raster tool =
        new Raster(
            look == Look.PLAN || look == Look.PLANES || look == Look.FACE
                ? Mesh.EMPTY
                : frame.tool(),
            new Panel(panel.camera(), 0, 0, Vec3.ZERO, 0));
    boolean byDepth =
        look == Look.PLAN
            || look == Look.FACE
            || look == Look.PLANES && panel.cutNormal().length() == 0;
    DoubleSummaryStatistics depths =
        DoubleStream.of(stock.depths).filter(Double::isFinite).summaryStatistics();
    int width = panel.camera().width();
    IntStream.range(0, stock.faces.length)
        .parallel()
        .forEach(
            i -> {
              int face = stock.faces[i];
              int colour = Ink.CANVAS.rgb();
              if (tool.faces[i] >= 0 && tool.depths[i] > stock.depths[i]) {
                colour =
                    Stage.shaded(
                        frame.colourOf(frame.tool().moves()[tool.faces[i]]),
                        Stage.light(panel.camera(), frame.tool().normal(tool.faces[i])));
              } else if (blank != null && (look == Look.LINES || face != Raster.SECTION)) {
                colour =
                    blank.faces[i] != Raster.SECTION
                        ? colour
                        : look == Look.TRACK && (i % width + i / width) % 6 == 0
                            ? Ink.FEED.rgb()
                            : Ink.BLANK.rgb();
              } else if (face == Raster.SECTION) {
                colour = Stage.SECTION_COLOUR;
              } else if (face >= 0) {
                colour =
                    Stage.shaded(
                        frame.colourOf(frame.stock().moves()[face]),
                        byDepth
                            ? 1.1
                                - 0.75
                                    * (depths.getMax() - stock.depths[i])
                                    / Math.max(1, depths.getMax() - depths.getMin())
                            : Stage.light(panel.camera(), frame.stock().normal(face)));
              }
              pixels[
                      (panel.top() + i / width) * stage.camera().width()
                          + panel.left()
                          + i % width] =
                  colour;
            });
  }

  private void paint(GC gc) {
    gc.setBackground(Ink.CANVAS.color());
    gc.fillRectangle(canvas.getClientArea());
    if (picture == null) {
      return;
    }
    Image image = new Image(canvas.getDisplay(), picture.image());
    gc.drawImage(image, 0, 0);
    image.dispose();
    for (Panel panel : picture.stage().panels()) {
      Camera camera = panel.camera();
      gc.setClipping(panel.left(), panel.top(), camera.width(), camera.height());
      for (Stage.Stroke stroke : picture.strokes()) {
        Vec2 from = new Vec2(camera.x(stroke.from()), camera.y(stroke.from()));
        Vec2 to = new Vec2(camera.x(stroke.to()), camera.y(stroke.to()));
        Vec2 start = nearer(from, to);
        Vec2 end = nearer(to, from);
        gc.setForeground(
            new Color(stroke.colour() >> 16, stroke.colour() >> 8 & 255, stroke.colour() & 255));
        gc.drawLine(
            panel.left() + (int) start.x(),
            panel.top() + (int) start.y(),
            panel.left() + (int) end.x(),
            panel.top() + (int) end.y());
      }
    }
  }

  /** Pulls a far end in along its line, as the window system wraps large coordinates. */
  private static Vec2 nearer(Vec2 end, Vec2 other) {
    double excess = Math.min(end.length() - FARTHEST_PIXEL, end.distanceTo(other));
    return excess > 0 ? end.plus(other.minus(end).unit().times(excess)) : end;
  }
}
