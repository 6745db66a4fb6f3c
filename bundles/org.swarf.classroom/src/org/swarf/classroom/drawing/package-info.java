/** Dimensioned drawings that are made from a simulated part. */
package org.swarf.classroom.drawing;
