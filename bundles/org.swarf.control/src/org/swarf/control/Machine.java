package org.swarf.control;

import org.swarf.geometry.Vec3;

/**
 * The machine around a control. Positions are in the blank's coordinates, X as a radius on a lathe.
 *
 * @param builtIn whether this is Swarf's guess, not the user's machine
 * @param rapidRate in mm/min
 * @param home where the tool starts: machine zero on a mill, the tool change point on a lathe
 * @param fixedPoint the point that M92 counts from, measured from machine zero
 */
public record Machine(
    boolean builtIn, double rapidRate, double maxRpm, Vec3 home, Vec3 fixedPoint) {}
