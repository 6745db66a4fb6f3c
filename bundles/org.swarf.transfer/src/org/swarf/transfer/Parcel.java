package org.swarf.transfer;

import java.nio.file.Path;

/**
 * A file on its way.
 *
 * @param name where it goes, from the folder at the other end
 */
public record Parcel(Path name, byte[] bytes) {
  /** The name as a control writes it. */
  public String label() {
    return name.toString().replace('/', '\\');
  }
}
