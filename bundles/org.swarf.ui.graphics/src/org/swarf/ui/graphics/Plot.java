package org.swarf.ui.graphics;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.BitSet;
import org.swarf.ui.Ink;

/**
 * Sets the pixels of a great many moves straight into an image, far sooner than smooth lines are
 * drawn. So many lines merge into a face; nearer ones hide those behind, and higher ones are
 * lighter, so that its shape shows.
 */
final class Plot {
  private static final int SHADES = 64;
  private static final int DASH = 5;
  private static final int DASH_AND_GAP = 9;

  private final Scene scene;
  private final Wire wire;
  private final int[] pixels;
  private final float[] nearest;
  private final int width;
  private final int height;
  private final double zoom;

  /** How many straight pieces have been in view. */
  private int pieces;

  Plot(Scene scene, Wire wire, BufferedImage image) {
    this.scene = scene;
    this.wire = wire;
    pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    width = image.getWidth();
    height = image.getHeight();
    zoom = scene.zoom() / 100.0;
    nearest = new float[pixels.length];
    Arrays.fill(nearest, Float.NEGATIVE_INFINITY);
  }

  /** Plots all moves, and gives those in view if there are no more than a number; else null. */
  int[] moves(int few) {
    long doubtful = scene.analysis().outcome().firstDoubtfulMove().orElse(Long.MAX_VALUE);
    int[] feed = shades(Ink.FEED.rgb());
    int[] faint = shades(Ink.FAINT.rgb());
    int rapid = Ink.RAPID.rgb();
    double lowest = wire.lowest;
    double perShade = (SHADES - 1) / Math.max(wire.highest - lowest, 1e-3);
    int[] seen = new int[few];
    wire.follow(
        scene.camera(),
        move -> true,
        (move, x0, y0, x1, y1, near, z) -> {
          if (pieces++ < few) {
            seen[pieces - 1] = move;
          }
          if (wire.rapids.get(move)) {
            line(x0, y0, x1, y1, (float) near, move < doubtful ? rapid : faint[SHADES / 2], true);
          } else {
            int shade = Math.max(0, Math.min(SHADES - 1, (int) ((z - lowest) * perShade)));
            line(x0, y0, x1, y1, (float) near, (move < doubtful ? feed : faint)[shade], false);
          }
        });
    return pieces > few ? null : Arrays.stream(seen, 0, pieces).distinct().toArray();
  }

  void light(int[] moves) {
    BitSet lit = new BitSet();
    Arrays.stream(moves).forEach(lit::set);
    int rgb = Ink.SELECTED.rgb();
    wire.follow(
        scene.camera(),
        lit::get,
        (move, x0, y0, x1, y1, near, z) -> line(x0, y0, x1, y1, 0, rgb, false));
  }

  /** From half as bright as a colour, through it, to halfway to white. */
  private static int[] shades(int rgb) {
    int[] shades = new int[SHADES];
    for (int i = 0; i < SHADES; i++) {
      double lift = (double) i / (SHADES - 1) - 0.5;
      for (int shift = 0; shift < 24; shift += 8) {
        int value = rgb >> shift & 0xff;
        shades[i] |= (int) (value + lift * (lift < 0 ? value : 0xff - value)) << shift;
      }
    }
    return shades;
  }

  private void line(
      double x0, double y0, double x1, double y1, float near, int rgb, boolean dashed) {
    double dx = (x1 - x0) * zoom;
    double dy = (y1 - y0) * zoom;
    if (Math.abs(dx) > 1 || Math.abs(dy) > 1) {
      between(x0 * zoom, y0 * zoom, dx, dy, near, rgb, dashed);
    }
    dot(x1 * zoom, y1 * zoom, near, rgb);
  }

  /** Steps along the longer direction, and only where that lies in the image. */
  private void between(
      double x, double y, double dx, double dy, float near, int rgb, boolean dashed) {
    boolean level = Math.abs(dx) > Math.abs(dy);
    double start = level ? x : y;
    double way = level ? dx : dy;
    double slope = (level ? dy : dx) / way;
    int last = (int) Math.min(level ? width : height, way > 0 ? start + way : start);
    for (int at = (int) Math.max(0, way > 0 ? start : start + way) + 1; at <= last; at++) {
      if (!dashed || (int) (at / zoom) % DASH_AND_GAP < DASH) {
        double across = (level ? y : x) + (at - start) * slope;
        dot(level ? at : across, level ? across : at, near, rgb);
      }
    }
  }

  private void dot(double x, double y, float near, int rgb) {
    if (x >= 0 && y >= 0 && x < width && y < height) {
      int at = (int) y * width + (int) x;
      if (near >= nearest[at]) {
        nearest[at] = near;
        pixels[at] = rgb;
      }
    }
  }
}
