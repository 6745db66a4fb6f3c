package org.swarf.contour.dxf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Cancellation;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Line;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.model.Limits;
import org.swarf.model.TextFile;
import org.swarf.text.Phrase;

/** The lines and arcs of a DXF file, by layer, in millimetres and seen from above. */
public final class DxfFile {
  /** How far arcs may stray from a spline or an ellipse, unless the user says otherwise. */
  public static final double USUAL_TOLERANCE = 0.005;

  private static final long LARGEST_FILE = 200_000_000;
  private static final int DEEPEST_BLOCK = 16;
  private static final int MOST_ENTITIES = 2_000_000;

  /** Millimetres by the code of $INSUNITS. */
  private static final Map<Integer, Double> UNITS =
      Map.of(
          1, 25.4, 2, 304.8, 4, 1.0, 5, 10.0, 6, 1000.0, 8, 25.4e-6, 9, 0.0254, 10, 914.4, 13,
          0.001, 14, 100.0);

  private final Map<String, List<Segment>> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Integer> leftOut = new TreeMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Sections sections;
  private final double tolerance;
  private int count;

  DxfFile(String text, double tolerance) throws IOException {
    this.tolerance = tolerance;
    sections = new Sections(text);
    double unit = UNITS.getOrDefault(sections.unit, 1.0);
    if (!UNITS.containsKey(sections.unit)) {
      notes.add(
          Phrase.of(
              "The drawing names no unit that Swarf knows, so it is taken to be in millimetres."));
    }
    place(sections.entities, Placement.scaling(unit, unit), "0", 0);
    if (!leftOut.isEmpty()) {
      notes.add(
          Phrase.of(
              "Left out: {0}.",
              leftOut.entrySet().stream()
                  .map(kind -> kind.getValue() + " " + kind.getKey())
                  .collect(Collectors.joining(", "))));
    }
  }

  /**
   * The exception's message names the file and the cause; it is also thrown if there is no contour.
   */
  public static DxfFile read(Path path, double tolerance) throws IOException {
    if (path.toFile().length() > LARGEST_FILE) {
      throw new IOException(
          Phrase.of("Cannot read {0}: it is larger than the limit of 200 MB.", path));
    }
    String text = TextFile.read(path).text();
    try {
      DxfFile file = new DxfFile(text, tolerance);
      if (file.layers.isEmpty()) {
        throw new IOException(
            file.leftOut.isEmpty()
                ? Phrase.of(
                    "it holds no contour: its model space has no line, arc, circle, polyline,"
                        + " spline or ellipse")
                : Phrase.of(
                    "it holds no contour: its model space has no line, arc, circle, polyline,"
                        + " spline or ellipse, only {0}",
                    String.join(", ", file.leftOut.keySet())));
      }
      return file;
    } catch (IOException e) {
      throw new IOException(Phrase.of("Cannot import {0}: {1}.", path, e.getMessage()), e);
    }
  }

  /** The layers that hold something, by name in any letter case. */
  public Map<String, List<Segment>> layers() {
    return Collections.unmodifiableMap(layers);
  }

