/**
 * Turns cycles into blocks of the MANUALplus 4110. A cycle program runs as those blocks, so it and
 * its conversion cannot differ. Points are Z and radius; only the words hold diameters.
 */
package org.swarf.teach.din;
