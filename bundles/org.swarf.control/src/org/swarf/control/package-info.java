/** What a control must provide to plug in, and what every control's interpreter is given. */
package org.swarf.control;
