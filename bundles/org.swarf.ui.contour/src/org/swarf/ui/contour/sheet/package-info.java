/** The GEF canvas that the ICP editor, the FK graphics and the DXF preview share. */
package org.swarf.ui.contour.sheet;
