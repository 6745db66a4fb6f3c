/** Runs lathe DIN programs, and emits their moves. Inside, X is a radius and the plane is ZX. */
package org.swarf.lathe;
