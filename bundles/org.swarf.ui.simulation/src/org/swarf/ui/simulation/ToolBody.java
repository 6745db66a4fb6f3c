package org.swarf.ui.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;
import org.swarf.stock.Cutter;
import org.swarf.stock.Insert;
import org.swarf.stock.Mesh;
import org.swarf.stock.Tool;
import org.swarf.stock.Zone;

/**
 * Makes the triangles of a tool. In place of a move, each carries the part of the tool that it is.
 */
final class ToolBody {
  private static final int EDGE = -2;
  private static final int STEEL = -3;
  private static final int SIDES = 32;
  private static final int BALL_RINGS = 16;

  /** How much of a tool is shown, in millimetres from its tip. */
  private static final double CUTTER_REACH = 70;

  private static final double INSERT_REACH = 14;
  private static final double INSERT_THICKNESS = 3;

  private final List<Vec3> corners = new ArrayList<>();
  private final List<Integer> parts = new ArrayList<>();

  private ToolBody() {}

  static int colourOf(int part) {
    return part == EDGE ? 0xf2c230 : 0x78828e;
  }

  static Mesh of(Tool tool, Vec3 tip, Vec3 axis) {
    ToolBody body = new ToolBody();
    if (tool instanceof Cutter cutter) {
      cutter.flutes().forEach(zone -> body.revolve(zone, tip, axis, EDGE));
      Stream.concat(cutter.shank().stream(), cutter.holder().stream())
          .forEach(zone -> body.revolve(zone, tip, axis, STEEL));
    } else if (tool instanceof Insert insert) {
      body.extrude(insert.cutting(), tip);
    }
    return body.mesh();
  }

  private void revolve(Zone zone, Vec3 tip, Vec3 axis, int part) {
    if (zone.bottom() >= CUTTER_REACH) {
      return;
    }
    double top = Math.min(zone.top(), CUTTER_REACH);
    List<Vec2> profile = new ArrayList<>(List.of(new Vec2(0, zone.bottom())));
    if (zone.ball()) {
      IntStream.range(1, BALL_RINGS)
          .forEach(
              i ->
                  profile.add(
                      new Vec2(0, zone.bottom() + zone.lower())
                          .plus(Vec2.polar(zone.lower(), Math.PI * i / BALL_RINGS - Math.PI / 2))));
    } else {
      profile.addAll(List.of(new Vec2(zone.lower(), zone.bottom()), new Vec2(zone.upper(), top)));
    }
    profile.add(new Vec2(0, top));
    Vec3 across =
        axis.cross(Math.abs(axis.x()) < 0.5 ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0)).unit();
    BiFunction<Integer, Integer, Vec3> point =
        (ring, side) -> {
          Vec2 spoke = Vec2.polar(profile.get(ring).x(), Arc.TURN * side / SIDES);
          return tip.plus(axis.times(profile.get(ring).y()))
              .plus(across.times(spoke.x()))
              .plus(axis.cross(across).times(spoke.y()));
        };
    for (int ring = 1; ring < profile.size(); ring++) {
      for (int side = 0; side < SIDES; side++) {
        face(
            part,
            List.of(
                point.apply(ring - 1, side),
                point.apply(ring - 1, side + 1),
                point.apply(ring, side + 1),
                point.apply(ring, side)));
      }
    }
  }

  /** The top of the insert lies a hair above the turning plane, so that it shows on a section. */
  private void extrude(List<Vec2> outline, Vec3 tip) {
    List<Vec2> near =
        outline.stream()
            .map(point -> point.length() > INSERT_REACH ? point.unit().times(INSERT_REACH) : point)
            .toList();
    Vec2 middle = near.stream().reduce(Vec2.ZERO, Vec2::plus).times(1.0 / near.size());
    List<Vec3> top =
        near.stream()
            .sorted(Comparator.comparingDouble(point -> point.minus(middle).angle()))
            .map(point -> tip.plus(new Vec3(point.y(), 0.01, point.x())))
            .toList();
    Vec3 down = new Vec3(0, -INSERT_THICKNESS, 0);
    face(EDGE, top);
    face(
        STEEL,
        IntStream.range(0, top.size())
            .mapToObj(i -> top.get(top.size() - 1 - i).plus(down))
            .toList());
    for (int i = 0; i < top.size(); i++) {
      Vec3 next = top.get((i + 1) % top.size());
      face(EDGE, List.of(next, top.get(i), top.get(i).plus(down), next.plus(down)));
    }
  }

  private void face(int part, List<Vec3> convex) {
    for (int i = 2; i < convex.size(); i++) {
      if (convex.get(i - 1).minus(convex.get(0)).cross(convex.get(i).minus(convex.get(0))).length()
          > Tolerance.ZERO) {
        corners.addAll(List.of(convex.get(0), convex.get(i - 1), convex.get(i)));
        parts.add(part);
      }
    }
  }

  private Mesh mesh() {
    List<Vec3> normals =
        IntStream.range(0, parts.size())
            .mapToObj(
                i ->
                    corners
                        .get(3 * i + 1)
                        .minus(corners.get(3 * i))
                        .cross(corners.get(3 * i + 2).minus(corners.get(3 * i)))
                        .unit())
            .toList();
    return new Mesh(
        floats(corners),
        IntStream.range(0, corners.size()).toArray(),
        floats(normals),
        parts.stream().mapToInt(Integer::intValue).toArray());
  }

  private static float[] floats(List<Vec3> vectors) {
    float[] floats = new float[3 * vectors.size()];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) vectors.get(i / 3).get(i % 3);
    }
    return floats;
  }
}
