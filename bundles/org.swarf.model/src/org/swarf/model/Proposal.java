package org.swarf.model;

/**
 * Text that may be typed at the cursor.
 *
 * @param start where in the block the text begins; it replaces from there to the cursor
 * @param meaning a few words for the list
 * @param help a sentence or two, or empty
 */
public record Proposal(int start, String label, String text, String meaning, String help) {}
