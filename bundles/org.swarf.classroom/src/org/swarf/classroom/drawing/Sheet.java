package org.swarf.classroom.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Box;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;

/** Collects a figure, and finds room for its dimensions: coordinates along two sides, and notes. */
final class Sheet {
  private static final double TEXTS_PER_SIZE = 27;
  private static final double LINE_SPACING = 1.3;
  private static final int MOST_ORDINATES = 30;

  final double text;

  private final Box part;
  private final boolean turned;
  private boolean whole = true;
  private final List<Figure.Face> faces = new ArrayList<>();
  private final List<Figure.Stroke> strokes = new ArrayList<>();
  private final List<Figure.Label> labels = new ArrayList<>();

  /**
   * For both axes, by hundredths of the value shown, the feature that is furthest from the numbers.
   */
  private final List<SortedMap<Long, Vec2>> ordinates = List.of(new TreeMap<>(), new TreeMap<>());

  /**
   * A turned part has its lengths above and its diameters to the right; a milled one below and to
   * the left.
   */
  Sheet(Box part, boolean turned) {
    this.part = part;
    this.turned = turned;
    Vec3 size = part.max().minus(part.min());
    text = Math.max(size.x(), 1.3 * size.y()) / TEXTS_PER_SIZE;
  }

  void face(List<List<Vec2>> rings, double depth) {
    faces.add(new Figure.Face(rings, depth));
  }

  /** Notes that the drawing does not tell all of the part. */
  void leaveOut() {
    whole = false;
  }

  void stroke(Figure.Style style, List<Vec2> points) {
    strokes.add(new Figure.Stroke(points, style));
  }

  /** The value that is shown for a coordinate: the second one of a turned part is a diameter. */
  double shown(int axis, Vec2 point) {
    return axis == 0 ? point.x() : turned ? 2 * point.y() : point.y();
  }

  void ordinate(int axis, Vec2 feature) {
    ordinates
        .get(axis)
        .merge(
            Math.round(100 * shown(axis, feature)),
            feature,
            (one, other) -> shown(1 - axis, one) < shown(1 - axis, other) == turned ? one : other);
  }

  void point(Vec2 feature) {
    ordinate(0, feature);
    ordinate(1, feature);
  }

  void centre(Vec2 centre) {
    point(centre);
    for (Vec2 arm : List.of(new Vec2(text / 2.5, 0), new Vec2(0, text / 2.5))) {
      stroke(Figure.Style.THIN, List.of(centre.minus(arm), centre.plus(arm)));
    }
  }

  /** Writes a text at a place if that is free. */
  boolean label(Vec2 middle, String words) {
    Figure.Label label = new Figure.Label(middle, words, false);
    Figure sizes = new Figure(List.of(), List.of(), List.of(), text, whole);
    boolean free =
        labels.stream()
            .noneMatch(
                other -> {
                  Vec2 room = sizes.reach(label).plus(sizes.reach(other));
                  return Math.abs(other.middle().x() - middle.x()) < room.x()
                      && Math.abs(other.middle().y() - middle.y()) < room.y();
                });
    return free && labels.add(label);
  }

  /** Writes a text at the end of a leader, which leaves a feature in about a direction. */
  void note(Vec2 feature, Vec2 direction, String words) {
    for (int attempt = 0; ; attempt++) {
      Vec2 way = direction.rotated((attempt % 3 == 2 ? -1 : attempt % 3) * 0.7);
      Vec2 end = feature.plus(way.times(text * (1 + attempt / 3)));
      if (label(
          end.plus(
              new Vec2(way.x() * Figure.CHARACTER * words.length() / 2, way.y() * 0.7).times(text)),
          words)) {
        stroke(Figure.Style.THIN, List.of(feature, end));
        return;
      }
    }
  }

  /** Marks the datum, and writes the coordinates clear of all that is there. */
  Figure finish() {
    for (double radius : new double[] {text / 2, text / 4}) {
      stroke(
          Figure.Style.THIN,
          IntStream.rangeClosed(0, 24)
              .mapToObj(i -> Vec2.polar(radius, Arc.TURN * i / 24))
              .toList());
    }
    centre(Vec2.ZERO);
    Box taken = new Figure(faces, List.of(), labels, text, whole).bounds().including(part);
    for (int axis = 0; axis < 2; axis++) {
      row(axis, (turned ? taken.max() : taken.min()).get(1 - axis));
    }
    return new Figure(faces, strokes, labels, text, whole);
  }

  private void row(int axis, double edge) {
    // Of more values than can be read, the roundest stay.
    for (int step = 50; ordinates.get(axis).size() > MOST_ORDINATES; step *= 10) {
      int hundredths = step;
      ordinates.get(axis).keySet().removeIf(value -> value % hundredths != 0);
      leaveOut();
    }
    List<Vec2> features = List.copyOf(ordinates.get(axis).values());
    double[] places =
        spread(features.stream().mapToDouble(one -> axis == 0 ? one.x() : one.y()).toArray());
    // The two rows of a turned part must not meet at their corner.
    for (int i = places.length - 1; turned && i >= 0; i--) {
      places[i] =
          Math.min(
              places[i],
              i == places.length - 1
                  ? part.max().get(axis) + text / 2
                  : places[i + 1] - LINE_SPACING * text);
    }
    double out = turned ? text : -text;
    for (int i = 0; i < places.length; i++) {
      Vec2 feature = features.get(i);
      String words = (turned && axis == 1 ? "\u00d8" : "") + Decimals.of(shown(axis, feature), 2);
      stroke(
          Figure.Style.EXTENSION,
          List.of(
              feature,
              at(axis, axis == 0 ? feature.x() : feature.y(), edge + 0.5 * out),
              at(axis, places[i], edge + 1.4 * out),
              at(axis, places[i], edge + 1.7 * out)));
      labels.add(
          new Figure.Label(
              at(axis, places[i], edge + out * (2 + Figure.CHARACTER * words.length() / 2)),
              words,
              axis == 0));
    }
    String name = (turned ? "ZX" : "XY").substring(axis, axis + 1);
    labels.add(
        new Figure.Label(
            at(
                axis,
                turned ? places[0] - 1.6 * text : places[places.length - 1] + 1.6 * text,
                edge + 2.5 * out),
            name,
            false));
  }

  private static Vec2 at(int axis, double along, double across) {
    return axis == 0 ? new Vec2(along, across) : new Vec2(across, along);
  }

  /** Moves rising places a line apart. Those that crowd each other are centred on their mean. */
  private double[] spread(double[] wanted) {
    double step = LINE_SPACING * text;
    double[] places = wanted.clone();
    for (int last = 1; last < places.length; last++) {
      for (int first = last;
          first > 0 && places[first] - places[first - 1] < step - Tolerance.ZERO; ) {
        int from = --first;
        double start =
            IntStream.rangeClosed(from, last)
                .mapToDouble(i -> wanted[i] - (i - from) * step)
                .average()
                .orElseThrow();
        IntStream.rangeClosed(from, last).forEach(i -> places[i] = start + (i - from) * step);
      }
    }
    return places;
  }
}
