package org.swarf.tables.workshop;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.swarf.control.Cells;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Vec2;
import org.swarf.stock.Insert;
import org.swarf.tables.LatheColumns;
import org.swarf.tables.Table;
import org.swarf.tables.TableKind;

/**
 * A dimensioned drawing of a tool, in millimetres with the tip at the origin. A lathe tool lies in
 * Z and X, and has the outline that the simulation cuts with. A mill's stands upright.
 */
public final class ToolSketch {
  /** A convex outline, or a line. It may reach beyond what is shown. */
  public record Shape(List<Vec2> points, boolean cutting) {}

  /** A dimension or leader line through some points, and the place of its text. */
  public record Mark(String column, String text, List<Vec2> line, Vec2 at) {}

  private static final double USUAL_EDGE = 12;
  private static final double FAR = 10_000;

  private final Table table;
  private final int row;
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();
  private Vec2 centre = Vec2.ZERO;
  private double reach = 1;

  /** It has no shapes if the row lacks what it takes. */
  public ToolSketch(Table table, int row) {
    this.table = table;
    this.row = row;
    double orientation = table.number(row, "WO");
    if (table.kind() == TableKind.TOOLS) {
      mill();
    } else if (orientation >= 1 && orientation <= 8) {
      lathe(LatheColumns.towards((int) orientation));
    }
  }

  public List<Shape> shapes() {
    return List.copyOf(shapes);
  }

  public List<Mark> marks() {
    return List.copyOf(marks);
  }

  /** The middle of what is to be shown. */
  public Vec2 centre() {
    return centre;
  }

  /** From the middle to the edge of what is to be shown. */
  public double reach() {
    return reach;
  }

  private double value(String column, double otherwise) {
    double value = table.number(row, column);
    return value > 0 && value < FAR ? value : otherwise;
  }

  private void mark(String column, Vec2 at, Vec2... line) {
    if (value(column, 0) > 0) {
      marks.add(new Mark(column, column + " " + Decimals.of(value(column, 0)), List.of(line), at));
    }
  }

  private void angle(String column, Vec2 apex, Vec2 from, Vec2 to, double radius) {
    double sweep = Math.atan2(from.cross(to), from.dot(to));
    mark(
        column,
        apex.plus(from.rotated(sweep / 2).times(radius + reach * 0.2)),
        IntStream.rangeClosed(0, 24)
            .mapToObj(i -> apex.plus(from.rotated(sweep * i / 24).times(radius)))
            .toArray(Vec2[]::new));
  }

  private void lathe(Vec2 towards) {
    Vec2 back = towards.times(-1);
    double nose = value("R", 0);
    Vec2 axis = towards.y() == 0 ? back : new Vec2(0, back.y());
    switch (table.cell(row, "type").toLowerCase(Locale.ROOT)) {
      case "turning" -> turning(towards, nose);
      case "recessing" -> {
        double width = value("K", 2);
        reach = Math.max(5, 1.6 * width);
        add(Insert.recessing(towards, nose, width, value("L", 1.3 * reach)));
        Vec2 across = towards.y() == 0 ? new Vec2(0, 1) : new Vec2(1, 0);
        Vec2 middle = across.times(towards.y() == 0 ? 0 : back.x() * width / 2);
        centre = middle.plus(axis.times(reach * 0.45));
        Vec2 below = middle.minus(axis.times(reach * 0.15));
        mark(
            "K",
            below.minus(axis.times(reach * 0.18)),
            below.minus(across.times(width / 2)),
            below.plus(across.times(width / 2)));
        noseMark(across.times(towards.x() > 0 ? 1 : -1).plus(axis.times(0.3)));
      }
      case "threading" -> {
        double point = Math.min(179, value("B", 60));
        reach = 4;
        centre = axis.times(2.5);
        add(Insert.threading(towards, point));
        angle(
            "B",
            Vec2.ZERO,
            axis.rotated(Math.toRadians(-point / 2)),
            axis.rotated(Math.toRadians(point / 2)),
            2);
      }
      case "drilling" -> round(back.unit(), "I", value("I", 0) / 2, 0, value("B", 118), "B", "L");
      case "tapping" -> {
        round(back.unit(), "I", value("I", 0) / 2, 0, 180, "", "L");
        thread(back.unit(), value("I", 0) / 2, "F");
      }
      case "milling" -> round(back.unit(), "I", value("I", 0) / 2, nose, 180, "R", "L");
      default -> shapes.clear();
    }
  }

  private void turning(Vec2 towards, double nose) {
    Vec2 back = towards.times(-1);
    boolean neutral = towards.x() * towards.y() == 0;
    double edge = value("L", USUAL_EDGE);
    reach = Math.max(edge, 2 * nose) * 1.15;
    if (Cells.number(table.cell(row, "B")).equals(OptionalDouble.of(0)) && nose > 0) {
      reach = 2.5 * nose;
      centre = back.times(nose);
      Vec2 shaft = towards.y() == 0 ? back : new Vec2(0, back.y());
      shapes.add(new Shape(bar(centre, shaft, 0.7 * nose, 0, FAR), false));
      shapes.add(
          new Shape(
              IntStream.range(0, 72)
                  .mapToObj(i -> centre.plus(Vec2.polar(nose, Arc.TURN * i / 72)))
                  .toList(),
              true));
      mark(
          "R",
          centre.minus(back.unit().times(nose * 1.9)),
          centre,
          centre.minus(back.unit().times(nose)));
      return;
    }
    double toolAngle = value("A", 93);
    double point = Math.min(179, value("B", 55));
    add(Insert.turning(towards, nose, toolAngle, point, edge));
    Vec2 main = neutral ? back.rotated(Math.toRadians(point / 2)) : leaning(back, 180 - toolAngle);
    Vec2 minor =
        neutral ? back.rotated(Math.toRadians(-point / 2)) : leaning(back, 180 - toolAngle - point);
    Vec2 middle = main.plus(minor).unit();
    Vec2 apex = back.times(nose).minus(middle.times(nose / Math.sin(Math.toRadians(point / 2))));
    centre = middle.times(edge * 0.55);
    angle("B", apex, main, minor, edge * 0.55);
    if (!neutral) {
      angle("A", apex, new Vec2(towards.x(), 0), main, edge * 0.35);
    }
    noseMark(towards.unit());
  }

