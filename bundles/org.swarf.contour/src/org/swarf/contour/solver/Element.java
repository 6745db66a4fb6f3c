package org.swarf.contour.solver;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Vec2;

/**
 * A line or arc with what is known about it. It starts where the element before it ends.
 *
 * @param choice how to pick among its solutions; null to leave that open
 */
public record Element(Kind kind, List<Dimension> dimensions, Choice choice) {
  /** What an element is. A contour begins with a start; a later one begins a detached part. */
  public enum Kind {
    START,
    LINE,
    CLOCKWISE,
    COUNTER_CLOCKWISE,
    /** An arc whose sense is not given. */
    ARC;

    public boolean isArc() {
      return ordinal() >= CLOCKWISE.ordinal();
    }

    /** +1 counter-clockwise, -1 clockwise, else 0. */
    public int sense() {
      return this == COUNTER_CLOCKWISE ? 1 : this == CLOCKWISE ? -1 : 0;
    }

    public static Kind arc(int sense) {
      return sense > 0 ? COUNTER_CLOCKWISE : sense < 0 ? CLOCKWISE : ARC;
    }

    public Kind turned() {
      return isArc() ? arc(-sense()) : this;
    }
  }

  public Element {
    dimensions = List.copyOf(dimensions);
  }

  public static Element of(Kind kind, Dimension... dimensions) {
    return new Element(kind, List.of(dimensions), null);
  }

  public static Element endingAt(Kind kind, Vec2 end) {
    return of(kind, Dimension.of(Quantity.X, end.x()), Dimension.of(Quantity.Y, end.y()));
  }

  /** The element that can only be this shape, given its start. */
  public static Element exactly(Segment shape) {
    if (shape instanceof Arc arc) {
      return endingAt(Kind.arc(arc.sense()), arc.end())
          .plus(Dimension.of(Quantity.CENTRE_X, arc.centre().x()))
          .plus(Dimension.of(Quantity.CENTRE_Y, arc.centre().y()));
    }
    return endingAt(Kind.LINE, shape.end());
  }

  public Element plus(Dimension dimension) {
    return with(Stream.concat(dimensions.stream(), Stream.of(dimension)).toList());
  }

  public Element without(Predicate<Dimension> unwanted) {
    return with(dimensions.stream().filter(unwanted.negate()).toList());
  }

  public Element with(List<Dimension> others) {
    return new Element(kind, others, choice);
  }

  public Element choosing(Choice how) {
    return new Element(kind, dimensions, how);
  }

  public boolean has(Quantity quantity) {
    return dimensions.stream().anyMatch(dimension -> dimension.quantity() == quantity);
  }
}
