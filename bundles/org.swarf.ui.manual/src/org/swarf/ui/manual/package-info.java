/** The window that shows the manual. It draws the pages itself, and needs no web browser. */
package org.swarf.ui.manual;
