package org.swarf.ui;

import org.eclipse.jface.action.Action;

/** Makes the entries of context menus. */
public final class MenuEntry {
  private MenuEntry() {}

  public static Action of(String label, boolean enabled, Runnable work) {
    Action action =
        new Action(label.replace("&", "&&")) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setEnabled(enabled);
    return action;
  }
}
