package org.swarf.ui.contour.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.contour.drawing.Outline;
import org.swarf.contour.drawing.Surface;
import org.swarf.contour.solver.Dimension;
import org.swarf.contour.solver.Element;
import org.swarf.contour.solver.Quantity;
import org.swarf.contour.solver.Selection;
import org.swarf.contour.solver.Solution;
import org.swarf.contour.solver.Variant;
import org.swarf.contour.solver.Verdict;
import org.swarf.control.FreeSection;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Box;
import org.swarf.geometry.Line;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;
import org.swarf.geometry.Vec3;

/**
 * What a canvas shows.
 *
 * @param outline the drawing that is dimensioned behind the marks; may be null
 * @param axes the names of the axis across and the axis up
 */
public record Sheet(List<Mark> marks, Outline outline, List<String> axes) {
  public static final Sheet EMPTY = new Sheet(List.of(), null, List.of("", ""));
  private static final double CARRIER_REACH = 1e4;

  /** A drawing, with ghosts for the alternatives of one element, or of none for -1. */
  public static Sheet of(Outline outline, int choosing) {
    Solution solution = outline.solution();
    Map<Integer, List<Segment>> shapes =
        outline.pieces().stream()
            .collect(
                Collectors.groupingBy(
                    Outline.Piece::part,
                    Collectors.mapping(Outline.Piece::shape, Collectors.toList())));
    List<Variant> alternatives =
        choosing >= 0 && solution.verdicts().get(choosing) instanceof Verdict.Ambiguous open
            ? open.alternatives()
            : List.of();
    List<Mark> marks =
        elements(
            solution,
            IntStream.range(0, solution.elements().size()),
            i -> shapes.getOrDefault(i, List.of()));
    marks.addAll(
        ghosts(
            IntStream.range(0, alternatives.size())
                .mapToObj(i -> new Selection.Option(i + 1, alternatives.get(i)))
                .toList(),
            choosing,
            choosing));
    return new Sheet(
        marks,
        outline,
        Stream.of(Quantity.X, Quantity.Y)
            .map(axis -> outline.drawing().surface().address(Dimension.of(axis, 0)))
            .toList());
  }

  /** FK blocks, with ghosts for the solutions of a selection, which may be null. */
  public static Sheet of(FreeSection section, Selection selection) {
    Solution solution = section.solution();
    List<Mark> marks =
        elements(solution, section.elements(), i -> solution.shown().shape(i).stream().toList());
    if (selection != null) {
      marks.addAll(ghosts(selection.options(), 0, selection.after()));
    }
    return new Sheet(marks, null, List.of(section.plane().name().split("")));
  }

  private static List<Mark> elements(
      Solution solution, IntStream elements, IntFunction<List<Segment>> shapes) {
    List<Mark> marks = new ArrayList<>();
    List<Mark> badges = new ArrayList<>();
    Variant shown = solution.shown();
    Vec2 anchor = Vec2.ZERO;
    int slot = 0;
    for (int i : elements.toArray()) {
      Verdict verdict = solution.verdicts().get(i);
      Mark.Role role =
          solution.isSolved(i)
              ? Mark.Role.SOLVED
              : verdict instanceof Verdict.Ambiguous
                  ? Mark.Role.AMBIGUOUS
                  : verdict instanceof Verdict.Underdetermined ? Mark.Role.OPEN : Mark.Role.WRONG;
      Element.Kind kind = solution.elements().get(i).kind();
      if (i > 0 && shown.end(i - 1).isKnown()) {
        anchor = shown.end(i - 1);
        slot = 0;
      }
      if (shown.isKnown(i)) {
        marks.add(Mark.drawn(role, i, shapes.apply(i)));
        if (kind == Element.Kind.START) {
          badges.add(Mark.badge(role, i, shown.end(i), 0, ""));
        } else if (role == Mark.Role.WRONG) {
          badges.add(Mark.badge(role, i, shown.end(i), 1, "!"));
        }
      } else {
        marks.add(Mark.drawn(role, i, carrier(shown, i)));
        badges.add(
            Mark.badge(
                role,
                i,
                anchor,
                ++slot,
                kind.isArc() ? "\u25e0?" : kind == Element.Kind.LINE ? "/?" : "?"));
      }
    }
    marks.addAll(badges);
    return marks;
  }

  /** As much as is known of where an unsolved element lies. */
  private static List<Segment> carrier(Variant shown, int element) {
    Vec2 centre = shown.centre(element);
    if (centre.isKnown() && shown.radius(element) > 0) {
      return List.of(
          Arc.sweeping(centre, centre.plus(new Vec2(shown.radius(element), 0)), Arc.TURN));
    }
    Vec2 reach = shown.startDirection(element).times(CARRIER_REACH);
    if (element == 0 || !reach.isKnown() || shown.carrier(element).isEmpty()) {
      return List.of();
    }
    Vec2 start = shown.start(element);
    Vec2 end = shown.end(element);
    return start.isKnown()
        ? List.of(new Line(start, start.plus(reach)))
        : end.isKnown() ? List.of(new Line(end.minus(reach), end)) : List.of();
  }

  /** The elements of a range on which the options differ, and a numbered badge for each option. */
  private static List<Mark> ghosts(List<Selection.Option> options, int first, int last) {
    List<Mark> marks = new ArrayList<>();
    List<Mark> badges = new ArrayList<>();
    for (Selection.Option option : options) {
      List<Segment> own =
          IntStream.rangeClosed(first, last)
              .filter(
                  i ->
                      options.size() == 1 && i == last
                          || options.stream()
                              .anyMatch(other -> !other.variant().agrees(option.variant(), i)))
              .mapToObj(option.variant()::shape)
              .flatMap(Optional::stream)
              .filter(shape -> shape.length() > 0)
              .toList();
      marks.add(Mark.drawn(Mark.Role.GHOST, option.number(), own));
      if (!own.isEmpty()) {
        Segment shape = own.get(0);
        boolean sameEnd =
            options.stream()
                    .filter(
                        other ->
                            IntStream.rangeClosed(first, last)
                                .anyMatch(i -> other.variant().end(i).coincides(shape.end())))
                    .count()
                > 1;
        Vec2 at = sameEnd ? shape.pointAt(shape.length() / 2) : shape.end();
        badges.add(
            Mark.badge(
                Mark.Role.GHOST,
                option.number(),
                at,
                (int)
                    badges.stream()
                        .filter(other -> other.anchor().distanceTo(at) < Tolerance.DIMENSION)
                        .count(),
                Integer.toString(option.number())));
      }
    }
    marks.addAll(badges);
    return marks;
  }

  boolean isTurned() {
    return outline != null && outline.drawing().surface() == Surface.TURNING;
  }

  /** Around all that has its place, with the mirrored half of a turned part. */
  Box bounds() {
    Box box = Box.EMPTY;
    for (Mark mark : marks) {
      List<Vec2> points = new ArrayList<>(List.of(mark.anchor()));
      mark.shapes().stream()
          .filter(shape -> mark.role() != Mark.Role.OPEN || shape instanceof Arc)
          .forEach(
              shape ->
                  IntStream.rangeClosed(0, 12)
                      .forEach(i -> points.add(shape.pointAt(shape.length() * i / 12))));
      for (Vec2 point : points.stream().filter(Vec2::isKnown).toList()) {
        box =
            box.including(Plane.XY.lift(point, 0))
                .including(new Vec3(point.x(), isTurned() ? -point.y() : point.y(), 0));
      }
    }
    return box;
  }
}
