/** The Simulation perspective. */
package org.swarf.ui.simulation;
