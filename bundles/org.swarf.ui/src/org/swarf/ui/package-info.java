/** What the parts of the window share: the open program, colours, icons and opening files. */
package org.swarf.ui;
