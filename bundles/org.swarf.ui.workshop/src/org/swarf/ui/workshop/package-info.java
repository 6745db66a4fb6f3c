/** The editors for tables, tools and machines, and the Workshop menu. */
package org.swarf.ui.workshop;
