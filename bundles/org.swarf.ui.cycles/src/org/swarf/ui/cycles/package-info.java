/** The editor of teach-in programs: a list of cycles, and the form of the one that is selected. */
package org.swarf.ui.cycles;
