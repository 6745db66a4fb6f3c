package org.swarf.classroom.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.classroom.part.Dexels;
import org.swarf.classroom.part.Machined;
import org.swarf.engine.Move;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Box;
import org.swarf.geometry.Carrier;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;
import org.swarf.stock.Crossing;
import org.swarf.stock.Cutter;
import org.swarf.stock.Stock;

/**
 * Draws a milled part from above. Each level floor is a face with its Z, and the walls below it are
 * its outline. Slopes and what lies under an overhang are not shown.
 */
final class MilledDrawing {
  private static final int MOST_LEVELS = 12;
  private static final int FEWEST_NODES = 12;
  private static final double LEVEL = 0.9999;

  /** From a node to its neighbours, counter-clockwise. */
  private static final int[][] STEPS = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

  private final Machined machined;
  private final Dexels dexels;
  private final Box blank;
  private final Sheet sheet;
  private final Dimensions dimensions;
  private final int firstColumn;
  private final int firstRow;
  private final List<Arc> blindHoles = new ArrayList<>();

  /** The notes of the whole circles, by hundredths of their radius. */
  private final Map<Long, Map<Arc, String>> circles = new TreeMap<>();

  /** The highest point over each node; the nodes of the rim have no material. */
  private final Crossing[][] tops;

  MilledDrawing(Machined machined) {
    this.machined = machined;
    dexels = machined.part().milled().orElseThrow();
    blank = machined.part().blank();
    sheet = new Sheet(blank, false);
    dimensions = new Dimensions(sheet);
    firstColumn = dexels.node(0, blank.min().x()) - 1;
    firstRow = dexels.node(1, blank.min().y()) - 1;
    tops =
        new Crossing[dexels.node(0, blank.max().x()) + 2 - firstColumn]
            [dexels.node(1, blank.max().y()) + 2 - firstRow];
    for (int i = 0; i < tops.length; i++) {
      for (int j = 0; j < tops[i].length; j++) {
        tops[i][j] = top(node(i, j));
      }
    }
  }

  private Crossing top(Vec2 place) {
    List<Crossing> ray = dexels.ray(2, Plane.XY.lift(place, 0));
    return ray.isEmpty() ? null : ray.get(ray.size() - 1);
  }

  private Vec2 node(int i, int j) {
    return new Vec2(dexels.place(0, firstColumn + i), dexels.place(1, firstRow + j));
  }

  /** In hundredths; null if it is no level floor. */
  private static Long floor(Crossing top) {
    return top == null || top.normal().unit().z() < LEVEL
        ? null
        : Math.round(100 * top.point().z());
  }

  Figure figure() {
    List<Long> levels =
        Stream.of(tops)
            .flatMap(Stream::of)
            .map(MilledDrawing::floor)
            .filter(Objects::nonNull)
            .collect(Collectors.groupingBy(level -> level, Collectors.counting()))
            .entrySet()
            .stream()
            .filter(level -> level.getValue() >= FEWEST_NODES)
            .sorted(Map.Entry.<Long, Long>comparingByValue().reversed())
            .limit(MOST_LEVELS)
            .map(Map.Entry::getKey)
            .sorted()
            .toList();
    levels.forEach(this::nameFloors);
    double below = blank.min().z();
    if (levels.isEmpty()) {
      face(below + dexels.spacing(), below, 0);
    }
    for (int i = 0; i < levels.size(); i++) {
      double level = levels.get(i) / 100.0;
      face(level, below, (levels.size() - 1.0 - i) / levels.size());
      below = level;
    }
    circles.values().forEach(this::noteCircles);
    if (IntStream.range(0, tops.length)
            .mapToLong(
                i -> IntStream.range(0, tops[i].length).filter(j -> isUntold(i, j, levels)).count())
            .sum()
        > FEWEST_NODES) {
      sheet.leaveOut();
      sheet.stroke(
          Figure.Style.CHAIN,
          IntStream.of(0, 1, 3, 2, 0).mapToObj(blank::corner).map(Plane.XY::project).toList());
      Stream.of(blank.min(), blank.max()).map(Plane.XY::project).forEach(sheet::point);
    }
    return sheet.finish();
  }