  /** What the user should know about how the file was read. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  private void place(List<Entity> entities, Placement outer, String outerLayer, int depth)
      throws IOException {
    for (Entity entity : entities) {
      tally(1);
      String layer = entity.text(8, "0").equals("0") ? outerLayer : entity.text(8, "0");
      boolean inWorld =
          entity.type().matches("LINE|SPLINE|ELLIPSE")
              || entity.type().equals("POLYLINE") && entity.hasFlag(8);
      boolean slanted =
          Math.hypot(entity.number(210, 0), entity.number(220, 0)) > Tolerance.ZERO * 10
              && !entity.type().equals("LINE");
      // Under a -Z extrusion an entity's own X axis points the other way.
      Placement placement =
          !inWorld && entity.number(230, 1) < 0 ? outer.after(Placement.scaling(-1, 1)) : outer;
      if (entity.number(67, 0) == 1 || slanted) {
        leftOut.merge(
            slanted
                ? Phrase.of("{0} out of the XY plane", entity.type())
                : Phrase.of("{0} in paper space", entity.type()),
            1,
            Integer::sum);
      } else if (entity.type().equals("INSERT")) {
        insert(entity, placement, layer, depth);
      } else {
        for (Segment shape : shapes(entity, placement)) {
          add(shape, layer, entity);
        }
      }
    }
  }

  private void tally(int more) throws IOException {
    Cancellation.poll();
    count += more;
    if (count > MOST_ENTITIES) {
      throw new IOException(
          Phrase.of("with its blocks unfolded it has more than {0} elements", MOST_ENTITIES));
    }
  }

  private void add(Segment shape, String layer, Entity entity) throws IOException {
    tally(1);
    if (!(Math.max(shape.start().length(), shape.end().length()) < 100 * Limits.COORDINATE)) {
      throw new IOException(
          Phrase.of(
              "the {0} on line {1} lies more than 10 km from zero", entity.type(), entity.line()));
    }
    if (shape.length() > Tolerance.POINT) {
      layers.computeIfAbsent(layer, name -> new ArrayList<>()).add(shape);
    }
  }

  private void insert(Entity insert, Placement placement, String layer, int depth)
      throws IOException {
    Sections.Definition block = sections.blocks.get(insert.text(2, "").toUpperCase(Locale.ROOT));
    if (block == null) {
      leftOut.merge(
          Phrase.of("INSERT of the missing block {0}", insert.text(2, "")), 1, Integer::sum);
      return;
    }
    if (depth == DEEPEST_BLOCK) {
      throw new IOException(
          Phrase.of(
              "its blocks are nested more than {0} deep, or the block {1} holds itself",
              DEEPEST_BLOCK, insert.text(2, "")));
    }
    Placement turned = placement.movedTo(insert.point(10), Math.toRadians(insert.number(50, 0)));
    for (int row = 0; row < Math.max(1, insert.number(71, 1)); row++) {
      for (int column = 0; column < Math.max(1, insert.number(70, 1)); column++) {
        tally(1);
        Placement copy =
            turned
                .movedTo(new Vec2(column * insert.number(44, 0), row * insert.number(45, 0)), 0)
                .after(Placement.scaling(insert.number(41, 1), insert.number(42, 1)));
        place(block.entities(), copy.movedTo(block.base().times(-1), 0), layer, depth + 1);
      }
    }
  }

  private List<Segment> shapes(Entity entity, Placement placement) throws IOException {
    List<Segment> own = new ArrayList<>();
    switch (entity.type()) {
      case "LINE" -> own.add(new Line(entity.point(10), entity.point(11)));
      case "ARC", "CIRCLE" -> {
        double from = Math.toRadians(entity.number(50, 0));
        own.add(
            Arc.sweeping(
                entity.point(10),
                entity.point(10).plus(Vec2.polar(entity.number(40, 0), from)),
                sweep(from, Math.toRadians(entity.number(51, 0)))));
      }
      case "LWPOLYLINE", "POLYLINE" -> polyline(entity, own);
      case "ELLIPSE" -> {
        return ellipse(entity, placement);
      }
      case "SPLINE" -> {
        notes.add(
            entity.points(10).isEmpty()
                ? Phrase.of(
                    "A spline has fit points only; between them it may differ from the drawing.")
                : Phrase.of("Splines are followed by arcs within {0} mm.", Decimals.of(tolerance)));
        return Splines.of(entity, placement, tolerance);
      }
      default -> leftOut.merge(entity.type(), 1, Integer::sum);
    }
    return own.stream()
        .filter(shape -> shape.length() > 0)
        .flatMap(shape -> placement.of(shape, tolerance).stream())
        .toList();
  }

  private static double sweep(double from, double to) {
    double turn = (to - from) % Arc.TURN;
    return Math.abs(turn) < Tolerance.ZERO ? Arc.TURN : turn < 0 ? turn + Arc.TURN : turn;
  }

  private List<Segment> ellipse(Entity entity, Placement placement) throws IOException {
    notes.add(Phrase.of("Ellipses are followed by arcs within {0} mm.", Decimals.of(tolerance)));
    Vec2 major = entity.point(11);
    Placement stretched =
        placement.after(
            new Placement(
                major,
                major.left().times(entity.number(40, 1) * Math.signum(entity.number(230, 1))),
                entity.point(10)));
    double from = entity.number(41, 0);
    return stretched.of(
        Arc.sweeping(Vec2.ZERO, Vec2.polar(1, from), sweep(from, entity.number(42, 0))), tolerance);
  }

  private void polyline(Entity entity, List<Segment> into) throws IOException {
    if (entity.type().equals("POLYLINE") && entity.hasFlag(16 | 64)) {
      leftOut.merge(Phrase.of("mesh"), 1, Integer::sum);
      return;
    }
    List<Vec2> points =
        new ArrayList<>(entity.type().equals("LWPOLYLINE") ? entity.points(10) : List.of());
    Map<Integer, Double> bulges = new HashMap<>();
    int vertex = -1;
    for (Entity.Group group :
        entity.type().equals("LWPOLYLINE") ? entity.groups() : List.<Entity.Group>of()) {
      vertex += group.code() == 10 ? 1 : 0;
      if (group.code() == 42) {
        bulges.put(vertex, group.number());
      }
    }
    for (Entity corner : entity.vertices()) {
      // Flag 16 marks the frame of a smoothed polyline, which is not on the curve.
      if (!corner.hasFlag(16)) {
        bulges.put(points.size(), corner.number(42, 0));
        points.add(corner.point(10));
      }
    }
    for (int i = 0; i < points.size() - (entity.hasFlag(1) ? 0 : 1); i++) {
      into.add(
          CurveFit.bulging(
              points.get(i),
              points.get((i + 1) % points.size()),
              4 * Math.atan(bulges.getOrDefault(i, 0.0))));
    }
  }
}
