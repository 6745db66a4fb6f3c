package org.swarf.ui.simulation;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.opengl.GLCanvas;
import org.eclipse.swt.opengl.GLData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.swarf.geometry.Vec3;
import org.swarf.stock.Mesh;
import org.swarf.ui.Ink;
import org.swarf.ui.graphics.Camera;

/**
 * Shows a stage in OpenGL. It keeps to version 1.1, which remote desktops and virtual machines have
 * too.
 */
final class GlScreen extends Screen<GlScreen.Picture> {
  /** Three floats of place, then three bytes of normal and one spare, then four of colour. */
  private static final int VERTEX_BYTES = 20;

  private static final int NORMAL_AT = 12;
  private static final int COLOUR_AT = 16;
  private static final double DEPTH = 5000;

  private record Body(Frame frame, ByteBuffer stock, ByteBuffer tool) {}

  /** The vertices of the bodies, and the lines to draw with them. */
  record Picture(Body body, List<Stage.Stroke> strokes) {}

  private final GLCanvas canvas;
  private volatile Body lastBody;

  /**
   * Throws an {@link SWTException}, an {@link IllegalStateException} or a {@link LinkageError}
   * where there is no OpenGL.
   */
  GlScreen(Composite parent) {
    GLData data = new GLData();
    data.doubleBuffer = true;
    data.depthSize = 24;
    canvas = new GLCanvas(parent, SWT.NO_BACKGROUND, data);
    try {
      canvas.setCurrent();
      GL.createCapabilities();
    } catch (IllegalStateException | LinkageError e) {
      canvas.dispose();
      throw e;
    }
    canvas.addPaintListener(event -> paint());
  }

  @Override
  Canvas canvas() {
    return canvas;
  }

  @Override
  Picture prepare(Stage stage) {
    Frame frame = stage.frame();
    if (lastBody == null || lastBody.frame() != frame) {
      lastBody = new Body(frame, vertices(frame.stock(), frame), vertices(frame.tool(), frame));
    }
    return new Picture(lastBody, stage.strokes());
  }

  private static ByteBuffer vertices(Mesh mesh, Frame frame) {
    ByteBuffer buffer =
        ByteBuffer.allocateDirect(3 * VERTEX_BYTES * mesh.triangles())
            .order(ByteOrder.nativeOrder());
    int rgb = 0;
    for (int face = 0; face < mesh.triangles(); face++) {
      rgb =
          face > 0 && mesh.moves()[face] == mesh.moves()[face - 1]
              ? rgb
              : frame.colourOf(mesh.moves()[face]);
      for (int corner = 0; corner < 3; corner++) {
        for (int k = 0; k < 3; k++) {
          buffer.putFloat(mesh.points()[3 * mesh.corners()[3 * face + corner] + k]);
        }
        for (int k = 0; k < 3; k++) {
          buffer.put((byte) Math.round(Byte.MAX_VALUE * mesh.normals()[3 * face + k]));
        }
        buffer
            .put((byte) 0)
            .put((byte) (rgb >> 16))
            .put((byte) (rgb >> 8))
            .put((byte) rgb)
            .put((byte) -1);
      }
    }
    return buffer.flip();
  }

  private void paint() {
    canvas.setCurrent();
    int paper = Ink.CANVAS.rgb();
    int zoom = canvas.getMonitor().getZoom();
    GL11.glViewport(0, 0, canvas.getSize().x * zoom / 100, canvas.getSize().y * zoom / 100);
    GL11.glClearColor((paper >> 16) / 255f, (paper >> 8 & 255) / 255f, (paper & 255) / 255f, 1);
    GL11.glClear(GL11.GL_COLOR_BUFFER_BIT | GL11.GL_DEPTH_BUFFER_BIT);
    if (shown() != null) {
      draw(picture(), shown().panels().get(0));
    }
    canvas.swapBuffers();
  }

