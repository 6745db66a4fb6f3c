package org.swarf.contour.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.contour.solver.Dimension;
import org.swarf.contour.solver.Element;
import org.swarf.contour.solver.Quantity;
import org.swarf.contour.solver.Variant;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;

/** Changes to the order of a drawing's elements. References stay with the elements they mean. */
public final class Edits {
  private Edits() {}

  /** Puts a part after another. */
  public static Drawing insert(Drawing drawing, int after, Part added) {
    List<Part> parts =
        new ArrayList<>(renumbered(drawing, index -> index > after ? index + 1 : index));
    parts.add(after + 1, added);
    return drawing.with(parts);
  }

  /** A line as an arc or the other way round, with the dimensions that still apply. */
  public static Element asKind(Element element, Element.Kind kind) {
    return new Element(
        kind,
        element
            .without(
                dimension ->
                    dimension
                        .quantity()
                        .name()
                        .matches(
                            kind.isArc()
                                ? "SLOPE|PARALLEL|GAP" + (kind.sense() == 0 ? "|SWEEP" : "")
                                : "CENTRE.*|RADIUS|SWEEP|END_ANGLE"))
            .dimensions(),
        null);
  }

  /** Takes an element out. In the middle it leaves a gap, and the rest stays where it is. */
  public static Drawing delete(Drawing drawing, int index) {
    boolean last = index + 1 == drawing.size() || drawing.part(index + 1).isStart();
    if (drawing.part(index).isStart()) {
      return index == 0 ? drawing : last ? remove(drawing, index) : rejoin(drawing, index);
    }
    if (last) {
      return remove(drawing, index);
    }
    Drawing gap = fixReferencesTo(drawing, index).with(index, part -> startAt(drawing, index));
    return drawing.part(index - 1).isStart() ? remove(gap, index - 1) : gap;
  }

  /** Detaches what comes after an element. */
  public static Drawing split(Drawing drawing, int index) {
    return index + 1 == drawing.size()
            || drawing.part(index).isStart()
            || drawing.part(index + 1).isStart()
        ? drawing
        : insert(drawing, index, startAt(drawing, index));
  }

  /**
   * Links a detached part to the element before it: by ending that element there if it is still
   * open, else by a line unless the two already meet.
   */
  public static Drawing rejoin(Drawing drawing, int start) {
    Variant shown = drawing.solve().shown();
    Vec2 open = shown.end(start - 1);
    if (open.isKnown()
        && shown.end(start).isKnown()
        && open.distanceTo(shown.end(start)) > Tolerance.DIMENSION) {
      return drawing.with(
          start,
          part -> Part.of(new Element(Element.Kind.LINE, part.element().dimensions(), null)));
    }
    Drawing ended =
        open.isKnown()
            ? drawing
            : drawing.with(
                start - 1,
                part ->
                    part.with(
                        part.element()
                            .with(
                                Stream.concat(
                                        part
                                            .element()
                                            .without(
                                                dimension -> dimension.quantity().isOfEndPoint())
                                            .dimensions()
                                            .stream(),
                                        drawing.part(start).element().dimensions().stream())
                                    .toList())));
    List<Part> parts =
        new ArrayList<>(renumbered(ended, index -> index >= start ? index - 1 : index));
    parts.remove(start);
    return drawing.with(parts);
  }

  private static Part startAt(Drawing drawing, int index) {
    Vec2 end = drawing.solve().shown().end(index);
    return Part.of(
        Element.endingAt(Element.Kind.START, end)
            .without(dimension -> Double.isNaN(dimension.value())));
  }

  private static Drawing remove(Drawing drawing, int index) {
    List<Part> parts =
        new ArrayList<>(
            renumbered(
                fixReferencesTo(drawing, index), other -> other > index ? other - 1 : other));
    parts.remove(index);
    return drawing.with(parts);
  }

  /** Dimensions that count from an element get their absolute value, or go if that is not known. */
  private static Drawing fixReferencesTo(Drawing drawing, int gone) {
    Variant shown = drawing.solve().shown();
    return drawing.with(
        IntStream.range(0, drawing.size())
            .mapToObj(
                i ->
                    drawing
                        .part(i)
                        .with(
                            drawing
                                .part(i)
                                .element()
                                .with(
                                    drawing.part(i).element().dimensions().stream()
                                        .flatMap(
                                            dimension ->
                                                dimension.reference() == gone
                                                    ? absolute(dimension, shown, i)
                                                    : Stream.of(dimension))
                                        .toList())))
            .toList());
  }

  static Stream<Dimension> absolute(Dimension dimension, Variant shown, int element) {
    Stream<Dimension> plain =
        switch (dimension.quantity()) {
          case PARALLEL -> Stream.of(Dimension.of(Quantity.ANGLE, 0));
          case GAP ->
              Stream.of(
                  Dimension.of(Quantity.ANGLE, 0),
                  Dimension.of(Quantity.DISTANCE, 0).about(shown.end(element)));
          default -> Stream.of(dimension.from(Dimension.NONE));
        };
    return plain
        .map(kind -> kind.valued(shown.measure(element, kind)))
        .filter(fixed -> !Double.isNaN(fixed.value()));
  }

  private static List<Part> renumbered(Drawing drawing, IntUnaryOperator newIndex) {
    return drawing.parts().stream()
        .map(
            part ->
                part.with(
                    part.element()
                        .with(
                            part.element().dimensions().stream()
                                .map(
                                    dimension ->
                                        dimension.reference() < 0
                                            ? dimension
                                            : dimension.from(
                                                newIndex.applyAsInt(dimension.reference())))
                                .toList())))
        .toList();
  }
}
