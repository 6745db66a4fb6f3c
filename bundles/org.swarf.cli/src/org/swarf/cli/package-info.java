/** The command line. It runs without OSGi, so that it starts quickly and writes no state. */
package org.swarf.cli;
