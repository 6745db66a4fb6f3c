package org.swarf.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.swarf.text.Phrase;

/** A file on disk as the input of an editor. */
public record FileInput(Path path) implements IEditorInput {
  public FileInput {
    path = path.toAbsolutePath().normalize();
  }

  /** The file of any editor's input, as another Eclipse opens files with inputs of its own. */
  public static Path pathOf(IEditorInput input) {
    if (input instanceof FileInput file) {
      return file.path();
    }
    IPathEditorInput other = Adapters.adapt(input, IPathEditorInput.class);
    if (other == null) {
      throw new IllegalArgumentException(
          Phrase.of("{0} is not a file on a disk.", input.getName()));
    }
    return other.getPath().toPath().toAbsolutePath().normalize();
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
