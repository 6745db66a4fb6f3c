package org.swarf.ui.graphics;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.swarf.engine.Toolpath;
import org.swarf.model.Program;
import org.swarf.text.Phrase;

/** Paints scenes in the background, always the latest, and hands them to the UI thread. */
final class Picture extends Job {
  private record Order(Scene scene, int firstLine, int lastLine) {}

  /** A finished picture, with the moves that are lit in it. Its receiver disposes of it. */
  record Painted(Scene scene, Image image, int[] lit) {}

  private final Display display = Display.getCurrent();
  private final Consumer<Painted> receiver;
  private volatile Order order;
  private Scene paintedScene;
  private BufferedImage painted;

  // What lasts while the camera moves.
  private Toolpath toolpath;
  private Wire wire;
  private Order litFor;
  private int[] lit;

  Picture(Consumer<Painted> receiver) {
    super(Phrase.of("Drawing"));
    this.receiver = receiver;
    setSystem(true);
    setPriority(INTERACTIVE);
  }

  void order(Scene scene, int firstLine, int lastLine) {
    order = new Order(scene, firstLine, lastLine);
    schedule();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Order now = order;
    Scene scene = now.scene();
    if (toolpath != scene.analysis().toolpath()) {
      toolpath = scene.analysis().toolpath();
      wire = PathPainter.wireOf(toolpath);
      litFor = null;
    }
    if (!scene.equals(paintedScene)) {
      paintedScene = null;
      painted = PathPainter.paint(scene, wire, () -> order.scene().analysis() != scene.analysis());
      if (order.scene().analysis() != scene.analysis()) {
        return Status.OK_STATUS;
      }
      paintedScene = scene;
    }
    if (litFor == null
        || litFor.firstLine() != now.firstLine()
        || litFor.lastLine() != now.lastLine()) {
      lit = movesOf(now);
      litFor = now;
    }
    ImageData data = data(PathPainter.light(scene, wire, painted, lit));
    if (!display.isDisposed()) {
      Painted result = new Painted(scene, image(scene, data), lit);
      display.asyncExec(() -> receiver.accept(result));
    }
    return Status.OK_STATUS;
  }

  private int[] movesOf(Order now) {
    Program program = now.scene().analysis().outcome().program();
    int block = program.blockAtLine(now.firstLine());
    boolean inside =
        block >= 0 && now.firstLine() < program.line(block) + program.text(block).lines().count();
    return toolpath.movesOfLines(inside ? program.line(block) : now.firstLine(), now.lastLine());
  }

  /** Making an image converts every pixel, so this too is kept off the UI thread. */
  private Image image(Scene scene, ImageData data) {
    Camera camera = scene.camera();
    return new Image(
        display,
        (ImageDataProvider)
            zoom ->
                zoom == scene.zoom()
                    ? data
                    : data.scaledTo(
                        Math.max(1, camera.width() * zoom / 100),
                        Math.max(1, camera.height() * zoom / 100)));
  }

  private static ImageData data(BufferedImage image) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    ByteBuffer bytes = ByteBuffer.allocate(4 * pixels.length);
    bytes.asIntBuffer().put(pixels);
    return new ImageData(
        image.getWidth(),
        image.getHeight(),
        32,
        new PaletteData(0xff0000, 0xff00, 0xff),
        4,
        bytes.array());
  }
}
