package org.swarf.contour.solver;

import org.swarf.geometry.Segment;
import org.swarf.geometry.Tolerance;
import org.swarf.geometry.Vec2;

/** How an element picks among solutions. */
public sealed interface Choice {
  /**
   * FSELECT: the solution of this number, from 1, among all that the elements so far leave open.
   */
  record Numbered(int number) implements Choice {}

  /** A choice that looks at the element's own shape. The lowest score wins; a tie stays open. */
  sealed interface Scored extends Choice {
    double score(Segment shape);
  }

  /** The shape whose middle is closest to a point. It survives small changes of the dimensions. */
  record Near(Vec2 middle) implements Scored {
    public static Near of(Segment shape) {
      return new Near(middleOf(shape));
    }

    private static Vec2 middleOf(Segment shape) {
      return shape.length() < Tolerance.ZERO ? shape.start() : shape.pointAt(shape.length() / 2);
    }

    @Override
    public double score(Segment shape) {
      return middleOf(shape).distanceTo(middle);
    }
  }

  /** The shortest or the longest shape. */
  record ByLength(boolean longest) implements Scored {
    @Override
    public double score(Segment shape) {
      return longest ? -shape.length() : shape.length();
    }
  }

  /** The end lowest or highest on the first axis, then on the second; then the shortest shape. */
  record ByEnd(boolean highest) implements Scored {
    @Override
    public double score(Segment shape) {
      return (highest ? -1 : 1) * (1e6 * Math.rint(shape.end().x() * 100) + 1e3 * shape.end().y())
          + shape.length();
    }
  }
}
