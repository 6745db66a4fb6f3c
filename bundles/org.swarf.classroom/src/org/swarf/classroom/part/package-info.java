/** Simulated parts that can be stored, and the places where two of them differ. */
package org.swarf.classroom.part;
