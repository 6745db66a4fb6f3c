package org.swarf.mill;

/**
 * A milling tool, in millimetres, with the table's corrections added.
 *
 * @param teeth 0 if unknown
 * @param guess where the data came from if the user did not give them; else empty
 */
record MillTool(double length, double radius, int teeth, String guess) {
  static final MillTool NONE = new MillTool(0, 0, 0, "");
}
