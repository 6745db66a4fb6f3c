/** Exact lines and arcs. Lengths are millimetres and angles are radians throughout. */
package org.swarf.geometry;
