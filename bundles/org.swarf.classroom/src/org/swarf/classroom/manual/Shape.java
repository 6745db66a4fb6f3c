package org.swarf.classroom.manual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.swarf.geometry.Box;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;
import org.swarf.stock.MilledStock;
import org.swarf.stock.TurnedStock;

/** The stock as the panel draws it. */
public sealed interface Shape {
  /** Half the section, in Z and radius. */
  record Turned(List<List<TurnedStock.Edge>> outlines) implements Shape {}

  /**
   * The height of the material in square cells.
   *
   * @param first the middle of the first cell
   * @param heights by X and then by Y; NaN where nothing is left
   */
  record Milled(Vec2 first, double cell, float[][] heights) implements Shape {
    static Milled of(MilledStock stock) {
      List<Vec3> ends = new ArrayList<>();
      stock.crossings(
          crossing -> {
            if (crossing.along() == 2) {
              ends.add(crossing.point());
            }
          });
      Box box =
          ends.isEmpty()
              ? new Box(Vec3.ZERO, Vec3.ZERO)
              : ends.stream().reduce(Box.EMPTY, Box::including, Box::including);
      Vec3 cells = box.max().minus(box.min()).times(1 / stock.cell());
      float[][] heights =
          new float[(int) Math.round(cells.x()) + 1][(int) Math.round(cells.y()) + 1];
      Stream.of(heights).forEach(row -> Arrays.fill(row, Float.NaN));
      for (Vec3 end : ends) {
        Vec3 at = end.minus(box.min()).times(1 / stock.cell());
        heights[(int) Math.round(at.x())][(int) Math.round(at.y())] = (float) end.z();
      }
      return new Milled(Plane.XY.project(box.min()), stock.cell(), heights);
    }

    /** NaN beside the material. */
    public double heightAt(double x, double y) {
      long i = Math.round((x - first.x()) / cell);
      long j = Math.round((y - first.y()) / cell);
      return i < 0 || j < 0 || i >= heights.length || j >= heights[0].length
          ? Double.NaN
          : heights[(int) i][(int) j];
    }
  }
}
