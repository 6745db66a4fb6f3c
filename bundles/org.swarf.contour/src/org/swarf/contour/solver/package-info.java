/**
 * Finds a contour from the dimensions of a drawing. It serves ICP, Klartext FK and lathe DIN alike.
 *
 * <p>Dimensions become equations of at most second degree ({@code Equations}). What follows from
 * them in closed form is constructed, forking at each square root ({@code Construction}); the rare
 * rest is solved numerically ({@code Relaxation}). {@code Solver} picks among the results and
 * explains what is left open.
 */
package org.swarf.contour.solver;
