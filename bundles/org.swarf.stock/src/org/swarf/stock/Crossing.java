package org.swarf.stock;

import org.swarf.geometry.Vec3;

/**
 * A point of the true surface, where a ray enters or leaves the material.
 *
 * @param along the axis of the ray
 * @param normal points out of the material
 * @param move the move that cut it, or {@link Stock#UNCUT}
 */
public record Crossing(int along, Vec3 point, Vec3 normal, int move) {}
