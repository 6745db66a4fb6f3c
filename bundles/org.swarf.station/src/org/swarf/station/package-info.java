/** The one door for every front end: finds a program's control, tools and machine, and runs it. */
package org.swarf.station;
