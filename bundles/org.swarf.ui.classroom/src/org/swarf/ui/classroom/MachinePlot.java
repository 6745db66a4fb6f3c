package org.swarf.ui.classroom;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.swarf.classroom.manual.ManualMachine;
import org.swarf.classroom.manual.Shape;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Box;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;
import org.swarf.stock.Cutter;
import org.swarf.stock.Insert;
import org.swarf.stock.Zone;
import org.swarf.text.Phrase;
import org.swarf.ui.Ink;
import org.swarf.ui.Theme;
import org.swarf.ui.graphics.Camera;

/**
 * The stock, the tool and the datum of a machine in manual mode: from above, from the front, or a
 * lathe's section.
 */
final class MachinePlot extends Plot {
  private static final double TOOL_SHOWN = 45;
  private static final double INSERT_SHOWN = 14;
  private static final int EDGE_RGB = 0xf2c230;
  private static final int DATUM_PIXELS = 7;

  private final Camera.View view;
  private final Box blank;
  private ManualMachine.Status status;
  private Image plan;

  MachinePlot(Composite parent, Camera.View view, Box blank) {
    super(parent, view);
    this.view = view;
    this.blank = blank;
    Theme.follow(this, this::dropPlan);
    addDisposeListener(event -> dropPlan());
  }

  private void dropPlan() {
    Optional.ofNullable(plan).ifPresent(Image::dispose);
    plan = null;
  }

  void show(ManualMachine.Status shown) {
    if (status == null || shown.shape() != status.shape()) {
      dropPlan();
    }
    status = shown;
    redraw();
  }

  @Override
  Box extent() {
    Vec3 room = new Vec3(22, 22, 10);
    return new Box(blank.min().minus(room), blank.max().plus(room))
        .including(blank.max().plus(new Vec3(view == Camera.View.ZX ? 40 : 0, 0, 45)));
  }

  @Override
  void paint(GC gc) {
    gc.setForeground(Ink.FAINT.color());
    gc.drawString(
        view == Camera.View.XY
            ? Phrase.of("From above: X to the right, Y up")
            : view == Camera.View.XZ
                ? Phrase.of("From the front: X to the right, Z up")
                : Phrase.of("Z to the right, X up"),
        6,
        4,
        true);
    if (status == null) {
      return;
    }
    gc.setForeground(Ink.BLANK_EDGE.color());
    if (status.shape() instanceof Shape.Turned turned) {
      section(gc, turned);
    } else if (view == Camera.View.XY) {
      plan(gc, (Shape.Milled) status.shape());
    } else {
      front(gc, (Shape.Milled) status.shape());
    }
    gc.setForeground((status.touching() ? Ink.SELECTED : Ink.TEXT).color());
    gc.setLineWidth(status.touching() ? 3 : 1);
    tool(gc);
    gc.setLineWidth(1);
    Point datum = pixel(status.datum());
    gc.setForeground(Ink.COMMAND.color());
    gc.setBackground(Ink.COMMAND.color());
    gc.drawOval(datum.x - DATUM_PIXELS, datum.y - DATUM_PIXELS, 2 * DATUM_PIXELS, 2 * DATUM_PIXELS);
    IntStream.of(0, 180)
        .forEach(
            angle ->
                gc.fillArc(
                    datum.x - DATUM_PIXELS,
                    datum.y - DATUM_PIXELS,
                    2 * DATUM_PIXELS,
                    2 * DATUM_PIXELS,
                    angle,
                    90));
  }

  private void section(GC gc, Shape.Turned turned) {
    for (int side : new int[] {1, -1}) {
      area(
          gc,
          turned.outlines().stream()
              .map(
                  edges ->
                      edges.stream()
                          .map(edge -> new Vec3(side * edge.from().y(), 0, edge.from().x()))
                          .toList())
              .toList(),
          Ink.colorOf(shade(0.4)));
    }
  }

  private void plan(GC gc, Shape.Milled milled) {
    float[][] heights = milled.heights();
    int rows = heights[0].length;
    if (plan == null) {
      ImageData data =
          new ImageData(heights.length, rows, 24, new PaletteData(0xff0000, 0xff00, 0xff));
      for (int i = 0; i < heights.length; i++) {
        for (int j = 0; j < rows; j++) {
          double depth = (blank.max().z() - heights[i][j]) / (blank.max().z() - blank.min().z());
          data.setPixel(
              i,
              rows - 1 - j,
              Double.isNaN(depth)
                  ? Ink.CANVAS.rgb()
                  : shade(depth < 1e-4 ? 0.15 : 0.5 + 0.5 * Math.sqrt(Math.min(1, depth))));
        }
      }
      plan = new Image(getDisplay(), data);
    }
    Point low = pixel(blank.min());
    Point high = pixel(blank.max());
    gc.drawImage(plan, 0, 0, heights.length, rows, low.x, high.y, high.x - low.x, low.y - high.y);
    gc.drawRectangle(low.x, high.y, high.x - low.x, low.y - high.y);
  }

