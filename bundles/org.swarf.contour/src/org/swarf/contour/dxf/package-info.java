/** Reads the outlines in ASCII DXF files, from R10 on, and writes contours as DXF. */
package org.swarf.contour.dxf;
