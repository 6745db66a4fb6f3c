package org.swarf.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** A file on disk as the input of an editor. */
public record FileInput(Path path) implements IEditorInput {
  public FileInput {
    path = path.toAbsolutePath().normalize();
  }

  @Override
  public boolean exists() {
    return Files.exists(path);
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return null;
  }

  @Override
  public String getName() {
    return String.valueOf(path.getFileName());
  }

  @Override
  public IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public String getToolTipText() {
    return path.toString();
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return null;
  }
}