  /** The outline of all of the stock, and over it the section through the tool. */
  private void front(GC gc, Shape.Milled milled) {
    float[][] heights = milled.heights();
    skyline(
        gc,
        milled,
        0.15,
        i ->
            IntStream.range(0, heights[i].length)
                .mapToDouble(j -> heights[i][j])
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN));
    skyline(
        gc,
        milled,
        0.7,
        i -> milled.heightAt(milled.first().x() + i * milled.cell(), status.tip().y()));
  }

  private void skyline(GC gc, Shape.Milled milled, double depth, IntToDoubleFunction height) {
    int count = milled.heights().length;
    List<Vec3> points = new ArrayList<>(List.of(blank.min()));
    for (int i = 0; i < count; i++) {
      double z = Double.isNaN(height.applyAsDouble(i)) ? blank.min().z() : height.applyAsDouble(i);
      points.add(
          new Vec3(
              i == 0 ? blank.min().x() : milled.first().x() + (i - 0.5) * milled.cell(), 0, z));
      points.add(
          new Vec3(
              i == count - 1 ? blank.max().x() : milled.first().x() + (i + 0.5) * milled.cell(),
              0,
              z));
    }
    points.add(blank.min().with(0, blank.max().x()));
    area(gc, List.of(points), Ink.colorOf(shade(depth)));
  }

  private void tool(GC gc) {
    List<Vec3> outline = new ArrayList<>();
    if (status.body() instanceof Insert insert) {
      List<Vec2> near =
          insert.cutting().stream()
              .map(
                  point ->
                      new Vec2(within(point.x(), point, insert), within(point.y(), point, insert)))
              .toList();
      // The outermost point in each direction is a corner of the convex outline.
      IntStream.range(0, 120)
          .mapToObj(
              i ->
                  Collections.max(
                      near,
                      Comparator.comparingDouble(Vec2.polar(1, Arc.TURN * (i + 0.5) / 120)::dot)))
          .distinct()
          .forEach(point -> outline.add(Plane.ZX.lift(point, 0)));
    } else if (view == Camera.View.XY) {
      IntStream.range(0, 48)
          .forEach(
              i ->
                  outline.add(
                      Plane.XY.lift(
                          Vec2.polar(((Cutter) status.body()).radius(), Arc.TURN * i / 48), 0)));
    } else {
      Cutter cutter = (Cutter) status.body();
      Stream.concat(cutter.shank().stream(), cutter.flutes().stream())
          .flatMap(MachinePlot::flank)
          .forEach(
              point -> {
                outline.add(new Vec3(point.x(), 0, point.y()));
                outline.add(0, new Vec3(-point.x(), 0, point.y()));
              });
    }
    gc.setAlpha(200);
    area(gc, List.of(outline.stream().map(status.tip()::plus).toList()), Ink.colorOf(EDGE_RGB));
    gc.setAlpha(255);
  }

  /**
   * Shortens an edge of unknown length: a parallel tool along its axis, and an insert towards its
   * tip.
   */
  private static double within(double coordinate, Vec2 point, Insert insert) {
    boolean parallel = insert.axial() || insert.certain().equals(insert.cutting());
    return parallel
        ? Math.max(-TOOL_SHOWN, Math.min(TOOL_SHOWN, coordinate))
        : coordinate * Math.min(1, INSERT_SHOWN / Math.max(point.length(), 1));
  }

  /** Radius and height, from the top down. */
  private static Stream<Vec2> flank(Zone zone) {
    return zone.ball()
        ? IntStream.rangeClosed(0, 8)
            .mapToObj(
                i ->
                    Vec2.polar(zone.lower(), -Math.PI * i / 16)
                        .plus(new Vec2(0, zone.bottom() + zone.lower())))
        : Stream.of(
            new Vec2(zone.upper(), Math.min(TOOL_SHOWN, zone.top())),
            new Vec2(zone.lower(), Math.min(TOOL_SHOWN, zone.bottom())));
  }
}
