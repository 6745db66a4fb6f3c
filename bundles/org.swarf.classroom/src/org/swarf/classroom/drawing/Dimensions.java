package org.swarf.classroom.drawing;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Line;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Vec2;

/**
 * Chooses the dimensions of an outline as a designer would: corners, straight edges, centres and
 * radii, and no value that follows from those and is not round.
 */
final class Dimensions {
  private static final double TANGENT = 0.02;
  private static final int MOST_ELEMENTS = 60;
  private static final double PARALLEL = 2e-4;

  private final Sheet sheet;
  private final Set<String> written = new HashSet<>();
  private List<Tracing.Element> outline;

  Dimensions(Sheet sheet) {
    this.sheet = sheet;
  }

  /** Whether nothing has been written of this subject at this place before. */
  boolean isNew(String subject, Vec2 place) {
    return written.add(
        subject + " " + Math.round(20 * place.x()) + " " + Math.round(20 * place.y()));
  }

  /** Of an outline that has the material on its left. */
  void add(List<Tracing.Element> elements) {
    // A free-form curve comes as many short pieces, whose dimensions would hide all others.
    outline =
        elements.stream()
            .map(
                element ->
                    new Tracing.Element(
                        element.shape(),
                        element.exact()
                            && (elements.size() <= MOST_ELEMENTS
                                || element.shape().length() > 2 * sheet.text)))
            .toList();
    if (outline.stream()
            .filter(element -> !element.exact())
            .mapToDouble(element -> element.shape().length())
            .sum()
        > sheet.text) {
      sheet.leaveOut();
    }
    for (int i = 0; i < outline.size(); i++) {
      if (shape(i) instanceof Arc arc) {
        arc(i, arc);
      } else if (shape(i) instanceof Line line) {
        line(i, line);
      }
      corner(i);
    }
  }

  /** Null unless it is exact. */
  private Segment shape(int index) {
    Tracing.Element element = outline.get(Math.floorMod(index, outline.size()));
    return element.exact() ? element.shape() : null;
  }

  private boolean endsTangent(int index) {
    return shape(index) != null
        && shape(index + 1) != null
        && Math.abs(shape(index).endDirection().angleTo(shape(index + 1).startDirection()))
            < TANGENT;
  }

  private static boolean isRound(double value) {
    return IntStream.of(4, 10)
        .anyMatch(parts -> Math.abs(value - Math.rint(value * parts) / parts) < 0.003);
  }

  private boolean isRound(Vec2 point) {
    return isRound(sheet.shown(0, point)) && isRound(sheet.shown(1, point));
  }

  /** The axis whose coordinate is the same all along a line, or -1. */
  private static int fixedAxis(Segment shape) {
    return !(shape instanceof Line)
        ? -1
        : Math.abs(shape.startDirection().x()) < PARALLEL
            ? 0
            : Math.abs(shape.startDirection().y()) < PARALLEL ? 1 : -1;
  }

  /** The corner of the two lines that an arc rounds off, if it does. */
  private Optional<Vec2> roundedCorner(int index) {
    return shape(index) instanceof Arc arc
            && Math.abs(arc.sweep()) < Math.PI - TANGENT
            && endsTangent(index - 1)
            && endsTangent(index)
            && shape(index - 1) instanceof Line before
            && shape(index + 1) instanceof Line after
        ? before.carrierAtEnd().intersectNear(after.carrierAtStart(), arc.start())
        : Optional.empty();
  }

  private boolean showsCentre(int index) {
    if (!(shape(index) instanceof Arc arc)) {
      return false;
    }
    return roundedCorner(index)
        .map(
            corner ->
                isRound(arc.centre()) && (!isRound(corner) || Math.abs(arc.sweep()) > Arc.TURN / 3))
        .orElseGet(
            () ->
                isRound(arc.centre())
                    || Math.abs(arc.sweep()) > Math.PI
                        && !(isRound(arc.start()) && isRound(arc.end()))
                    || outline.size() == 1);
  }

  /** Whether an element's whole curve is given without its ends. */
  private boolean isFixed(int index) {
    return showsCentre(index) || fixedAxis(shape(index)) >= 0;
  }

  private void line(int index, Line line) {
    int axis = fixedAxis(line);
    if (axis >= 0) {
      sheet.ordinate(axis, line.start());
      sheet.ordinate(axis, line.end());
    } else if (showsAngle(index) && isNew("angle", line.start())) {
      sheet.note(
          line.start().midway(line.end()),
          line.startDirection().left().times(-1),
          Decimals.of(slope(line), 1) + "\u00b0");
    }
  }

  private static double slope(Segment line) {
    return Math.toDegrees(
        Math.atan(Math.abs(line.startDirection().y() / line.startDirection().x())));
  }

  private boolean showsAngle(int index) {
    if (!(shape(index) instanceof Line line) || fixedAxis(line) >= 0) {
      return false;
    }
    // An angle places a line together with one point of it, or one circle that it touches.
    boolean byStart =
        isRound(roundedCorner(index - 1).orElse(line.start()))
            || endsTangent(index - 1) && showsCentre(index - 1);
    boolean byEnd =
        isRound(roundedCorner(index + 1).orElse(line.end()))
            || endsTangent(index) && showsCentre(index + 1);
    return byStart != byEnd && Math.abs(slope(line) - Math.round(2 * slope(line)) / 2.0) < 0.02;
  }

  private void arc(int index, Arc arc) {
    if (showsCentre(index)) {
      sheet.centre(arc.centre());
    } else {
      roundedCorner(index)
          .filter(corner -> isRound(corner) || !follows(index - 1, index + 1))
          .ifPresent(sheet::point);
    }
    String radius = "R" + Decimals.of(arc.radius(), 2);
    if (outline.size() > 1 && isNew(radius, arc.centre())) {
      // The middle of a long arc often lies on the line to its centre's coordinate.
      Vec2 middle = arc.pointAt(arc.length() * (Math.abs(arc.sweep()) > Arc.TURN / 3 ? 0.25 : 0.5));
      sheet.note(middle, middle.minus(arc.centre()).unit().times(arc.sense()), radius);
    }
  }

  private boolean follows(int one, int other) {
    return (isFixed(one) || showsAngle(one)) && (isFixed(other) || showsAngle(other));
  }

  private void corner(int index) {
    if (shape(index) == null || shape(index + 1) == null || outline.size() == 1) {
      return;
    }
    Vec2 corner = shape(index).end();
    boolean needed =
        endsTangent(index)
            ? isRound(corner) && (isLoose(index) || isLoose(index + 1))
            : isRound(corner) || !follows(index, index + 1);
    if (needed) {
      sheet.point(corner);
    }
  }

  /** An arc that has neither its centre nor a corner to go by. */
  private boolean isLoose(int index) {
    return shape(index) instanceof Arc && !showsCentre(index) && roundedCorner(index).isEmpty();
  }
}
