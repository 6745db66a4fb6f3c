/**
 * The vocabulary of moves that every interpreter speaks, and what is done with moves. Positions are
 * those of the tool tip in the blank's coordinates, in millimetres. A lathe turns about Z, and its
 * X is a radius here.
 */
package org.swarf.engine;
