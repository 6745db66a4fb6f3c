/** The DIN language of the lathes: grammar, scanner and the rules of a single block. */
package org.swarf.din;
