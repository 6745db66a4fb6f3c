/** The Contour perspective: the ICP editor and its views. */
package org.swarf.ui.contour;
