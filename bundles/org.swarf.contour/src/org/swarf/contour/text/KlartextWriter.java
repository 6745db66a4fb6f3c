package org.swarf.contour.text;

import java.util.List;
import org.swarf.contour.CornerForm;
import org.swarf.contour.drawing.Outline;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Line;
import org.swarf.geometry.Plane;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Vec2;

/** Writes L, CC and C, with CHF and RND where Klartext has them. */
public class KlartextWriter extends BlockWriter {
  public KlartextWriter(Outline outline, double feed) {
    super(
        outline.keeping(
            (form, before, after) ->
                form instanceof CornerForm.Rounding
                    || form instanceof CornerForm.Chamfer
                        && before instanceof Line
                        && after instanceof Line),
        feed);
  }

  /** The blocks of a shape in a plane, in units of so many millimetres. The last one moves. */
  public static List<String> of(Segment shape, Plane plane, double unit) {
    String end = point("", shape.end(), plane, unit);
    return shape instanceof Arc arc
        ? List.of(
            "CC " + point("", arc.centre(), plane, unit),
            "C " + end + (arc.sense() > 0 ? " DR+" : " DR-"))
        : List.of("L " + end);
  }

  public static String point(String prefix, Vec2 point, Plane plane, double unit) {
    return prefix
        + "XYZ".charAt(plane.firstAxis())
        + number(point.x(), unit)
        + " "
        + prefix
        + "XYZ".charAt(plane.secondAxis())
        + number(point.y(), unit);
  }

  private static String number(double value, double unit) {
    String text = Decimals.of(value / unit, unit == 1 ? 4 : 5);
    return text.startsWith("-") ? text : "+" + text;
  }

  @Override
  protected final String feedWord(double feed) {
    return "F" + Decimals.of(feed);
  }

  @Override
  public void chain(List<Outline.Piece> chain) {
    for (Outline.Piece piece : chain) {
      if (!piece.ofForm()) {
        before(outline.drawing().part(piece.part()));
      }
      element(piece);
      if (piece.kept() != null) {
        String feed = Double.isNaN(piece.kept().feed()) ? "" : " " + feedWord(piece.kept().feed());
        blocks.add(
            (piece.kept().shape() instanceof CornerForm.Chamfer chamfer
                    ? "CHF " + Decimals.of(chamfer.length())
                    : "RND R" + Decimals.of(((CornerForm.Rounding) piece.kept().shape()).radius()))
                + feed);
      }
    }
    restoreFeed("L ");
  }

  protected void element(Outline.Piece piece) {
    blocks.addAll(of(piece.shape(), Plane.XY, 1));
    blocks.add(blocks.remove(blocks.size() - 1) + rest(piece));
  }
}
