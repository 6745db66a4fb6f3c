package org.swarf.ui;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.swarf.model.Severity;

/** Swarf's icons, by the names of their SVG files. */
public final class Icons {
  private Icons() {}

  /** The image belongs to the window and must not be disposed. */
  public static Image get(String name) {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = Workstation.BUNDLE + "." + name;
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor(name));
    }
    return registry.get(key);
  }

  public static Image of(Severity severity) {
    return get(severity.label());
  }

  public static ImageDescriptor descriptor(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Workstation.BUNDLE, "icons/" + name + ".svg")
        .orElseThrow();
  }
}
