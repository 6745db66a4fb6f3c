package org.swarf.stock;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.swarf.geometry.Box;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;

/**
 * Draws a mesh with no display: a parallel view with a depth buffer, two lights, and shade in the
 * hollows.
 */
public final class Rendering {
  public static final int WIDTH = 1400;
  public static final int HEIGHT = 1000;

  /** Each pixel is the mean of this many samples in each direction. */
  private static final int SAMPLES = 2;

  private static final int COLUMNS = WIDTH * SAMPLES;
  private static final int ROWS = HEIGHT * SAMPLES;
  private static final double FILL = 0.88;
  private static final int SHADE_TAPS = 20;
  private static final double SHADE_REACH = 70;
  private static final Vec3 KEY = new Vec3(-0.45, 0.7, 0.55).unit();
  private static final Vec3 SIDE = new Vec3(0.55, -0.45, 0.7).unit();
  private static final Vec3 GLEAM = KEY.plus(new Vec3(0, 0, 1)).unit();

  private final Mesh mesh;
  private final Vec3 right;
  private final Vec3 up;
  private final Vec3 eye;
  private final float[] depths = new float[COLUMNS * ROWS];
  private final int[] faces = new int[COLUMNS * ROWS];
  private final Vec2[] taps =
      IntStream.range(0, SHADE_TAPS)
          .mapToObj(
              i -> Vec2.polar(3 + SHADE_REACH * Math.pow((double) i / SHADE_TAPS, 1.5), 2.4 * i))
          .toArray(Vec2[]::new);

  /**
   * Looks at a mesh.
   *
   * @param towardsEye the direction from the mesh to the viewer
   * @param upwards the direction that is to point up
   */
  public Rendering(Mesh mesh, Vec3 towardsEye, Vec3 upwards) {
    this.mesh = mesh;
    eye = towardsEye.unit();
    right = upwards.cross(eye).unit();
    up = eye.cross(right);
    Arrays.fill(depths, Float.NEGATIVE_INFINITY);
    Vec3[] points = new Vec3[mesh.points().length / 3];
    Box box = Box.EMPTY;
    for (int i = 0; i < points.length; i++) {
      points[i] = seen(Mesh.read(mesh.points(), i));
      box = box.including(points[i]);
    }
    Vec3 size = box.max().minus(box.min());
    Vec3 middle = box.min().plus(size.times(0.5));
    double scale = FILL * Math.min(COLUMNS / size.x(), ROWS / size.y());
    Arrays.setAll(
        points, i -> points[i].minus(middle).times(scale).plus(new Vec3(COLUMNS / 2, ROWS / 2, 0)));
    int[] corners = mesh.corners();
    for (int i = 0; i < mesh.triangles(); i++) {
      fill(i, points[corners[3 * i]], points[corners[3 * i + 1]], points[corners[3 * i + 2]]);
    }
  }

  private Vec3 seen(Vec3 vector) {
    return new Vec3(vector.dot(right), vector.dot(up), vector.dot(eye));
  }

  private void fill(int face, Vec3 a, Vec3 b, Vec3 c) {
    double area = side(a, b, c.x(), c.y());
    if (area <= 0) {
      return;
    }
    int lastX = (int) Math.max(a.x(), Math.max(b.x(), c.x()));
    int lastY = (int) Math.max(a.y(), Math.max(b.y(), c.y()));
    for (int y = (int) Math.min(a.y(), Math.min(b.y(), c.y())); y <= lastY; y++) {
      for (int x = (int) Math.min(a.x(), Math.min(b.x(), c.x())); x <= lastX; x++) {
        double ofA = side(b, c, x, y);
        double ofB = side(c, a, x, y);
        double ofC = area - ofA - ofB;
        if (ofA < -Tolerance.ZERO || ofB < -Tolerance.ZERO || ofC < -Tolerance.ZERO) {
          continue;
        }
        float depth = (float) ((ofA * a.z() + ofB * b.z() + ofC * c.z()) / area);
        if (depth > depths[y * COLUMNS + x]) {
          depths[y * COLUMNS + x] = depth;
          faces[y * COLUMNS + x] = face;
        }
      }
    }
  }

  private static double side(Vec3 from, Vec3 to, double x, double y) {
    return (to.x() - from.x()) * (y - from.y()) - (to.y() - from.y()) * (x - from.x());
  }

  /** Writes a PNG, with each face in the RGB colour of the move that cut it. */
  public void write(IntUnaryOperator colourOfMove, OutputStream out) throws IOException {
    BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    int[] pixels =
        IntStream.range(0, WIDTH * HEIGHT)
            .parallel()
            .map(i -> pixel(i % WIDTH, HEIGHT - 1 - i / WIDTH, colourOfMove))
            .toArray();
    image.setRGB(0, 0, WIDTH, HEIGHT, pixels, 0, WIDTH);
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }

  private int pixel(int x, int y, IntUnaryOperator colourOfMove) {
    Vec3 sum = Vec3.ZERO;
    for (int i = 0; i < SAMPLES * SAMPLES; i++) {
      sum = sum.plus(sample(x * SAMPLES + i % SAMPLES, y * SAMPLES + i / SAMPLES, i, colourOfMove));
    }
    int rgb = 0;
    for (int k = 0; k < 3; k++) {
      rgb = rgb << 8 | (int) Math.min(255, sum.get(k) / (SAMPLES * SAMPLES));
    }
    return rgb;
  }

  private Vec3 sample(int x, int y, int phase, IntUnaryOperator colourOfMove) {
    int at = y * COLUMNS + x;
    if (Float.isInfinite(depths[at])) {
      return new Vec3(222, 227, 234).plus(new Vec3(28, 24, 19).times((double) y / ROWS));
    }
    Vec3 normal = seen(mesh.normal(faces[at]));
    double hidden = 0;
    for (Vec2 tap : taps) {
      Vec2 turned = (phase % 2 == 0 ? tap : tap.left()).times(phase < 2 ? 1 : -1);
      int dx = (int) turned.x();
      int dy = (int) turned.y();
      float depth = depths[Math.floorMod(at + dy * COLUMNS + dx, depths.length)];
      if (!Float.isInfinite(depth)) {
        Vec3 towards = new Vec3(dx, dy, depth - depths[at]);
        double distance = towards.length();
        hidden +=
            Math.max(0, towards.dot(normal) / distance - 0.1) / (1 + distance / (3 * SHADE_REACH));
      }
    }
    double open = Math.max(0.35, 1 - 1.5 * hidden / SHADE_TAPS);
    double light = 0.4 + 0.58 * Math.max(0, normal.dot(KEY)) + 0.26 * Math.max(0, normal.dot(SIDE));
    double gleam = 70 * Math.pow(Math.max(0, normal.dot(GLEAM)), 40);
    int rgb = colourOfMove.applyAsInt(mesh.moves()[faces[at]]);
    return new Vec3(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255)
        .times(light)
        .plus(new Vec3(gleam, gleam, gleam))
        .times(open);
  }
}
