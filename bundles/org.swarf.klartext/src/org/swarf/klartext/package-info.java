/** The Klartext language of the TNC mills: grammar, scanners and the rules of a single block. */
package org.swarf.klartext;
