/**
 * The tables of the controls and tools.csv: reading, checking, and edits that keep all other bytes.
 */
package org.swarf.tables;
