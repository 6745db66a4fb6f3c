/** The line graphics beside the editor. */
package org.swarf.ui.graphics;
