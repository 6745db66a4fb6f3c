package org.swarf.ui.contour.sheet;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.swarf.geometry.Segment;
import org.swarf.geometry.Vec2;
import org.swarf.ui.Ink;

/** The edit part of a mark. Its figure covers the canvas, and is hit only near what it draws. */
public final class MarkPart extends AbstractGraphicalEditPart {
  private static final int PICK_PIXELS = 6;
  private static final int BADGE_PIXELS = 12;
  private static final int POINT_PIXELS = 4;

  private final SheetViewer viewer;

  MarkPart(SheetViewer viewer, Mark mark) {
    this.viewer = viewer;
    setModel(mark);
  }

  public Mark mark() {
    return (Mark) getModel();
  }

  /** Where on the canvas its badge is; unknown if it has none. */
  public Vec2 badgePixel() {
    return viewer
        .pixel(mark().anchor())
        .plus(
            mark().slot() == 0
                ? Vec2.ZERO
                : new Vec2(-(2 * BADGE_PIXELS + 3) * mark().slot(), -2 * BADGE_PIXELS));
  }

  @Override
  protected IFigure createFigure() {
    return new Figure() {
      @Override
      protected void paintFigure(Graphics graphics) {
        draw(viewer.pen(graphics));
      }

      @Override
      public boolean containsPoint(int x, int y) {
        Vec2 point = viewer.point(x, y);
        return badgePixel().distanceTo(new Vec2(x, y))
                <= (mark().badge().isEmpty() ? PICK_PIXELS : BADGE_PIXELS)
            || mark().shapes().stream()
                .anyMatch(
                    shape -> shape.distanceTo(point) * viewer.camera().scale() <= PICK_PIXELS);
      }
    };
  }

  private void draw(Pen pen) {
    Mark mark = mark();
    boolean lit = viewer.isLit(mark);
    Ink ink =
        switch (mark.role()) {
          case SOLVED -> lit ? Ink.FEED : Ink.TEXT;
          case AMBIGUOUS, GHOST -> Ink.AMBIGUOUS;
          case OPEN, WRONG -> Ink.ERROR;
        };
    boolean thin = mark.role() == Mark.Role.OPEN || mark.role() == Mark.Role.GHOST;
    pen.with(
            ink,
            (thin ? 1 : 2) + (lit ? 2 : 0),
            thin && !(lit && mark.role() == Mark.Role.GHOST) ? Pen.DASHED : null)
        .draw(mark.shapes());
    pen.with(ink, lit ? 3 : 1, null);
    if (mark.anchor().isKnown()) {
      pen.disc(badgePixel(), mark.badge().isEmpty() ? POINT_PIXELS : BADGE_PIXELS, Ink.CANVAS);
      pen.centred(mark.badge(), badgePixel());
    } else if (lit && !thin && !mark.shapes().isEmpty()) {
      Segment last = mark.shapes().get(mark.shapes().size() - 1);
      pen.with(ink, 2, null).arrow(last.end(), last.endDirection());
    }
  }

  @Override
  protected void createEditPolicies() {
    viewer.installPolicies(this);
  }

  /** A click selects, and a drag moves nothing: only dimensions place an element. */
  @Override
  public DragTracker getDragTracker(Request request) {
    return new SelectEditPartTracker(this);
  }
}
