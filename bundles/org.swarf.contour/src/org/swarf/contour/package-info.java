/** Plane contours: forms on their corners, and their parallels for radius compensation. */
package org.swarf.contour;
