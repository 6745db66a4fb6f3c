package org.swarf.ui;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/**
 * The yellow line above a picture, in a grid layout. It takes no room while it has nothing to say.
 */
public final class Notice {
  private final Label label;

  public Notice(Composite parent) {
    label = new Label(parent, SWT.WRAP);
    label.setData("org.eclipse.e4.ui.css.CssClassName", "notice");
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
  }

  public void show(String text) {
    if (!label.getText().equals(" " + text)) {
      label.setText(" " + text);
      label.setVisible(!text.isEmpty());
      ((GridData) label.getLayoutData()).exclude = text.isEmpty();
      label.getParent().layout();
    }
  }
}
