package org.swarf.ui;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** An editor's input that exists only in memory. */
public interface FilelessInput extends IEditorInput {
  @Override
  default boolean exists() {
    return false;
  }

  @Override
  default ImageDescriptor getImageDescriptor() {
    return null;
  }

  @Override
  default IPersistableElement getPersistable() {
    return null;
  }

  @Override
  default <T> T getAdapter(Class<T> type) {
    return null;
  }
}
