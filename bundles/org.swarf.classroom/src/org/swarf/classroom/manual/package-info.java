/** A machine that is moved by hand: jog, handwheel, datum, tool measurement and MDI. */
package org.swarf.classroom.manual;
