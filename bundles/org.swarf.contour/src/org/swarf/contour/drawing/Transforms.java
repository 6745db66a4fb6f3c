package org.swarf.contour.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.swarf.contour.solver.Choice;
import org.swarf.contour.solver.Dimension;
import org.swarf.contour.solver.Element;
import org.swarf.contour.solver.Quantity;
import org.swarf.contour.solver.Variant;
import org.swarf.geometry.Vec2;

/** Moves a drawing as a whole. Its dimensions go along, so that it stays as editable as it was. */
public final class Transforms {
  private Transforms() {}

  public static Drawing shift(Drawing drawing, Vec2 by) {
    return map(
        drawing,
        point -> point.plus(by),
        false,
        degrees -> degrees,
        dimension -> {
          String name = dimension.quantity().name();
          boolean absolute = dimension.reference() == Dimension.NONE;
          return dimension.valued(
              dimension.value()
                  + (!absolute
                      ? 0
                      : name.endsWith("X") ? by.x() : name.endsWith("Y") ? by.y() : 0));
        });
  }

  /** Changes the sign of the first axis, or else of the second. */
  public static Drawing mirror(Drawing drawing, boolean firstAxis) {
    DoubleUnaryOperator angle = degrees -> firstAxis ? 180 - degrees : 0 - degrees;
    return map(
        drawing,
        point ->
            firstAxis ? new Vec2(0 - point.x(), point.y()) : new Vec2(point.x(), 0 - point.y()),
        true,
        angle,
        dimension -> {
          Quantity quantity = dimension.quantity();
          if (quantity.name().endsWith("ANGLE") || quantity == Quantity.SLOPE) {
            return dimension.valued(
                dimension.reference() == Dimension.NONE
                    ? angle.applyAsDouble(dimension.value())
                    : 0 - dimension.value());
          }
          return quantity.name().endsWith(firstAxis ? "X" : "Y")
              ? dimension.valued(0 - dimension.value())
              : dimension;
        });
  }

  private static Drawing map(
      Drawing drawing,
      UnaryOperator<Vec2> place,
      boolean turnsOver,
      DoubleUnaryOperator angle,
      UnaryOperator<Dimension> value) {
    return drawing.with(
        drawing.parts().stream()
            .map(
                part -> {
                  Element old = part.element();
                  List<Dimension> dimensions =
                      old.dimensions().stream()
                          .map(value)
                          .map(
                              dimension ->
                                  dimension.quantity().name().matches(".*POLAR.*|DISTANCE")
                                      ? dimension.about(place.apply(dimension.point()))
                                      : dimension)
                          .toList();
                  Element moved =
                      new Element(
                          turnsOver ? old.kind().turned() : old.kind(),
                          dimensions,
                          old.choice() instanceof Choice.Near near
                              ? new Choice.Near(place.apply(near.middle()))
                              : old.choice());
                  return part.with(moved)
                      .withForm(
                          part.form() == null
                              ? null
                              : part.form()
                                  .withNeighbour(angle.applyAsDouble(part.form().neighbour())));
                })
            .toList());
  }

  /**
   * The same contour, run the other way. Each dimension of a point goes to the element that now
   * ends there.
   */
  public static Drawing reverse(Drawing drawing) {
    Variant shown = drawing.solve().shown();
    int last = drawing.size() - 1;
    List<List<Dimension>> dimensions =
        Stream.<List<Dimension>>generate(ArrayList::new).limit(last + 2).toList();
    for (int i = 0; i <= last; i++) {
      for (Dimension dimension : drawing.part(i).element().dimensions()) {
        int element = i;
        boolean relativeAngle =
            dimension.quantity() == Quantity.ANGLE && dimension.reference() != Dimension.NONE;
        (relativeAngle ? Edits.absolute(dimension, shown, i) : Stream.of(dimension))
            .forEach(one -> turn(one, element, drawing, dimensions));
      }
    }
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i <= last; i++) {
      Part carrier = i == 0 ? Part.of(Element.of(Element.Kind.START)) : drawing.part(last - i + 1);
      Part.Form form = drawing.part(last - i).form();
      parts.add(
          carrier
              .with(
                  new Element(
                      carrier.element().kind().turned(),
                      dimensions.get(i),
                      carrier.element().choice()))
              .withForm(form == null ? null : form.withNeighbour(form.neighbour() + 180)));
    }
    // The form that closes a contour belongs to its last element.
    if (parts.get(0).form() != null
        && shown.end(last).coincides(shown.end(0))
        && parts.get(last).form() == null) {
      parts.set(last, parts.get(last).withForm(parts.get(0).form()));
      parts.set(0, parts.get(0).withForm(null));
    }
    return drawing.with(parts);
  }

  private static void turn(
      Dimension dimension, int element, Drawing drawing, List<List<Dimension>> into) {
    int last = drawing.size() - 1;
    Quantity quantity = dimension.quantity();
    int reference = dimension.referenceOf(element);
    int carrier = last - element + 1;
    if (quantity.isOfEndPoint() && dimension.reference() == Dimension.PREVIOUS) {
      into.get(carrier).add(dimension.valued(0 - dimension.value()));
    } else if (quantity.isOfEndPoint() || quantity.isOfCentre()) {
      into.get(quantity.isOfCentre() ? carrier : last - element)
          .add(reference < 0 ? dimension : dimension.from(last - reference));
    } else if (quantity == Quantity.TANGENT) {
      into.get(Math.min(carrier + 1, last + 1)).add(dimension);
    } else if (quantity == Quantity.ANGLE || quantity == Quantity.END_ANGLE) {
      boolean atEnd = quantity == Quantity.ANGLE && drawing.part(element).element().kind().isArc();
      into.get(carrier)
          .add(
              Dimension.of(
                  atEnd ? Quantity.END_ANGLE : Quantity.ANGLE,
                  Math.IEEEremainder(dimension.value() + 180, 360)));
    } else {
      into.get(carrier).add(reference < 0 ? dimension : dimension.from(last - reference + 1));
    }
  }
}
