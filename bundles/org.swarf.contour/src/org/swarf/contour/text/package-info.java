/** Writes finished contours as blocks, and as whole programs that trace them. */
package org.swarf.contour.text;
