package org.swarf.model;

/**
 * Something wrong or not simulated, at its place.
 *
 * @param file the path of a called program or a table; empty for the main program
 * @param line counted from 1
 * @param column counted from 1
 * @param length how many characters are at fault
 * @param code stable, for scripts
 */
public record Problem(
    String file,
    int line,
    int column,
    int length,
    Severity severity,
    String code,
    String message) {}