  /**
   * Whether a node lies over a hollow, or on anything but a named floor or the point of a drill.
   */
  private boolean isUntold(int i, int j, List<Long> levels) {
    Vec2 place = node(i, j);
    return dexels.ray(2, Plane.XY.lift(place, 0)).size() > 2
        || tops[i][j] != null
            && levels.stream().noneMatch(level -> level.equals(floor(tops[i][j])))
            && blindHoles.stream()
                .noneMatch(hole -> hole.centre().distanceTo(place) < hole.radius());
  }

  private void face(double level, double below, double depth) {
    double layer = dexels.place(2, dexels.node(2, level - 0.01 - dexels.spacing() / 2));
    double height = layer > below + 0.01 ? layer : (level + below) / 2;
    List<List<Vec2>> rings = new ArrayList<>();
    BitSet passed = new BitSet();
    for (int i = 0; i < tops.length; i++) {
      for (int j = 0; j < tops[i].length; j++) {
        if (isAbove(i, j, height)
            && !isAbove(i + 1, j, height)
            && !passed.get(i * tops[0].length + j)) {
          List<Tracing.Element> outline =
              Tracing.of(around(i, j, height, passed), dexels.spacing());
          dimensions.add(outline);
          if (outline.size() == 1 && outline.get(0).shape() instanceof Arc circle) {
            nameCircle(circle);
          }
          rings.add(Tracing.points(outline));
        }
      }
    }
    sheet.face(rings, depth);
  }

  private boolean isAbove(int i, int j, double height) {
    return tops[i][j] != null && tops[i][j].point().z() > height;
  }

  /** Walks along a wall with the material on the left, from a node whose neighbour in X is free. */
  private List<Tracing.Probe> around(int startI, int startJ, double height, BitSet passed) {
    List<Tracing.Probe> probes = new ArrayList<>();
    int i = startI;
    int j = startJ;
    int side = 0;
    do {
      int[] out = STEPS[side];
      int[] ahead = STEPS[(side + 1) % 4];
      if (side == 0) {
        passed.set(i * tops[0].length + j);
      }
      probes.add(probe(node(i, j).midway(node(i + out[0], j + out[1])), side % 2, height));
      if (!isAbove(i + ahead[0], j + ahead[1], height)) {
        side = (side + 1) % 4;
      } else if (isAbove(i + ahead[0] + out[0], j + ahead[1] + out[1], height)) {
        i += ahead[0] + out[0];
        j += ahead[1] + out[1];
        side = (side + 3) % 4;
      } else {
        i += ahead[0];
        j += ahead[1];
      }
    } while (i != startI || j != startJ || side != 0);
    return probes;
  }

  private Tracing.Probe probe(Vec2 between, int along, double height) {
    Vec3 place = Plane.XY.lift(between, height);
    return dexels.ray(along, place).stream()
        .filter(
            wall ->
                Math.abs(wall.point().get(along) - place.get(along))
                    <= dexels.spacing() / 2 + Tolerance.JOINT)
        .findFirst()
        .map(wall -> new Tracing.Probe(List.of(Plane.XY.project(wall.point())), curves(wall)))
        .orElse(new Tracing.Probe(List.of(between), List.of()));
  }

  private List<Carrier> curves(Crossing wall) {
    if (wall.move() == Stock.UNCUT) {
      return List.of(
          machined.part().blankVolume() > 0
              ? new Carrier.Round(Vec2.ZERO, Plane.XY.project(wall.point()).length())
              : new Carrier.Straight(
                  Plane.XY.project(wall.point()),
                  wall.along() == 0 ? new Vec2(0, 1) : new Vec2(1, 0)));
    }
    Move move = machined.toolpath().get(wall.move());
    return machined.simulation().toolOf(wall.move()).orElse(null) instanceof Cutter cutter
            && (move.turn() == null || Math.abs(move.turn().normal().z()) > LEVEL)
        ? Tracing.leftBy(move.in(Plane.XY), cutter.radius())
        : List.of();
  }