  private static Vec2 leaning(Vec2 back, double degrees) {
    Vec2 unit = Vec2.polar(1, Math.toRadians(degrees));
    return new Vec2(unit.x() * back.x(), unit.y() * back.y());
  }

  private void noseMark(Vec2 direction) {
    mark("R", direction.times(reach * 0.45), Vec2.ZERO, direction.times(reach * 0.25));
  }

  private void add(Insert insert) {
    if (!insert.holder().isEmpty()) {
      shapes.add(new Shape(hull(insert.holder()), false));
    }
    shapes.add(new Shape(hull(insert.cutting()), true));
  }

  private void mill() {
    double point = value("T-ANGLE", table.cell(row, "TYP").equalsIgnoreCase("DRILL") ? 118 : 180);
    round(
        new Vec2(0, 1),
        "R",
        value("R", 0),
        value("R2", 0),
        point,
        point < 180 ? "T-ANGLE" : "R2",
        "LCUTS");
    thread(new Vec2(0, 1), value("R", 0), "PITCH");
  }

  /** A tool that turns about an axis, with the columns of its size, its tip and its flutes. */
  private void round(
      Vec2 axis,
      String size,
      double radius,
      double corner,
      double point,
      String tip,
      String length) {
    if (radius <= 0) {
      return;
    }
    Vec2 side = axis.rotated(-Math.PI / 2);
    double cone = point >= 180 ? 0 : radius / Math.tan(Math.toRadians(point / 2));
    double rounding = cone > 0 ? 0 : Math.min(corner, radius);
    double flutes = Math.max(Math.max(cone, rounding), value(length, 4 * radius));
    reach = Math.max(1.7 * radius, 0.8 * flutes);
    centre = axis.times(Math.min(flutes / 2, reach * 0.55));
    List<Vec2> outline = new ArrayList<>(bar(Vec2.ZERO, axis, radius, cone + rounding, flutes));
    outline.add(Vec2.ZERO);
    for (int i = 0; i <= 16 && rounding > 0; i++) {
      Vec2 turn = Vec2.polar(rounding, Math.PI / 2 * i / 16);
      for (int sign : new int[] {-1, 1}) {
        outline.add(
            axis.times(rounding - turn.x())
                .plus(side.times(sign * (radius - rounding + turn.y()))));
      }
    }
    shapes.add(new Shape(bar(Vec2.ZERO, axis, radius, flutes, FAR), false));
    shapes.add(new Shape(hull(outline), true));
    double pitch = value(size.equals("R") ? "PITCH" : "F", 0);
    double step = Math.max(flutes / 60, pitch > 0 ? pitch : 1.5 * radius);
    double rise = pitch > 0 ? step / 2 : step;
    for (double at = cone + rounding; at + rise <= flutes; at += step) {
      shapes.add(
          new Shape(
              List.of(
                  axis.times(at).minus(side.times(radius)),
                  axis.times(at + rise).plus(side.times(radius))),
              true));
    }
    Vec2 front = axis.times(-reach * 0.1);
    mark(
        size,
        axis.times(-reach * 0.28),
        size.equals("R") ? front : front.minus(side.times(radius)),
        front.plus(side.times(radius)));
    Vec2 beside = side.times(radius + reach * 0.12);
    mark(
        length,
        beside.plus(side.times(reach * 0.4)).plus(axis.times(flutes / 2)),
        beside,
        beside.plus(axis.times(flutes)));
    Vec2 flank =
        axis.times(cone / 2 + rounding * 0.3)
            .minus(side.times(cone > 0 ? radius / 2 : radius - rounding * 0.3));
    Vec2 away = side.times(-radius - reach * 0.15).plus(axis.times(reach * 0.3));
    mark(tip, away.minus(side.times(reach * 0.4)), flank, away);
  }

  private void thread(Vec2 axis, double radius, String pitch) {
    Vec2 first =
        axis.times(reach * 0.5).plus(axis.rotated(Math.PI / 2).times(radius + reach * 0.1));
    if (radius > 0) {
      mark(
          pitch,
          first.plus(axis.rotated(Math.PI / 2).times(reach * 0.35)),
          first,
          first.plus(axis.times(value(pitch, 0))));
    }
  }

  private static List<Vec2> bar(Vec2 origin, Vec2 axis, double radius, double from, double to) {
    Vec2 side = axis.rotated(Math.PI / 2).times(radius);
    Vec2 near = origin.plus(axis.times(from));
    Vec2 far = origin.plus(axis.times(to));
    return List.of(near.plus(side), near.minus(side), far.minus(side), far.plus(side));
  }

  private static List<Vec2> hull(List<Vec2> points) {
    Coordinate[] coordinates =
        points.stream()
            .map(point -> new Coordinate(point.x(), point.y()))
            .toArray(Coordinate[]::new);
    return Stream.of(
            new ConvexHull(coordinates, new GeometryFactory()).getConvexHull().getCoordinates())
        .map(point -> new Vec2(point.x, point.y))
        .toList();
  }
}