  private static void draw(Picture picture, Panel panel) {
    aim(panel.camera());
    IntStream.of(
            GL11.GL_DEPTH_TEST,
            GL11.GL_CULL_FACE,
            GL11.GL_POLYGON_OFFSET_FILL,
            GL11.GL_LIGHTING,
            GL11.GL_LIGHT0,
            GL11.GL_LIGHT1,
            GL11.GL_COLOR_MATERIAL)
        .forEach(GL11::glEnable);
    GL11.glPolygonOffset(1, 2);
    GL11.glCullFace(GL11.GL_BACK);
    triangles(picture.body().tool(), true);
    Vec3 cut = panel.cutNormal();
    GL11.glClipPlane(
        GL11.GL_CLIP_PLANE0, new double[] {-cut.x(), -cut.y(), -cut.z(), panel.cutAt()});
    if (cut.length() > 0) {
      GL11.glEnable(GL11.GL_CLIP_PLANE0);
    }
    triangles(picture.body().stock(), true);
    GL11.glDisable(GL11.GL_LIGHTING);
    if (cut.length() > 0) {
      // The far side of a closed body shows only through a section, so in one flat colour it reads
      // as the cut face.
      GL11.glCullFace(GL11.GL_FRONT);
      colour(Stage.SECTION_COLOUR);
      triangles(picture.body().stock(), false);
      GL11.glDisable(GL11.GL_CLIP_PLANE0);
    }
    GL11.glBegin(GL11.GL_LINES);
    for (Stage.Stroke stroke : picture.strokes()) {
      colour(stroke.colour());
      Stream.of(stroke.from(), stroke.to())
          .forEach(point -> GL11.glVertex3d(point.x(), point.y(), point.z()));
    }
    GL11.glEnd();
  }

  private static void colour(int rgb) {
    GL11.glColor3ub((byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb);
  }

  /** The lights go with the viewer, as in {@link Stage#light}. */
  private static void aim(Camera camera) {
    double across = camera.width() / 2.0 / camera.scale();
    double high = camera.height() / 2.0 / camera.scale();
    GL11.glMatrixMode(GL11.GL_PROJECTION);
    GL11.glLoadIdentity();
    GL11.glOrtho(-across, across, -high, high, -DEPTH, DEPTH);
    GL11.glMatrixMode(GL11.GL_MODELVIEW);
    GL11.glLoadIdentity();
    GL11.glLightModelfv(GL11.GL_LIGHT_MODEL_AMBIENT, new float[] {0.36f, 0.36f, 0.36f, 1});
    GL11.glLightfv(GL11.GL_LIGHT0, GL11.GL_POSITION, new float[] {-0.45f, 0.7f, 0.55f, 0});
    GL11.glLightfv(GL11.GL_LIGHT0, GL11.GL_DIFFUSE, new float[] {0.6f, 0.6f, 0.6f, 1});
    GL11.glLightfv(GL11.GL_LIGHT1, GL11.GL_POSITION, new float[] {0.55f, -0.45f, 0.7f, 0});
    GL11.glLightfv(GL11.GL_LIGHT1, GL11.GL_DIFFUSE, new float[] {0.28f, 0.28f, 0.28f, 1});
    double[] matrix = new double[16];
    List<Vec3> rows = List.of(camera.right(), camera.up(), camera.towardsViewer());
    for (int i = 0; i < 9; i++) {
      matrix[i % 3 * 4 + i / 3] = rows.get(i / 3).get(i % 3);
    }
    matrix[15] = 1;
    GL11.glMultMatrixd(matrix);
    GL11.glTranslated(-camera.centre().x(), -camera.centre().y(), -camera.centre().z());
  }

  private static void triangles(ByteBuffer vertices, boolean coloured) {
    if (vertices.hasRemaining()) {
      IntStream.of(GL11.GL_VERTEX_ARRAY, GL11.GL_NORMAL_ARRAY).forEach(GL11::glEnableClientState);
      if (coloured) {
        GL11.glEnableClientState(GL11.GL_COLOR_ARRAY);
      }
      GL11.glVertexPointer(3, GL11.GL_FLOAT, VERTEX_BYTES, vertices);
      GL11.glNormalPointer(GL11.GL_BYTE, VERTEX_BYTES, vertices.duplicate().position(NORMAL_AT));
      GL11.glColorPointer(
          4, GL11.GL_UNSIGNED_BYTE, VERTEX_BYTES, vertices.duplicate().position(COLOUR_AT));
      GL11.glDrawArrays(GL11.GL_TRIANGLES, 0, vertices.limit() / VERTEX_BYTES);
      GL11.glDisableClientState(GL11.GL_COLOR_ARRAY);
    }
  }
}
