package org.swarf.contour.text;

import java.util.List;
import java.util.stream.IntStream;
import org.swarf.contour.CornerForm;
import org.swarf.contour.Undercut;
import org.swarf.contour.drawing.Outline;
import org.swarf.contour.drawing.Part;
import org.swarf.contour.drawing.Surface;
import org.swarf.contour.solver.Dimension;
import org.swarf.contour.solver.Quantity;
import org.swarf.geometry.Arc;
import org.swarf.geometry.Decimals;
import org.swarf.geometry.Vec2;

/**
 * Writes lathe DIN blocks. Arcs are given by their radius, in pieces well under a half turn,
 * because the controls and their manuals disagree on what the centre word I means.
 */
public final class DinWriter extends BlockWriter {
  private static final double LONGEST_ARC = Math.toRadians(150);

  private final Surface surface;
  private final String cornerAddress;
  private final String feedFunction;

  /** The corner's address is B or BR, and the feed's function G94 or G95. */
  public DinWriter(Outline outline, double feed, String feedFunction, String cornerAddress) {
    super(
        outline.keeping(
            (form, before, after) ->
                !(form instanceof Undercut) || outline.drawing().surface() == Surface.TURNING),
        feed);
    surface =
        outline.drawing().surface() == Surface.MILLING
            ? Surface.TURNING
            : outline.drawing().surface();
    this.cornerAddress = cornerAddress;
    this.feedFunction = feedFunction;
  }

  private String function(int number) {
    return "G" + (number + (surface == Surface.FACE ? 100 : surface == Surface.LATERAL ? 110 : 0));
  }

  private String point(Vec2 point) {
    String first = surface.address(Dimension.of(Quantity.X, 0)) + Decimals.of(point.x());
    Dimension second = Dimension.of(Quantity.Y, point.y());
    String other = surface.address(second) + Decimals.of(surface.shown(second));
    return surface == Surface.TURNING ? other + " " + first : first + " " + other;
  }

  /** The rapid that starts a contour. */
  public String start(Vec2 point) {
    return function(0) + " " + point(point);
  }

  @Override
  protected String feedWord(double feed) {
    return feedFunction + " F" + Decimals.of(feed);
  }

  @Override
  public void chain(List<Outline.Piece> chain) {
    for (Outline.Piece piece : chain) {
      if (!piece.ofForm()) {
        before(outline.drawing().part(piece.part()));
      }
      String block = function(1) + " " + point(piece.shape().end());
      String rest = rest(piece);
      if (piece.shape() instanceof Arc arc) {
        int count = (int) Math.ceil(Math.abs(arc.sweep()) / LONGEST_ARC);
        // On the lateral surface the control looks at the plane from the other side.
        String command = function(arc.sense() > 0 != (surface == Surface.LATERAL) ? 3 : 2) + " ";
        String radius = " R" + Decimals.of(arc.radius());
        String feed = rest.replaceFirst("^( G9[45] F[\\d.]+)?.*", "$1");
        IntStream.range(1, count)
            .forEach(
                i ->
                    blocks.add(
                        command + point(arc.pointAt(arc.length() * i / count)) + radius + feed));
        block = command + point(arc.end()) + radius;
      }
      corner(block, rest, piece.kept());
    }
    restoreFeed("");
  }

  private void corner(String block, String rest, Part.Form form) {
    String feed = form == null ? "" : word("E", form.feed());
    if (form == null) {
      blocks.add(block + rest);
    } else if (form.shape() instanceof Undercut cut) {
      blocks.add(block + rest);
      blocks.add(
          "G25 H"
              + List.of(7, 5, 6).get(cut.standard().ordinal())
              + word("I", cut.depth())
              + word("K", cut.length())
              + word("R", cut.radius())
              + word("W", cut.angle())
              + word("P", cut.faceDepth())
              + word("A", cut.faceAngle())
              + word("FP", cut.pitch())
              + feed);
    } else {
      blocks.add(
          block
              + word(
                  cornerAddress,
                  form.shape() instanceof CornerForm.Chamfer chamfer
                      ? -chamfer.length()
                      : ((CornerForm.Rounding) form.shape()).radius())
              + feed
              + rest);
    }
  }

  private static String word(String address, double value) {
    return Double.isNaN(value) ? "" : " " + address + Decimals.of(value);
  }
}
