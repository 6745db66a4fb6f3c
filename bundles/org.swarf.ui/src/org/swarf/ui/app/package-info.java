/** The application: its window, perspective, start page and file commands. */
package org.swarf.ui.app;
