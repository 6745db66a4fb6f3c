package org.swarf.contour.drawing;

import org.swarf.contour.CornerForm;
import org.swarf.contour.solver.Element;

/**
 * An element of a drawing, with what the solver does not need to know.
 *
 * @param form at its end; may be null
 * @param feed its own feed, or NaN
 * @param before whole blocks that stood before it in a program, kept for writing it back
 * @param after the other words and the comment of its block, kept likewise
 */
public record Part(Element element, Form form, double feed, String before, String after) {
  /**
   * A form on a corner.
   *
   * @param feed its own feed, or NaN
   * @param neighbour at either end of a contour, the direction in degrees of the element that is
   *     thought to lie beyond; else NaN
   */
  public record Form(CornerForm shape, double feed, double neighbour) {
    public static Form of(CornerForm shape) {
      return new Form(shape, Double.NaN, Double.NaN);
    }

    public Form withNeighbour(double degrees) {
      return new Form(shape, feed, degrees);
    }
  }

  public static Part of(Element element) {
    return new Part(element, null, Double.NaN, "", "");
  }

  public boolean isStart() {
    return element.kind() == Element.Kind.START;
  }

  public Part with(Element other) {
    return new Part(other, form, feed, before, after);
  }

  public Part withForm(Form other) {
    return new Part(element, other, feed, before, after);
  }

  public Part withFeed(double other) {
    return new Part(element, form, other, before, after);
  }

  public Part withText(String blocksBefore, String wordsAfter) {
    return new Part(element, form, feed, blocksBefore, wordsAfter);
  }
}
