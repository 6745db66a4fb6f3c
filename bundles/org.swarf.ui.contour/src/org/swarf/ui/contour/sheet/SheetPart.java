package org.swarf.ui.contour.sheet;

import java.util.List;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.StackLayout;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.tools.SimpleDragTracker;
import org.swarf.ui.graphics.Camera;

/** The edit part of a whole sheet. Dragging its background pans. */
final class SheetPart extends AbstractGraphicalEditPart {
  private final SheetViewer viewer;

  SheetPart(SheetViewer viewer) {
    this.viewer = viewer;
    setModel(viewer);
  }

  @Override
  protected IFigure createFigure() {
    Figure paper =
        new Figure() {
          @Override
          protected void paintFigure(Graphics graphics) {
            Backdrop.paint(viewer.pen(graphics), viewer.sheet());
          }

          @Override
          protected void paintBorder(Graphics graphics) {
            viewer.paintRuler(viewer.pen(graphics));
          }
        };
    paper.setLayoutManager(new StackLayout());
    return paper;
  }

  @Override
  protected List<Mark> getModelChildren() {
    return viewer.sheet().marks();
  }

  @Override
  protected EditPart createChild(Object model) {
    return new MarkPart(viewer, (Mark) model);
  }

  @Override
  protected void createEditPolicies() {
    viewer.installPolicies(this);
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return new SimpleDragTracker() {
      private Camera pressed;

      @Override
      protected boolean handleButtonDown(int button) {
        pressed = viewer.camera();
        return super.handleButtonDown(button);
      }

      @Override
      protected boolean handleDragInProgress() {
        viewer.move(camera -> pressed.panned(getDragMoveDelta().width, getDragMoveDelta().height));
        return true;
      }

      @Override
      protected boolean handleDoubleClick(int button) {
        viewer.fit();
        return true;
      }

      @Override
      protected String getCommandName() {
        return "pan";
      }
    };
  }
}
