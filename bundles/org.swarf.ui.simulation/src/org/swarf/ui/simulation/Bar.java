package org.swarf.ui.simulation;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A row of controls that wraps where it is too long. */
final class Bar {
  final Composite row;

  Bar(Composite parent) {
    row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.swtDefaults().center(true).spacing(6).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
  }

  Button button(int style, String label, String help, Consumer<Boolean> pressed) {
    Button button = new Button(row, style);
    button.setText(label);
    button.setToolTipText(help);
    button.addListener(SWT.Selection, event -> pressed.accept(button.getSelection()));
    return button;
  }

  Combo choice(String help, List<String> items, int usual, IntConsumer chosen) {
    Combo combo = new Combo(row, SWT.READ_ONLY);
    items.forEach(combo::add);
    combo.select(usual);
    combo.setToolTipText(help);
    combo.addListener(SWT.Selection, event -> chosen.accept(combo.getSelectionIndex()));
    return combo;
  }
}
