/**
 * The way from programmed elements to moves, shared by mills and lathes: chamfers and roundings
 * first, then radius compensation. Both look ahead, so moves come out later than blocks go in.
 */
package org.swarf.control.path;
