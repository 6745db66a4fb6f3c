package org.swarf.ui;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;

/** Answers a command with an action that needs nothing from the event. */
public final class RunHandler extends AbstractHandler {
  private final Runnable action;

  public RunHandler(Runnable action) {
    this.action = action;
  }

  @Override
  public Object execute(ExecutionEvent event) {
    action.run();
    return null;
  }
}
