package org.swarf.engine;

import org.swarf.geometry.Vec3;

/**
 * Where the machine is at one time.
 *
 * @param seconds since the start of the run
 * @param move the index of the move that is running
 * @param fraction how much of that move is done, from 0 to 1
 * @param rotary the A, B and C axes, in degrees
 */
public record Sample(double seconds, int move, double fraction, Vec3 tip, Vec3 rotary) {}
