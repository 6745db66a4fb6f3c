/** The program editor. */
package org.swarf.ui.editor;
