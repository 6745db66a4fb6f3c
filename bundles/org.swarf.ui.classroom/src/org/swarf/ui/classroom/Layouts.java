package org.swarf.ui.classroom;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.swarf.ui.app.ProgramPerspective;

/** The classroom's three perspectives. */
public final class Layouts implements IPerspectiveFactory {
  static final String PREFIX = "org.swarf.ui.classroom.";
  static final String EXERCISE = PREFIX + "exercise";
  static final String TEACHING = PREFIX + "teaching";
  static final String MANUAL = PREFIX + "manual";

  private static final String GRAPHICS = "org.swarf.ui.graphics";
  private static final String PROBLEMS = "org.swarf.ui.problems";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    if (layout.getDescriptor().getId().equals(EXERCISE)) {
      stack(layout, "drawing", IPageLayout.RIGHT, 0.6f, editor, DrawingView.ID);
      stack(
              layout,
              "graphics",
              IPageLayout.BOTTOM,
              0.6f,
              "drawing",
              GRAPHICS,
              ProgramPerspective.HELP)
          .addPlaceholder(ProgramPerspective.FK_GRAPHICS);
      stack(layout, "result", IPageLayout.BOTTOM, 0.6f, editor, ResultView.ID, PROBLEMS)
          .addPlaceholder(ProgramPerspective.DIALOGS);
      stack(layout, "task", IPageLayout.LEFT, 0.42f, editor, TaskView.ID);
    } else if (layout.getDescriptor().getId().equals(TEACHING)) {
      stack(layout, "graphics", IPageLayout.RIGHT, 0.66f, editor, GRAPHICS)
          .addPlaceholder(ProgramPerspective.FK_GRAPHICS);
      stack(
              layout,
              "notes",
              IPageLayout.BOTTOM,
              0.42f,
              "graphics",
              ProgramPerspective.HELP,
              PROBLEMS)
          .addPlaceholder(LessonView.ID);
      stack(layout, "dialogs", IPageLayout.BOTTOM, 0.42f, editor, ProgramPerspective.DIALOGS);
    }
  }

  private static IFolderLayout stack(
      IPageLayout layout, String name, int side, float ratio, String beside, String... views) {
    IFolderLayout folder = layout.createFolder(name, side, ratio, beside);
    for (String view : views) {
      folder.addView(view);
      if (!view.equals(ProgramPerspective.DIALOGS)) {
        layout.getViewLayout(view).setCloseable(false);
      }
    }
    return folder;
  }

  /** Shows a perspective, once the window has followed any editor that was just opened. */
  static void show(IWorkbenchPage page, String perspective, Runnable then) {
    Display.getCurrent()
        .asyncExec(
            () -> {
              page.setPerspective(
                  PlatformUI.getWorkbench()
                      .getPerspectiveRegistry()
                      .findPerspectiveWithId(perspective));
              then.run();
            });
  }

  /** Brings a view to the front of its stack, and leaves the keyboard where it is. */
  static IViewPart reveal(IWorkbenchPage page, String view) {
    try {
      IViewPart part = page.showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
      page.bringToTop(part);
      return part;
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }
}
