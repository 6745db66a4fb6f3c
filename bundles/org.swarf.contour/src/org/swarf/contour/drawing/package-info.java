/** A contour as the ICP editor holds it: an immutable value, with its edits and its file. */
package org.swarf.contour.drawing;
