/** Every command, cycle and word of a control, as data. The data lie beside these classes. */
package org.swarf.catalog;
