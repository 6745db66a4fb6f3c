package org.swarf.geometry;

/** A construction that has no solution. The message gives the cause with its values. */
public class GeometryException extends Exception {
  private static final long serialVersionUID = 1L;

  public GeometryException(String message) {
    super(message);
  }
}
