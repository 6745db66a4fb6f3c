package org.swarf.stock;

/** The body of a tool, measured from the tip that moves refer to. */
public sealed interface Tool permits Cutter, Insert {
  /** How deep a tool may reach into something, in millimetres, and only count as grazing it. */
  double GRAZE = 0.02;

  /** The length of what has no known end. */
  double LONG = 1000;

  /** Where the shape came from if the user did not give it; else empty. */
  String guess();
}
