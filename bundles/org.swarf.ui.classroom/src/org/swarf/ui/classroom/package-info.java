/** The screens for teaching: presenter mode, lessons, exercises and the manual panel. */
package org.swarf.ui.classroom;
