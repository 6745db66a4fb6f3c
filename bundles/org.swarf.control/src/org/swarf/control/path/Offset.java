package org.swarf.control.path;

import org.swarf.geometry.Plane;
import org.swarf.geometry.Vec2;

/**
 * A radius compensation.
 *
 * @param side +1 for a tool left of the contour, -1 right
 * @param tip from the centre of the cutting radius to the point that moves refer to
 * @param skipping whether elements out of the tool's reach are left out, and no error
 * @param slowing whether the feed drops on arcs that the compensation makes smaller
 * @param guess where a radius that the user did not give came from; else empty
 */
public record Offset(
    Plane plane,
    int side,
    double radius,
    Vec2 tip,
    boolean skipping,
    boolean slowing,
    String guess) {}
