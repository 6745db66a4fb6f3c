package org.swarf.ui.graphics;

import java.util.stream.DoubleStream;
import org.swarf.geometry.Box;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Vec3;

/**
 * A parallel view of space on a canvas.
 *
 * @param centre the point in the middle of the canvas
 * @param scale pixels to the millimetre
 */
public record Camera(Vec3 right, Vec3 up, Vec3 centre, double scale, int width, int height) {
  private static final Vec3 Z = new Vec3(0, 0, 1);
  private static final double ZOOM_STEP = 1.2;
  private static final double MARGIN = 0.82;
  private static final double RADIANS_PER_PIXEL = 0.008;

  /** The standard views. */
  public enum View {
    XY("XY", new Vec3(1, 0, 0), new Vec3(0, 1, 0)),
    XZ("XZ", new Vec3(1, 0, 0), Z),
    YZ("YZ", new Vec3(0, 1, 0), Z),
    ORBIT(
        "3D",
        new Vec3(0.866, 0.5, 0).unit(),
        new Vec3(-0.5, 0.866, 0).unit().times(0.6).plus(Z.times(0.8))),
    ZX("ZX", Z, new Vec3(1, 0, 0));

    private final String label;
    private final Vec3 right;
    private final Vec3 up;

    View(String label, Vec3 right, Vec3 up) {
      this.label = label;
      this.right = right;
      this.up = up;
    }

    public String label() {
      return label;
    }

    public Camera camera() {
      return new Camera(right, up, Vec3.ZERO, 1, 1, 1);
    }
  }

  public double x(Vec3 point) {
    return width / 2.0 + (point.dot(right) - centre.dot(right)) * scale;
  }

  public double y(Vec3 point) {
    return height / 2.0 - (point.dot(up) - centre.dot(up)) * scale;
  }

  /** The point under a pixel, level with the centre. */
  public Vec3 pointAt(double x, double y) {
    return centre
        .plus(right.times((x - width / 2.0) / scale))
        .plus(up.times((height / 2.0 - y) / scale));
  }

  /** The direction from the scene to the viewer. */
  public Vec3 towardsViewer() {
    return right.cross(up);
  }

  public Camera sized(int newWidth, int newHeight) {
    return new Camera(right, up, centre, scale, Math.max(1, newWidth), Math.max(1, newHeight));
  }

  public Camera fitted(Box box) {
    Vec3 middle = box.min().plus(box.max()).times(0.5);
    double across = 0.5;
    double high = 0.5;
    for (int corner = 0; corner < 8; corner++) {
      across = Math.max(across, Math.abs(box.corner(corner).minus(middle).dot(right)));
      high = Math.max(high, Math.abs(box.corner(corner).minus(middle).dot(up)));
    }
    return new Camera(
        right, up, middle, MARGIN / 2 * Math.min(width / across, height / high), width, height);
  }

  public Camera panned(double dx, double dy) {
    return new Camera(
        right, up, pointAt(width / 2.0 - dx, height / 2.0 - dy), scale, width, height);
  }

  /** Zooms so that the point under a pixel stays there. */
  public Camera zoomed(double factor, double x, double y) {
    double zoomed = Math.max(1e-4, Math.min(1e5, scale * factor));
    Vec3 fixed = pointAt(x, y);
    return new Camera(
        right, up, fixed.plus(centre.minus(fixed).times(scale / zoomed)), zoomed, width, height);
  }

  /** Zooms one step, as the wheel does at a pixel. */
  public Camera wheeled(int count, double x, double y) {
    return zoomed(Math.pow(ZOOM_STEP, Math.signum(count)), x, y);
  }

  /** As {@link #orbited}, but about the upright of the view, for a part that lies on its side. */
  public Camera swung(double dx, double dy) {
    Vec3 turned =
        right
            .times(Math.cos(dx * RADIANS_PER_PIXEL))
            .plus(towardsViewer().times(Math.sin(dx * RADIANS_PER_PIXEL)));
    return new Camera(turned, up, centre, scale, width, height).orbited(0, dy);
  }

  /** Turns the scene about Z and tips it, as a drag by so many pixels does. */
  public Camera orbited(double dx, double dy) {
    double tip = dy * RADIANS_PER_PIXEL;
    Vec3 tipped = up.times(Math.cos(tip)).minus(towardsViewer().times(Math.sin(tip)));
    return new Camera(spun(right, dx), spun(tipped, dx), centre, scale, width, height);
  }

  private static Vec3 spun(Vec3 direction, double dx) {
    return Plane.XY.lift(
        Plane.XY.project(direction).rotated(-dx * RADIANS_PER_PIXEL), direction.z());
  }

  /** The round distance between grid lines that are at least so many pixels apart. */
  public double gridStep(int pixels) {
    double power = Math.pow(10, Math.floor(Math.log10(pixels / scale)));
    return DoubleStream.of(1, 2, 5, 10)
        .map(factor -> factor * power)
        .filter(step -> step * scale >= pixels)
        .findFirst()
        .orElse(10 * power);
  }
}
