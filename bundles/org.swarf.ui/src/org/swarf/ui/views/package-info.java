/** The lists beside the editor. */
package org.swarf.ui.views;
