/** A bundle that the benchmark adds to the window, to work it and to time its answers. */
package org.swarf.benchmark.window;