  /** A blind hole with no level floor has the Z of its tip. */
  private void nameCircle(Arc circle) {
    String words = "\u00d8" + Decimals.of(2 * circle.radius(), 2);
    if (!dimensions.isNew(words, circle.centre())) {
      return;
    }
    Crossing bottom = top(circle.centre());
    if (circle.sense() < 0
        && bottom != null
        && floor(bottom) == null
        && bottom.move() != Stock.UNCUT) {
      words += " Z" + Decimals.of(machined.toolpath().get(bottom.move()).to().z(), 2);
      blindHoles.add(circle);
      sheet.face(List.of(Tracing.points(List.of(new Tracing.Element(circle, true)))), 1);
    }
    circles
        .computeIfAbsent(Math.round(100 * circle.radius()), radius -> new LinkedHashMap<>())
        .put(circle, words);
  }

  /** Circles of one size share a note, unless they differ in depth. */
  private void noteCircles(Map<Arc, String> ofOneSize) {
    boolean shared = ofOneSize.size() > 1 && Set.copyOf(ofOneSize.values()).size() == 1;
    for (Arc circle : ofOneSize.keySet().stream().limit(shared ? 1 : ofOneSize.size()).toList()) {
      Vec2 inwards =
          Plane.XY
              .project(blank.min())
              .midway(Plane.XY.project(blank.max()))
              .minus(circle.centre());
      Vec2 way = new Vec2(Math.copySign(1, inwards.x()), Math.copySign(1, inwards.y())).unit();
      sheet.note(
          circle.centre().plus(way.times(circle.radius())),
          way,
          (shared ? ofOneSize.size() + "\u00d7 " : "") + ofOneSize.get(circle));
    }
  }

  /** Writes a level's Z into each of its floors, as far from the walls as can be. */
  private void nameFloors(Long level) {
    int rows = tops[0].length;
    int[] room = new int[tops.length * rows];
    Deque<Integer> open = new ArrayDeque<>();
    for (int at = 0; at < room.length; at++) {
      if (level.equals(floor(tops[at / rows][at % rows]))) {
        room[at] = Integer.MAX_VALUE;
      } else {
        open.add(at);
      }
    }
    flood(
        open,
        (from, to) -> {
          boolean nearer = room[to] > room[from] + 1;
          room[to] = Math.min(room[to], room[from] + 1);
          return nearer;
        });
    List<Integer> widestFirst =
        IntStream.range(0, room.length)
            .filter(at -> room[at] > 1)
            .boxed()
            .sorted(Comparator.comparingInt(at -> -room[at]))
            .toList();
    for (int at : widestFirst) {
      // The very middle of a floor often has the cross of a centre.
      double aside = room[at] * dexels.spacing() > 2.5 * sheet.text ? sheet.text : 0;
      if (room[at] > 0
          && sheet.label(
              node(at / rows, at % rows).plus(new Vec2(0, aside)),
              "Z" + Decimals.of(level / 100.0))) {
        flood(
            new ArrayDeque<>(List.of(at)),
            (from, to) -> {
              boolean same = room[to] > 0;
              room[to] = 0;
              return same;
            });
      }
    }
  }

  /** Spreads from nodes to their neighbours, for as long as a step says so. */
  private void flood(Deque<Integer> open, BiPredicate<Integer, Integer> step) {
    int rows = tops[0].length;
    while (!open.isEmpty()) {
      int from = open.poll();
      for (int[] way : STEPS) {
        int to = from + way[0] * rows + way[1];
        if (to >= 0 && to < tops.length * rows && step.test(from, to)) {
          open.add(to);
        }
      }
    }
  }
}
