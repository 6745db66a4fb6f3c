package org.swarf.ui.classroom;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.swarf.dialog.Cap;
import org.swarf.dialog.Key;
import org.swarf.ui.dialog.KeyStrip;
import org.swarf.ui.dialog.Keys;

/** The keys of the manual panel by their labels, and what each does. */
final class Legend {
  private final Map<Key, Runnable> actions = new HashMap<>();
  private final KeyStrip strip;

  Legend(KeyStrip strip) {
    this.strip = strip;
  }

  Cap cap(String label, String hint, boolean on, Runnable action) {
    actions.put(new Key(label), action);
    return new Cap(new Key(label), label, "", hint, on);
  }

  /** An empty block of keys in a grid, whose keys are lit while they are held. */
  Keys keys(Composite parent, int columns, int height) {
    Keys[] keys = new Keys[1];
    keys[0] =
        new Keys(
            parent,
            false,
            key -> {
              announce(key.name());
              keys[0].light(key);
              actions.get(key).run();
            });
    keys[0].addListener(SWT.MouseUp, event -> keys[0].light(null));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(columns, 1)
        .hint(60, height)
        .applyTo(keys[0]);
    return keys[0];
  }

  void announce(String label) {
    strip.add(label);
  }
}
