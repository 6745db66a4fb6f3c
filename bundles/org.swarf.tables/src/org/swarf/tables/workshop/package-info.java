/**
 * Work with tools and machines: cutting data, drawings of tools, starter sets, the machine form.
 */
package org.swarf.tables.workshop;
