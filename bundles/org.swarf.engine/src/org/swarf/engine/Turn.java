package org.swarf.engine;

import org.swarf.geometry.Vec3;

/**
 * The circular part of an arc or helix.
 *
 * @param centre on the axis, level with the start of the move
 * @param normal the unit axis, by the right-hand rule
 * @param sweep positive, in radians
 */
public record Turn(Vec3 centre, Vec3 normal, double sweep) {}
