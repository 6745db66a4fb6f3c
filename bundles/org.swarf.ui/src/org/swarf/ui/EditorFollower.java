package org.swarf.ui;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** Tells a view what the editor on top has to offer, whenever that changes. */
public final class EditorFollower<T> implements IPartListener2 {
  private final IWorkbenchPage page;
  private final Widget view;
  private final Class<T> type;
  private final Consumer<T> follower;
  private T offered;

  private EditorFollower(IWorkbenchPage page, Widget view, Class<T> type, Consumer<T> follower) {
    this.page = page;
    this.view = view;
    this.type = type;
    this.follower = follower;
  }

  /** The follower gets null where there is nothing, and when the view's widget goes. */
  public static <T> void attach(
      IWorkbenchPage page, Widget view, Class<T> type, Consumer<T> follower) {
    EditorFollower<T> listener = new EditorFollower<>(page, view, type, follower);
    page.addPartListener(listener);
    view.addDisposeListener(
        event -> {
          page.removePartListener(listener);
          follower.accept(null);
        });
    listener.follow();
  }

  private void follow() {
    IEditorPart editor = page.getActiveEditor();
    T now = editor == null ? null : editor.getAdapter(type);
    if (now != offered && !view.isDisposed()) {
      offered = now;
      follower.accept(now);
    }
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    follow();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    follow();
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    follow();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    Display.getCurrent().asyncExec(this::follow);
  }
}
