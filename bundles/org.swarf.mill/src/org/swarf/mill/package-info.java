/** Runs Klartext programs as an iTNC 530 does, and emits their moves. */
package org.swarf.mill;
